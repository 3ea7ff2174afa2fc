package dev.saltus.detection.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Returns;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NormalityTest {
    /** References: SciPy's skew, kurtosis, anderson, kstest and jarque_bera, and NumPy's corrcoef. */
    @Test
    void agreesWithSciPy() {
        double[] sample = IntStream.rangeClosed(1, 40)
                .mapToDouble(i -> Math.sin(i * i) + Math.pow(Math.sin(3 * i), 5))
                .toArray();
        List<Normality> tests = Normality.tests(sample);

        assertThat(Moments.of(sample).skewness()).isCloseTo(0.4736911465486346, within(1e-12));
        assertThat(Moments.of(sample).excessKurtosis()).isCloseTo(-0.32655672018038384, within(1e-12));
        assertThat(tests.stream().mapToDouble(Normality::statistic).toArray())
                .containsExactly(
                        new double[] {0.4692553393859882, 0.09941759362171404, 0.9820634429437949, 1.697834605786712},
                        within(1e-10));
        assertThat(tests.get(3).pValue()).isCloseTo(0.42787794346426833, within(1e-12));
    }

    @Test
    void survivesAValueSeventyDeviationsOut() {
        double[] sample =
                IntStream.range(0, 5000).mapToDouble(i -> Math.sin(i * i)).toArray();
        sample[7] = 400;

        assertThat(Normality.tests(sample).get(0).statistic()).isCloseTo(1408.58229590468, within(1e-6));
        assertThat(Normality.tests(sample)).allMatch(test -> test.pValue() < 1e-20);
    }

    @Test
    void rejectsNormalSamplesAsOftenAsThePValuesSay() {
        SplittableRandom random = new SplittableRandom(5);
        List<List<Normality>> trials = IntStream.range(0, 1500)
                .mapToObj(trial -> Normality.tests(IntStream.range(0, 120)
                        .mapToDouble(i -> random.nextGaussian())
                        .toArray()))
                .toList();

        for (int test = 0; test < 4; test++) {
            assertThat(rejected(trials, test, 0.05)).isBetween(0.03, 0.07);
        }
        for (int test = 0; test < 3; test++) {
            assertThat(rejected(trials, test, 0.5)).isBetween(0.45, 0.55);
        }
    }

    private static double rejected(List<List<Normality>> trials, int test, double level) {
        return trials.stream().filter(tests -> tests.get(test).pValue() < level).count() / (double) trials.size();
    }

    @Test
    void refusesFewOrEqualValues() {
        assertThatThrownBy(() -> Normality.tests(new double[3])).hasMessageContaining("needs 8 values");
        assertThatThrownBy(() -> Normality.tests(new double[9])).hasMessageContaining("values that differ");
    }

    @Test
    void thinnedRanksKeepTheExtremes() {
        List<RankedValue> points =
                RankedValue.of(IntStream.range(0, 10_000).asDoubleStream().toArray(), 100);

        assertThat(points).hasSizeBetween(80, 100);
        assertThat(points)
                .extracting(RankedValue::value)
                .isSorted()
                .startsWith(0.0, 1.0, 2.0)
                .endsWith(9998.0, 9999.0);
    }

    @Test
    void kurtosisOfIndependentReturnsFallsWithTheHorizon() {
        SplittableRandom random = new SplittableRandom(1);
        double[] laplace = IntStream.range(0, 100_000)
                .mapToDouble(i -> random.nextExponential() - random.nextExponential())
                .toArray();
        List<Horizon> horizons = Horizon.doubling(Returns.of(laplace, 1));

        assertThat(horizons.get(0).moments().excessKurtosis()).isCloseTo(3, within(0.3));
        assertThat(horizons.get(2).moments().excessKurtosis()).isCloseTo(0.75, within(0.2));
        assertThat(horizons.get(horizons.size() - 1).steps()).isEqualTo(2048);
    }
}
