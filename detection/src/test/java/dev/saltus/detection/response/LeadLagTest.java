package dev.saltus.detection.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class LeadLagTest {
    private static double[] walk(long seed) {
        double[] walk = DoubleStream.generate(new SplittableRandom(seed)::nextGaussian)
                .limit(140)
                .toArray();
        Arrays.parallelPrefix(walk, Double::sum);
        return walk;
    }

    @Property(tries = 200, seed = "3")
    void recoversAPlantedLagThroughNoiseAndMissingQuotes(
            @ForAll @IntRange(min = -5, max = 5) int lag, @ForAll long seed) {
        double[] path = walk(seed);
        RandomGenerator noise = new SplittableRandom(seed + 1);
        double[] follower = IntStream.range(10, 131)
                .mapToDouble(i -> i % 17 == 0 ? Double.NaN : 0.5 * path[i - lag] + 0.15 * noise.nextGaussian())
                .toArray();

        LeadLag peak = LeadLag.of(Arrays.copyOfRange(path, 10, 131), follower, 10, LeadLag.Basis.CHANGES)
                .orElseThrow();

        assertThat(peak.lag()).isEqualTo(lag);
        assertThat(peak.clear()).isTrue();
    }

    @Test
    void theCorrelationIsPearsons() {
        assertThat(LeadLag.of(walk(1), walk(2), 0, LeadLag.Basis.LEVELS)
                        .orElseThrow()
                        .correlation())
                .isCloseTo(new PearsonsCorrelation().correlation(walk(1), walk(2)), within(1e-12));
    }

    @Test
    void unrelatedSeriesHaveNoClearPeakAndAStillOneHasNone() {
        double[] still = DoubleStream.generate(() -> 0.1).limit(140).toArray();

        assertThat(LeadLag.of(walk(1), walk(2), 10, LeadLag.Basis.CHANGES)
                        .orElseThrow()
                        .clear())
                .isFalse();
        assertThat(LeadLag.of(walk(1), still, 10, LeadLag.Basis.LEVELS)).isEmpty();
    }
}
