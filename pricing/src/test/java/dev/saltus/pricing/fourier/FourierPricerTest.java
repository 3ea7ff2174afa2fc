package dev.saltus.pricing.fourier;

import static dev.saltus.pricing.fourier.Smiles.outOfTheMoney;
import static dev.saltus.pricing.fourier.Smiles.price;
import static dev.saltus.pricing.fourier.Smiles.tolerance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.Plugins;
import dev.saltus.api.Settings;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Black;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.PreparedPricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import dev.saltus.pricing.Draws;
import dev.saltus.pricing.References;
import dev.saltus.testing.ReferencePrice;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FourierPricerTest {
    /** The references are good to 1e-12 of spot, and printed to thirteen decimals. */
    private static final double REFERENCE_ERROR = 1.1e-12;

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-7, 1e-10, 1e-13})
    void meetsItsToleranceOnEveryReferenceWithATransform(double tolerance) {
        for (ReferencePrice row : References.withTransform()) {
            check(row, price(References.process(row), List.of(row.contract()), tolerance(tolerance)), 0, tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"merton", "kou", "vg"})
    void pricesTheStandardSurfaceAlsoWithNothingButAnExponent(String model) {
        List<ReferencePrice> rows = surface(model);
        LevyProcess process = (LevyProcess) References.process(rows.get(0));
        for (PriceProcess form : List.of(process, LevyProcess.of(process.strip(), process::exponent))) {
            Prices prices =
                    price(form, rows.stream().map(ReferencePrice::contract).toList());
            for (int i = 0; i < rows.size(); i++) {
                check(rows.get(i), prices, i, 1e-10);
            }
        }
    }

    private static List<ReferencePrice> surface(String model) {
        return ReferencePrice.standardSurface().stream()
                .filter(row -> row.modelId().equals(model))
                .toList();
    }

    private static void check(ReferencePrice row, Prices prices, int i, double tolerance) {
        double spot = row.contract().market().spot();
        assertThat(prices.status(i)).as("%s", row).isEqualTo(Prices.OK);
        assertThat(prices.error(i)).as("%s", row).isLessThanOrEqualTo(tolerance * spot);
        assertThat(prices.value(i))
                .as("%s", row)
                .isCloseTo(row.price(), within(prices.error(i) + REFERENCE_ERROR * spot));
    }

    /** From mpmath in thirty digits: VG as a gamma mixture of Black prices, Kou by quadrature along a bent contour. */
    @ParameterizedTest
    @CsvSource({
        "vg, 0.17 0.31 -0.26, 210, 0.02, 9.792275641342e-11",
        "vg, 0.17 0.31 -0.26, 140, 0.002, 4.62346362804e-7",
        "vg, 0.17 0.31 -0.26, 22, 0.02, 3.340820465319e-8",
        "vg, 0.17 0.31 -0.26, 45, 0.25, 0.001533066143276",
        "kou, 0.14 2 0.3 25 10, 200, 0.02, 3.823504928548e-9",
        "kou, 0.14 2 0.3 25 10, 25, 0.02, 7.285950132706e-8",
        "kou, 0.14 2 0.3 25 10, 150, 0.0002, 2.976396954667e-8",
        "kou, 0.4089 0.05074 0.999 6.13 8.56, 55, 0.0009, 1.583791275058e-9",
        "kou, 0 2 0.3 25 10, 180, 0.02, 4.202823047105e-8"
    })
    void keepsSixDigitsInTheWings(String model, String values, double strike, double maturity, double expected) {
        Prices prices = price(process(model, values), outOfTheMoney(Style.EUROPEAN, maturity, strike, 100, 20, 400));
        assertThat(prices.status(0)).isEqualTo(Prices.OK);
        assertThat(prices.value(0)).isCloseTo(expected, withinPercentage(5e-5));
    }

    /** Each limit is Black's formula with the volatility given. */
    @ParameterizedTest
    @CsvSource({
        "merton, 0.2 0 -0.1 0.2, 0.2",
        "merton, 0.2 800 0 0, 0.2",
        "merton, 0 0 -0.1 0.2, 0",
        "kou, 0.2 0 0.3 25 10, 0.2",
        "vg, 0.2 1e-14 -0.3, 0.2",
        "heston, 0.04 2 0.04 0 -0.7, 0.2",
        "heston, 0.04 2 0.04 1e-13 -0.7, 0.2",
        "bs, 1e-7, 1e-7",
        "bs, 5, 5",
        "merton, 0 3 228 0, 1e9"
    })
    void reachesItsLimitsFromAnHourToThirtyYears(String model, String values, double volatility) {
        for (double maturity : new double[] {1 / 8760.0, 0.1, 30}) {
            List<Contract> smile = outOfTheMoney(Style.EUROPEAN, maturity, 1, 70, 99.9, 100, 100.5, 130, 1e4);
            Prices prices = price(process(model, values), smile);
            for (int i = 0; i < smile.size(); i++) {
                double black =
                        Black.price(smile.get(i).type(), 100, smile.get(i).strike(), maturity, volatility);
                assertThat(prices.status(i)).isEqualTo(Prices.OK);
                assertThat(prices.value(i)).isCloseTo(black, within(Math.min(1e-8, 5e-7 * Math.max(black, 1e-10))));
            }
        }
    }

    /** The weight is ∂ ln φ / ∂σ, and the outer strikes are seven deviations from the money. */
    @Test
    void aWeightGivesASensitivityThatKeepsItsDigitsInTheWings() {
        Weight bySigma = (u, t) -> u.times(u).plus(u.timesI()).times(-0.2 * t);
        List<Contract> smile = outOfTheMoney(Style.EUROPEAN, 0.25, 50, 90, 100, 200);
        Prices vegas = FourierPricer.weighted((CharacteristicFunction) process("bs", "0.2"), smile, bySigma, 1e-9);
        for (int i = 0; i < smile.size(); i++) {
            assertThat(vegas.value(i))
                    .isCloseTo(Black.vega(100, smile.get(i).strike(), 0.25, 0.2), withinPercentage(1e-4));
        }
    }

    @Test
    void saysSoWhereItCannotResolveALatticeOfJumps() {
        Prices prices = price(process("merton", "0 3 -0.1 0"), outOfTheMoney(Style.EUROPEAN, 1, 100));
        double series = Plugins.load()
                .pricer("series")
                .price(process("merton", "0 3 -0.1 0"), Contract.european(Smiles.MARKET, OptionType.CALL, 100, 1))
                .value(0);
        assertThat(prices.status(0)).contains("tolerance not met", "sharp features");
        assertThat(prices.value(0)).isCloseTo(series, within(prices.error(0))).isCloseTo(series, within(1e-5));
    }

    @Test
    void limitsItsWorkOnAbsurdValues() {
        int[] evaluations = {0};
        LevyProcess lattice = (LevyProcess) process("merton", "0 1000 -0.5 0");
        LevyProcess counted = LevyProcess.of(lattice.strip(), u -> {
            evaluations[0]++;
            return lattice.exponent(u);
        });
        double[] strikes = IntStream.range(80, 160).asDoubleStream().toArray();
        Prices prices = price(counted, outOfTheMoney(Style.EUROPEAN, 0.01, strikes), tolerance(1e-6));
        assertThat(evaluations[0]).isLessThan(12_000);
        assertThat(prices.value(0)).isBetween(0.0, 80.0);
    }

    @Test
    void givesNoPriceFromAFormulaThatIsNotFinite() {
        LevyProcess broken = LevyProcess.of(
                Interval.REAL,
                u -> u.re() > 5 ? new Complex(Double.NaN, 0) : u.times(u).times(-0.02));
        Prices prices = price(broken, outOfTheMoney(Style.EUROPEAN, 1, 100));
        assertThat(prices.value(0)).isNaN();
        assertThat(prices.status(0)).contains("not finite");
    }

    @Test
    void failsOnlyTheContractsThatItCannotPrice() {
        Contract plain = Contract.european(Smiles.MARKET, OptionType.CALL, 100, 1);
        Contract overflowing = Contract.european(new Market(100, 900, 0), OptionType.CALL, 100, 1);
        Contract american = new Contract(Smiles.MARKET, OptionType.PUT, 100, 1, Style.AMERICAN);
        Prices prices = price(process("bs", "0.2"), List.of(overflowing, plain, american));
        assertThat(prices.status(0)).contains("rates are decimals");
        assertThat(prices.value(1)).isCloseTo(7.965567455405797, within(1e-8));
        assertThat(prices.status(2)).contains("European and digital");
    }

    @Test
    void answersTheSameWhateverItPricedBefore() {
        List<Contract> contracts =
                surface("vg").stream().map(ReferencePrice::contract).toList();
        PreparedPricer used = new FourierPricer().prepare(contracts, Settings.DEFAULTS);
        Prices again = new Prices(contracts.size());
        used.price(process("heston", "0.04 2 0.04 0.5 -0.7"), again);
        used.price(process("vg", "0.18 0.3 -0.25"), again);
        used.price(process("vg", "0.17 0.31 -0.26"), again);
        Prices first = price(process("vg", "0.17 0.31 -0.26"), contracts);
        for (int i = 0; i < contracts.size(); i++) {
            assertThat(again.value(i)).isEqualTo(first.value(i));
        }
    }

    @Test
    void refusesAToleranceThatNoDoubleCanMeet() {
        assertThatThrownBy(() -> new FourierPricer().prepare(List.of(), tolerance(1e-15)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("tolerance must be at least 1.0E-13");
    }

    private static PriceProcess process(String model, String values) {
        return Draws.process(
                model,
                Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }
}
