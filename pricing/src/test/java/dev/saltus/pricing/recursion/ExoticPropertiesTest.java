package dev.saltus.pricing.recursion;

import static dev.saltus.pricing.recursion.Processes.styled;
import static dev.saltus.pricing.recursion.Processes.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.Settings;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import dev.saltus.api.pricing.Style.Knock;
import dev.saltus.pricing.simulation.MonteCarloPricer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class ExoticPropertiesTest {
    @Provide
    Arbitrary<PriceProcess> processes() {
        return Arbitraries.of(Processes.SMOOTH);
    }

    @Provide
    Arbitrary<Contract> europeans() {
        Arbitrary<Double> rates = Arbitraries.doubles().between(-0.03, 0.08).ofScale(3);
        return Combinators.combine(
                        rates,
                        rates,
                        Arbitraries.of(OptionType.class),
                        Arbitraries.doubles().between(80, 125),
                        Arbitraries.doubles().between(0.25, 2))
                .as((rate, dividend, type, strike, maturity) ->
                        Contract.european(new Market(100, rate, dividend), type, strike, maturity));
    }

    @Property(tries = 25, seed = "1")
    void moreChancesToExerciseAreWorthMore(
            @ForAll("processes") PriceProcess process,
            @ForAll("europeans") Contract european,
            @ForAll @IntRange(min = 1, max = 8) int dates) {
        double few = value(process, styled(european, new Style.Bermudan(dates)));
        double more = value(process, styled(european, new Style.Bermudan(2 * dates)));
        Settings loose = Settings.DEFAULTS.with(Pricer.TOLERANCE, 1e-5);
        Prices american = Processes.price(new AmericanPricer(), loose, process, styled(european, Style.AMERICAN));
        assertThat(few).isGreaterThan(value(process, european) - 1e-6).isLessThan(more + 2e-6);
        assertThat(more).isLessThan(american.value(0) + american.error(0) + 1e-6);
    }

    @Property(tries = 60, seed = "2")
    void inPlusOutIsThePlainOption(
            @ForAll("processes") PriceProcess process,
            @ForAll("europeans") Contract european,
            @ForAll boolean up,
            @ForAll @IntRange(min = 70, max = 130) int level,
            @ForAll @IntRange(min = 1, max = 12) int dates) {
        double in = value(process, styled(european, new Style.Barrier(up ? Knock.UP_IN : Knock.DOWN_IN, level, dates)));
        double out =
                value(process, styled(european, new Style.Barrier(up ? Knock.UP_OUT : Knock.DOWN_OUT, level, dates)));
        assertThat(in + out).isCloseTo(value(process, european), within(2e-6));
    }

    /** No dates means continuous watching, which sets Kou and Wang's formulas against bridged paths. */
    @Property(tries = 40, seed = "3")
    void barriersAgreeWithSimulation(
            @ForAll("processes") PriceProcess drawn,
            @ForAll("europeans") Contract european,
            @ForAll Knock knock,
            @ForAll @IntRange(min = 3, max = 20) int distance,
            @ForAll @IntRange(max = 8) int dates) {
        Style barrier = new Style.Barrier(knock, 100 + (knock.up() ? distance : -distance), dates);
        assertAgreesWithSimulation(
                dates == Style.Barrier.CONTINUOUS ? Processes.KOU : drawn, styled(european, barrier));
    }

    @Property(tries = 10, seed = "4")
    void lookbacksAgreeWithSimulation(@ForAll("europeans") Contract european) {
        assertAgreesWithSimulation(Processes.KOU, styled(european, new Style.Lookback()));
    }

    /** The reflection principle against a Laplace inversion; no carry, and almost none, make a lookback's formula 0/0. */
    @Property(tries = 200, seed = "5")
    void blackScholesExtremesAreKousWithoutJumps(
            @ForAll("europeans") Contract drawn,
            @ForAll @DoubleRange(min = 0.02, max = 0.8) double sigma,
            @ForAll Knock knock,
            @ForAll @IntRange(min = 70, max = 130) int level,
            @ForAll @IntRange(max = 3) int carry) {
        double rate = drawn.market().rate();
        double[] dividends = {rate, rate + 2e-7, rate - 2e-4, drawn.market().dividend()};
        Market market = new Market(100, rate, dividends[carry]);
        for (Style style : List.of(new Style.Barrier(knock, level, Style.Barrier.CONTINUOUS), new Style.Lookback())) {
            Contract contract = new Contract(market, drawn.type(), drawn.strike(), drawn.maturity(), style);
            assertThat(value(Processes.of("bs", sigma), contract))
                    .isCloseTo(value(Processes.of("kou", sigma, 0, 0.5, 30, 20), contract), within(1e-7));
        }
    }

    private static void assertAgreesWithSimulation(PriceProcess process, Contract contract) {
        Prices simulated =
                Processes.price(new MonteCarloPricer(), Settings.DEFAULTS.with("paths", 50_000), process, contract);
        assertThat(value(process, contract)).isCloseTo(simulated.value(0), within(4 * simulated.error(0) + 1e-4));
    }
}
