package dev.saltus.calibration.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.Setting;
import dev.saltus.api.Settings;
import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Estimate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Quote;
import dev.saltus.api.market.Surface;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
    private static final Surface SKEW =
            Surfaces.smile(0.5, 80, 0.30, 90, 0.26, 100, 0.22, 110, 0.19, 120, 0.18, 130, 0.18);

    private final Calibrator calibrator = new LeastSquares();

    private Fit fit(String model, Surface surface, String setting, String value) {
        return calibrator.fit(
                Surfaces.request(model, surface).withSettings(Settings.of(calibrator, Map.of(setting, value))));
    }

    @Property(seed = "3", tries = 25)
    void blackScholesFitsTheWeightedMeanVolatility(@ForAll long seed) {
        Random random = new Random(seed);
        Surface surface = Surfaces.of(Stream.generate(() -> Surfaces.quote(
                                new Market(100, 0.02, 0),
                                random.nextDouble(60, 150),
                                random.nextDouble(0.05, 2),
                                random.nextDouble(0.15, 0.9))
                        .withWeight(random.nextDouble(0.1, 3)))
                .limit(8));
        double mean = surface.quotes().stream()
                        .mapToDouble(quote -> quote.weight() * quote.impliedVolatility())
                        .sum()
                / surface.quotes().stream().mapToDouble(Quote::weight).sum();
        assertThat(calibrator
                        .fit(Surfaces.request("bs", surface).withSeed(seed))
                        .values())
                .hasEntrySatisfying("sigma", sigma -> assertThat(sigma).isCloseTo(mean, within(2e-4)));
    }

    @ParameterizedTest
    @EnumSource(names = {"PRICE", "RELATIVE", "SPREAD"})
    void eachPriceObjectiveFindsTheMinimumOfAScan(Objective objective) {
        Surface surface = Surfaces.withSpreads(SKEW, 0.01);
        double least = IntStream.range(1500, 3000)
                .mapToDouble(k -> error(objective, surface, k / 1e4))
                .min()
                .orElseThrow();
        assertThat(fit("bs", surface, "objective", Setting.spell(objective)).objective())
                .isCloseTo(least, withinPercentage(0.001));
    }

    private static double error(Objective objective, Surface surface, double sigma) {
        double sum = 0;
        for (Quote quote : surface.quotes()) {
            Contract option = quote.contract();
            double price = Surfaces.quote(option.market(), option.strike(), option.maturity(), sigma)
                    .price();
            double unit = Map.of(Objective.RELATIVE, quote.price(), Objective.SPREAD, quote.ask() - quote.bid())
                    .getOrDefault(objective, 1.0);
            sum += Math.pow((price - quote.price()) / unit, 2);
        }
        return Math.sqrt(sum / surface.size());
    }

    @Test
    void expiryWeightsLetALoneQuoteCountAsMuchAsASmile() {
        Surface surface =
                Surfaces.of(Stream.of(Surfaces.smile(0.5, 90, 0.2, 100, 0.2, 110, 0.2), Surfaces.smile(1, 100, 0.4))
                        .flatMap(smile -> smile.quotes().stream()));
        assertThat(fit("bs", surface, "weights", "expiry").values().get("sigma"))
                .isCloseTo(0.3, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"huber", "cauchy"})
    void aRobustLossIgnoresAWildQuote(String loss) {
        Random noise = new Random(2);
        Surface surface = Surfaces.shifted(
                Surfaces.simulated("merton", 0.15, 1, -0.15, 0.1), i -> i == 5 ? 0.5 : 1e-4 * noise.nextGaussian());
        assertThat(fit("merton", surface, "loss", "squared").values().get("sigma"))
                .isNotCloseTo(0.15, within(0.01));
        assertThat(fit("merton", surface, "loss", loss).values().get("sigma")).isCloseTo(0.15, within(0.001));
    }

    @Test
    void pricesTooSmallToInvertStillPullTheRightWay() {
        Surface farWings = Surfaces.smile(0.02, 60, 0.9, 150, 0.9);
        Fit fit = calibrator.fit(Surfaces.request("bs", farWings).withStart(Map.of("sigma", 0.01)));
        assertThat(fit.values().get("sigma")).isCloseTo(0.9, within(1e-8));
    }

    @Test
    void keepsFixedValuesAndBounds() {
        Candidate candidate = new Candidate(
                Surfaces.PLUGINS.model("merton"),
                Settings.DEFAULTS,
                Map.of("lambda", 2.0),
                Map.of("sigma", Interval.closed(0.7, 0.9)));
        assertThat(calibrator.fit(FitRequest.of(candidate, SKEW)).estimates())
                .startsWith(
                        new Estimate("sigma", 0.7, Double.NaN, Estimate.State.AT_BOUND),
                        new Estimate("lambda", 2, Double.NaN, Estimate.State.FIXED));
    }

    @Test
    void withoutJumpsTheirSizesAreUndetermined() {
        FitRequest request = Surfaces.request("merton", SKEW);
        Fit fit = calibrator.fit(request.withCandidate(request.candidate().fixing("lambda", 0)));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("do not determine jumpMean and jumpVol"));
        assertThat(fit.estimates().get(0).standardError()).isPositive();
    }

    @Test
    void reportsARivalMinimum() {
        // The volatility dips at x = ±1, a little nearer to the market's 0.2 on the right.
        Fit fit = fitToy(x -> brownian(0.3 + 0.1 * Math.pow(x * x - 1, 2) - 0.002 * x));
        assertThat(fit.values().get("x")).isCloseTo(1, within(0.01));
        assertThat(fit.rivals())
                .singleElement()
                .satisfies(rival -> assertThat(rival.values().get("x")).isCloseTo(-1, within(0.01)));
    }

    @Test
    void valuesThatTheModelRefusesAreAvoided() {
        Fit fit = fitToy(x -> brownian(0.2 + 0.05 * (Interval.above(1).require("x", x) - 1.5)));
        assertThat(fit.values().get("x")).isCloseTo(1.5, within(1e-6));
    }

    @Test
    void aFaultyModelGivesAFailedFit() {
        assertThat(fitToy(x -> brownian(Double.NaN)).status()).startsWith("no values within the bounds give usable");
        assertThat(fitToy(x -> brownian(Interval.above(9).require("x", x))).status())
                .contains("greater than 9");
        assertThat(fitToy(x -> {
                            throw new NoClassDefFoundError("org/example/Missing");
                        })
                        .status())
                .contains("toy", "org/example/Missing");
    }

    @Test
    void theTimeLimitEndsTheSearchWithTheBestValuesSoFar() {
        Fit fit = calibrator.fit(Surfaces.request("kou", Surfaces.dax()).withTimeLimit(Duration.ZERO));
        assertThat(fit.status()).contains("time limit");
        assertThat(fit.estimates()).hasSize(5);
    }

    @Test
    void refusesQuotesThatCannotGiveAFit() {
        assertThatThrownBy(() -> calibrator.fit(Surfaces.request("bates", SKEW)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("bates has 8 free parameters but only 6 quotes");
        assertThatThrownBy(() -> fit("bs", SKEW, "objective", "spread")).hasMessageContaining("needs a bid and an ask");
        assertThatThrownBy(() -> fit("bs", SKEW, "weights", "volume")).hasMessageContaining("no valid weight");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kou", "bjn"})
    void threadsDoNotChangeTheResult(String model) throws InterruptedException, ExecutionException {
        List<List<Estimate>> results = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> calibrator.fit(Surfaces.request(model, Surfaces.dax())))
                    .get()
                    .estimates());
            pool.shutdown();
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    private Fit fitToy(DoubleFunction<PriceProcess> process) {
        return calibrator.fit(FitRequest.of(Candidate.of(new Toy(process)), Surfaces.smile(0.5, 95, 0.2, 105, 0.2)));
    }

    private static PriceProcess brownian(double sigma) {
        return LevyProcess.of(Interval.REAL, u -> u.times(u).times(-sigma * sigma / 2));
    }

    private record Toy(DoubleFunction<PriceProcess> family) implements Model {
        @Override
        public String id() {
            return "toy";
        }

        @Override
        public String description() {
            return "One parameter";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("x", "anything", Unit.NONE, Interval.closed(-2, 2), -2, 2));
        }

        @Override
        public PriceProcess process(Values values) {
            return family.apply(values.get("x"));
        }
    }
}
