package dev.saltus.model.merton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InputException;
import dev.saltus.api.Settings;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import dev.saltus.testing.ReferencePrice;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected values are sums of 2,500 terms in mpmath at 40 digits. */
class MertonTest {
    private static final Model MODEL = new Merton();
    private static final Pricer SERIES = new SeriesPricer();
    private static final Market MARKET = new Market(100, 0.03, 0.01);

    static Stream<ReferencePrice> references() {
        return ReferencePrice.european().stream().filter(row -> row.modelId().equals("merton"));
    }

    @ParameterizedTest
    @MethodSource("references")
    void seriesMatchesTheReferenceWithinItsOwnEstimate(ReferencePrice row) {
        assertThat(SERIES.price(row.process(MODEL), row.contract()).value(0))
                .isCloseTo(row.price(), within(row.tolerance()));

        Prices rough = new Prices(1);
        SERIES.prepare(List.of(row.contract()), Settings.DEFAULTS.with(Pricer.TOLERANCE, 1e-3))
                .price(row.process(MODEL), rough);
        double referenceError = 1e-12 * row.contract().market().spot();
        assertThat(rough.value(0)).isCloseTo(row.price(), within(rough.error(0) + referenceError));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "no diffusion,       CALL, false, 100, 0.5,  0,    2,    -0.1,   0.15, 7.0263841166548787",
        "jumps of one size,  PUT,  false, 95,  0.5,  0,    2,    -0.1,   0,    1.9147119103782169",
        "far wing,           CALL, false, 300, 0.02, 0.15, 0.8,  -0.12,  0.15, 3.3775079317825153e-13",
        "weights underflow,  PUT,  false, 100, 1,    0.1,  1500, -0.001, 0.01, 14.638692888760987",
        "digital,            CALL, true,  105, 0.5,  0.2,  1,    -0.1,   0.15, 0.39629108397398253",
        "pure-jump digital,  PUT,  true,  80,  0.5,  0,    1,    -0.1,   0.15, 0.070896589761461398",
        "digital of no jump, CALL, true,  105, 0.5,  0.2,  0,    -0.1,   0.15, 0.35961287427390958"
    })
    void seriesKeepsItsDigits(
            String what,
            OptionType type,
            boolean digital,
            double strike,
            double maturity,
            double sigma,
            double lambda,
            double mean,
            double vol,
            double expected) {
        Contract contract = new Contract(MARKET, type, strike, maturity, digital ? Style.DIGITAL : Style.EUROPEAN);
        assertThat(SERIES.price(new MertonProcess(sigma, lambda, mean, vol), contract)
                        .value(0))
                .isCloseTo(expected, within(1e-12 * expected));
    }

    @ParameterizedTest
    @CsvSource({
        "0,      1,   0.0822, 149.9, -5.15e-4, 0.01078, 4.0307964090809841",
        "-0.229, 1,   0.0822, 149.9, -5.15e-4, 0.01078, -37.931116813882716",
        "-3,     1,   0.08,   1,     0,        0.01,    -1254.1533232014705",
        "-1,     1,   0.01,   1e-200, 0,       0.01,    -3061.2598313533495",
        "0.1,    252, 0.1,    1500,  -0.001,   0.01,    -7.9813647949477565",
        "0,      252, 0.001,  5,     -0.1,     0.1,     1.105665709911812"
    })
    void densityHoldsFarIntoTheTails(
            double x, int days, double sigma, double lambda, double mean, double vol, double expected) {
        assertThat(new MertonProcess(sigma, lambda, mean, vol).logDensity(x, days / 252.0))
                .isCloseTo(expected, within(1e-11));
    }

    @Test
    void reportsTheJumpAsAShareOfThePrice() {
        Map<String, Double> derived = MODEL.derived(Values.of(MODEL, 0.2, 1, Math.log(0.5), Math.sqrt(Math.log(2))));
        assertThat(derived.get("meanJump")).isCloseTo(Math.sqrt(0.5) - 1, within(1e-15));
        assertThat(derived.get("jumpDeviation")).isCloseTo(Math.sqrt(0.5), within(1e-15));
    }

    @Test
    void refusesAJumpThatOverflows() {
        assertThatThrownBy(() -> MODEL.process(Values.of(MODEL, 0.2, 1, -10, 45)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("jumpVol 45");
    }
}
