package dev.saltus.detection.jumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.detection.session.Sessions;
import dev.saltus.testing.SimulatedBars;
import java.time.LocalDate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DailyTestTest {
    /** The expected values are from NumPy and SciPy, with the formulas of Huang and Tauchen's maximum-adjusted ratio. */
    @Test
    void agreesWithAnIndependentComputation() {
        double[] returns = DoubleStream.of(1, -2, 1.5, 0.5, -1, 12, -0.7, 1.1, -1.3, 0.9, -0.4, 1.6)
                .map(r -> r / 1000)
                .toArray();
        DailyTest test = DailyTest.of(LocalDate.EPOCH, returns);

        assertThat(test.statistic()).isCloseTo(2.958888431366784, within(1e-12));
        assertThat(test.pValue()).isCloseTo(0.0015437543011116658, within(1e-12));
        assertThat(test.jumpVariance(0.01)).isCloseTo(1.5942e-4 - 5.3155747698739296e-5, within(1e-16));
        assertThat(test.jumpVariance(0.001)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void rejectsAboutAsOftenAsItsLevelWithoutJumps(double staleShare) {
        Sessions sessions = Sessions.of(
                new SimulatedBars(1000, 1, true, staleShare, 0).draw(2).series());

        assertThat(DailyTest.of(sessions, StalePrices.CORRECT).stream()
                        .filter(day -> day.pValue() < 0.05)
                        .count())
                .isBetween(30L, 80L);
    }
}
