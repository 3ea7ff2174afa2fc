package dev.saltus.pricing.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.Plugins;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.JumpDiffusion;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.Model;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.testing.ReferencePrice;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
    private static final double DAY = 1.0 / 252;

    private static LevyProcess brownian(double sigma) {
        return LevyProcess.of(Interval.REAL, u -> u.times(u).times(-sigma * sigma / 2));
    }

    private static LevyProcess gammaClock(double sigma, double nu, double theta) {
        double root = Math.sqrt(theta * theta + 2 * sigma * sigma / nu);
        double up = (root - theta) / (sigma * sigma);
        double down = (root + theta) / (sigma * sigma);
        return LevyProcess.of(
                Interval.open(-down, up),
                u -> u.timesI()
                        .times(-1 / up)
                        .log1p()
                        .plus(u.timesI().times(1 / down).log1p())
                        .times(-1 / nu));
    }

    private record NormalJumps(double sigma, double lambda, double mean, double deviation) implements JumpDiffusion {
        @Override
        public Complex jumpTransform(Complex u) {
            return u.timesI()
                    .times(mean)
                    .minus(u.times(u).times(deviation * deviation / 2))
                    .exp();
        }

        @Override
        public Interval strip() {
            return Interval.REAL;
        }

        double mixture(double x, double t) {
            double logWeight = -lambda * t;
            double sum = 0;
            for (int n = 0; n < 400; n++) {
                double variance = sigma * sigma * t + n * deviation * deviation;
                sum += Math.exp(logWeight - Math.pow(x - n * mean, 2) / (2 * variance))
                        / Math.sqrt(2 * Math.PI * variance);
                logWeight += Math.log(lambda * t / (n + 1));
            }
            return sum;
        }
    }

    /** References: the Bessel form of the density, and its integral, in mpmath. */
    @ParameterizedTest
    @CsvSource({
        "1, -0.229, -27.880131650376, 5.54877782442e-15",
        "1, -0.01, 2.9006735931015, 0.129087734245",
        "1, 1e-07, 4.3206189330474, 0.470376092964",
        "1, 0.11, -13.116783412142, 1.27056227951e-8",
        "390, -0.229, -36.65382608584, 8.33761723452e-19",
        "390, -0.01, -2.773372163065, 0.000293971151921",
        "390, 1e-07, 10.090370496158, 0.0259403605863",
        "390, 0.11, -21.16483992817, 3.85404898281e-12"
    })
    void invertsATransformThatHardlyDecays(int stepsADay, double x, double logDensity, double tail) {
        Distribution law = Distribution.ofIncrement(gammaClock(0.15, 0.004, -0.2), DAY / stepsADay);
        Tabulation beyond = x < 0 ? law.below(x) : law.above(x);

        assertThat(law.logDensity(x).values()[0]).isCloseTo(logDensity, within(1e-9));
        assertThat(beyond.values()[0] / tail).isCloseTo(1, within(1e-7));
        assertThat(law.logDensity(x).accurate()).isTrue();
        assertThat(beyond.accurate()).isTrue();
    }

    @Test
    void keepsItsDigitsThirtyDeviationsOut() {
        Distribution law = Distribution.of(brownian(0.2), 0.25);
        for (double z = -30; z <= 30; z += 1.25) {
            double x = -0.005 + 0.1 * z;
            double tail = (z < 0 ? law.below(x) : law.above(x)).values()[0];

            assertThat(law.logDensity(x).values()[0])
                    .isCloseTo(-z * z / 2 - Math.log(0.1 * Math.sqrt(2 * Math.PI)), within(1e-10));
            assertThat(2 * tail / Erf.erfc(Math.abs(z) / Math.sqrt(2))).isCloseTo(1, within(1e-10));
        }
    }

    @Property(tries = 150, seed = "1987")
    void meetsTheToleranceOrSaysSo(
            @ForAll @DoubleRange(min = 0.01, max = 0.5) double sigma,
            @ForAll @DoubleRange(min = -1, max = 3) double logLambda,
            @ForAll @DoubleRange(min = -0.1, max = 0.1) double mean,
            @ForAll @DoubleRange(min = 0, max = 0.1) double deviation,
            @ForAll @DoubleRange(min = -5, max = -1) double logStep) {
        NormalJumps process = new NormalJumps(sigma, Math.pow(10, logLambda), mean, deviation);
        double t = Math.pow(10, logStep);
        double[] points =
                IntStream.rangeClosed(-6, 6).mapToDouble(i -> 1e-3 * i * i * i).toArray();
        Tabulation density = Distribution.ofIncrement(process, t).density(points);

        for (int i = 0; i < points.length; i++) {
            double expected = process.mixture(points[i], t);
            if (density.accurate(i) && expected > 1e-250) {
                assertThat(density.values()[i] / expected).isCloseTo(1, within(Tabulation.TOLERANCE));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.08, 150, -5e-4, 0.011, 252", "0.1, 50, -1e-3, 0.005, 98280", "0.01, 40, 0.05, 0, 1"})
    void interpolatesManyPointsInAnyOrder(double sigma, double lambda, double mean, double deviation, int steps) {
        NormalJumps process = new NormalJumps(sigma, lambda, mean, deviation);
        double t = 1.0 / steps;
        Cumulants cumulants = Cumulants.ofIncrement(process, t);
        double[] points = new SplittableRandom(3)
                .doubles(3000, -1, 1)
                .map(z -> cumulants.mean() + Math.sqrt(cumulants.variance()) * (steps == 1 ? 3 : 25) * z * z * z)
                .toArray();
        Tabulation density = Distribution.ofIncrement(process, t).density(points);

        assertThat(density.accurate()).isTrue();
        for (int i = 0; i < points.length; i += 7) {
            assertThat(density.values()[i] / process.mixture(points[i], t)).isCloseTo(1, within(1e-8));
        }
    }

    /** An option is worth F·P*(in the money) − K·P(in the money), where P* weights each outcome by the price. */
    @Test
    void tailsGiveTheReferencePricesOfEveryModel() {
        Map<String, Model> models =
                Plugins.load().models().stream().collect(Collectors.toMap(Model::id, model -> model));
        Set<String> checked = new TreeSet<>();
        for (ReferencePrice row : ReferencePrice.european()) {
            Model model = models.get(row.modelId());
            if (model != null && row.process(model) instanceof CharacteristicFunction process) {
                assertThat(priceFromTails(process, row.contract()))
                        .as(row.toString())
                        .isCloseTo(
                                row.price(),
                                within(Math.max(
                                        row.tolerance(), 1e-9 * row.contract().forward())));
                checked.add(model.id());
            }
        }
        assertThat(checked).contains("bates", "cgmy", "heston", "kou", "merton", "nig", "vg");
    }

    private static double priceFromTails(CharacteristicFunction process, Contract option) {
        double t = option.maturity();
        Interval strip = process.strip(t);
        Distribution plain = Distribution.of(process, t);
        Distribution weighted = Distribution.ofTransform(
                u -> process.logTransform(new Complex(u.re(), u.im() - 1), t),
                Interval.open(strip.low() - 1, strip.high() - 1));
        double k = Math.log(option.strike() / option.forward());
        boolean call = option.type() == OptionType.CALL;
        return option.type().sign()
                * option.discount()
                * (option.forward() * (call ? weighted.above(k) : weighted.below(k)).values()[0]
                        - option.strike() * (call ? plain.above(k) : plain.below(k)).values()[0]);
    }

    @Test
    void quantilesInvertTheNormalLaw() {
        Tabulation quantiles =
                Distribution.ofIncrement(brownian(1), 1).shifted(3).quantiles(1e-12, 0.025, 0.5, 0.999);

        assertThat(quantiles.values())
                .containsExactly(
                        new double[] {3 - 7.034483825301132, 3 - 1.959963984540054, 3, 3 + 3.090232306167813},
                        within(1e-10));
        assertThat(quantiles.accurate()).isTrue();
    }

    @Test
    void countsAnAtomInTheDistributionFunction() {
        Distribution law = Distribution.ofIncrement(new NormalJumps(0, 2, 0, 0.1), 0.5);
        double[] around = law.below(-1e-9, 1e-9).values();

        assertThat(around[1] - around[0]).isCloseTo(Math.exp(-1), within(1e-8));
    }

    @Test
    void saysSoWhereTheDensityIsInfinite() {
        assertThat(Distribution.ofIncrement(gammaClock(0.15, 0.2, -0.2), DAY)
                        .logDensity(0)
                        .accurate())
                .isFalse();
    }

    @Test
    void refusesPointsAndProbabilitiesThatAreNone() {
        Distribution law = Distribution.of(brownian(0.2), 1);

        assertThatThrownBy(() -> law.density(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> law.quantiles(1)).hasMessageContaining("less than 1");
    }
}
