package dev.saltus.calibration.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The reference values are SciPy's ttest_1samp, ttest_ind and, for the cosine variance, its orthonormal DCT. */
class TTestTest {
    private static final double[] SAMPLE = {1.2, 0.8, 1.9, -0.3, 1.1};

    @Test
    void testsAMeanAgainstZero() {
        TTest test = TTest.againstZero(SAMPLE);
        assertThat(test.statistic()).isCloseTo(2.6212435167058543, within(1e-12));
        assertThat(test.pValue()).isCloseTo(0.058722724173640065, within(1e-10));
    }

    @Test
    void welchAllowsForUnequalVariances() {
        TTest test = TTest.welch(SAMPLE, new double[] {2.0, 3.5, 1.1, 4.2});
        assertThat(test.degreesOfFreedom()).isCloseTo(4.53186424951366, within(1e-12));
        assertThat(test.pValue()).isCloseTo(0.0818352480265628, within(1e-10));
    }

    @Test
    void welchReproducesLangedalAndSunde() {
        TTest test = TTest.welch(sixteen(4.950, 1.073), sixteen(6.516, 1.773));
        assertThat(test.statistic()).isCloseTo(-3.02, within(0.005));
        assertThat(test.pValue()).isCloseTo(0.006, within(0.0005));
    }

    @Test
    void dieboldMarianoUsesTheLongRunVariance() {
        double[] losses = {0.3, 0.5, 0.4, 0.9, 0.7, 0.1, -0.2, 0, 0.4, 0.6, 0.8, 0.5};
        TTest test = TTest.dieboldMariano(losses, new double[losses.length]);
        assertThat(test.statistic()).isCloseTo(3.240369802046413, within(1e-12));
        assertThat(test.pValue()).isCloseTo(0.04783751945820168, within(1e-10));
    }

    @Test
    void dieboldMarianoKeepsItsSizeOnPersistentLosses() {
        Random random = new Random(1);
        int robust = 0;
        int naive = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] losses = DoubleStream.iterate(random.nextGaussian(), x -> x / 2 + random.nextGaussian())
                    .limit(56)
                    .toArray();
            robust += TTest.dieboldMariano(losses, new double[56]).pValue() < 0.05 ? 1 : 0;
            naive += TTest.againstZero(losses).pValue() < 0.05 ? 1 : 0;
        }
        assertThat(robust).isBetween(30, 90);
        assertThat(naive).isGreaterThan(200);
    }

    @Test
    void samplesThatSayNothingHaveNoPValue() {
        assertThat(TTest.againstZero(new double[0]).pValue()).isNaN();
        assertThat(TTest.welch(SAMPLE, new double[] {1}).pValue()).isNaN();
        assertThat(TTest.dieboldMariano(SAMPLE, SAMPLE).pValue()).isNaN();
        assertThat(TTest.dieboldMariano(new double[] {1}, new double[] {2}).pValue())
                .isNaN();
        assertThat(TTest.dieboldMariano(new double[0], new double[0]).pValue()).isNaN();
    }

    @Test
    void blocksLeaveOutTheRest() {
        assertThat(Blocks.averages(new double[] {1, 3, 5, 9, 100}, 2)).containsExactly(2, 7);
    }

    private static double[] sixteen(double mean, double deviation) {
        return IntStream.range(0, 16)
                .mapToDouble(i -> mean + (i % 2 == 0 ? 1 : -1) * deviation * Math.sqrt(15.0 / 16))
                .toArray();
    }
}
