package dev.saltus.pricing.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.Sampler;
import dev.saltus.pricing.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class IncrementsTest {
    private static final double MINUTE = 1.0 / (252 * 390);

    static Stream<Arguments> samplers() {
        return Stream.of(
                Arguments.of(Draws.process("kou", 0.15, 20, 0.3, 30, 15), 1.0 / 252),
                Arguments.of(Draws.process("vg", 0.2, 0.02, -0.2), 1.0 / 252),
                Arguments.of(Draws.process("nig", 15, -5, 0.5), MINUTE));
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void inversionDrawsTheSameLawAsTheExactSampler(Sampler exact, double step) {
        LevyProcess bare = LevyProcess.of(exact.strip(), exact::exponent);
        int count = 100_000;

        double distance = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(draws(exact, step, count, 1), draws(bare, step, count, 2));

        assertThat(distance).isLessThan(1.95 * Math.sqrt(2.0 / count)); // The critical value at 0.1%.
    }

    @Test
    void inversionKeepsTheVarianceThatRareJumpsCarry() {
        LevyProcess merton = (LevyProcess) Draws.process("merton", 0.1, 50, -0.02, 0.03);
        Increments increments = Increments.of(LevyProcess.of(merton.strip(), merton::exponent), 10 * MINUTE);
        int strata = 2_000_000;
        long[] next = {0};
        RandomGenerator evenlySpread = () -> (long) ((next[0]++ + 0.5) / strata * 0x1p53) << 11;
        SummaryStatistics moves = new SummaryStatistics();

        for (int i = 0; i < strata; i++) {
            moves.addValue(increments.next(evenlySpread));
        }

        double variance = 0.1 * 0.1 + 50 * (0.02 * 0.02 + 0.03 * 0.03);
        assertThat(moves.getVariance() / (10 * MINUTE)).isCloseTo(variance, within(3e-4 * variance));
        assertThat(moves.getMean() / (10 * MINUTE)).isCloseTo(-1, within(1e-3));
    }

    @Test
    void theJumpsThatAreReportedAreTheOnesInTheIncrement() {
        Increments increments = Increments.of((LevyProcess) Draws.process("kou", 0, 1000, 0.3, 30, 15), 1);
        List<Double> times = new ArrayList<>();
        double[] total = {0};

        double increment = increments.next(new SplittableRandom(3), (when, size) -> {
            times.add(when);
            total[0] += size;
        });

        assertThat(increment).isEqualTo(total[0]);
        assertThat(times).isSorted().hasSizeBetween(900, 1100).allMatch(when -> when > 0 && when < 1);
    }

    @Test
    void aLawWithAnAtomIsInverted() {
        LevyProcess pureJumps = (LevyProcess) Draws.process("merton", 0, 1, -0.1, 0.1);

        double[] draws = draws(LevyProcess.of(pureJumps.strip(), pureJumps::exponent), 1, 20_000, 1);

        double still = Arrays.stream(draws).filter(x -> Math.abs(x) < 1e-6).count() / 20_000.0;
        assertThat(still).isCloseTo(Math.exp(-1), within(0.012));
    }

    private static double[] draws(LevyProcess process, double step, int count, long seed) {
        Increments increments = Increments.of(process, step);
        RandomGenerator random = new SplittableRandom(seed);
        return DoubleStream.generate(() -> increments.next(random)).limit(count).toArray();
    }
}
