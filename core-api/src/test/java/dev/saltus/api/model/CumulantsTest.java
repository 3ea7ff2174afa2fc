package dev.saltus.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CumulantsTest {
    @ParameterizedTest
    @CsvSource({"0.8, -0.12, 0.15, 1", "150, -0.0005, 0.01, 0.004", "0.1, -0.9, 0.45, 1e-4", "3000, 1e-5, 1e-3, 1e-5"})
    void matchTheClosedFormsOfNormalJumps(double lambda, double m, double s, double t) {
        LevyProcess process = LevyProcess.of(
                Interval.REAL,
                u -> u.timesI()
                        .times(m)
                        .minus(u.times(u).times(s * s / 2))
                        .expm1()
                        .times(lambda)
                        .minus(u.times(u).times(0.02)));

        Cumulants cumulants = Cumulants.ofIncrement(process, t);

        assertThat(cumulants.mean()).isCloseTo(t * lambda * m, withinPercentage(1e-7));
        assertThat(cumulants.variance()).isCloseTo(t * (0.04 + lambda * (m * m + s * s)), withinPercentage(1e-7));
        assertThat(cumulants.third()).isCloseTo(t * lambda * m * (m * m + 3 * s * s), withinPercentage(1e-5));
        assertThat(cumulants.fourth())
                .isCloseTo(
                        t * lambda * (m * m * m * m + 6 * m * m * s * s + 3 * s * s * s * s), withinPercentage(1e-5));
    }
}
