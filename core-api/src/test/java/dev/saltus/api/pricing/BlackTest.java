package dev.saltus.api.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlackTest {
    /** The prices are mpmath's, in forty digits, on a forward of 100. */
    @ParameterizedTest
    @CsvSource({
        "CALL, 100, 1, 0.2, 7.965567455405797",
        "CALL, 100.0001, 0.0001, 0.0001, 8.331559156778176e-06",
        "PUT, 99.99, 1, 1e-05, 7.436182646998179e-28",
        "CALL, 130, 0.02, 0.15, 3.760481374733031e-36",
        "PUT, 40, 0.25, 0.1, 4.416317990650639e-76",
        "CALL, 1000000.0, 1, 0.5, 1.1728747098887582e-73",
        "PUT, 0.001, 4, 1.5, 4.9947561080965775e-06",
        "CALL, 105, 30, 1.2, 99.89599583987791",
        "CALL, 100, 1e-06, 1e-06, 3.9894228040143267e-08",
        "CALL, 250, 1, 0.026, 2.6536025230646834e-273"
    })
    void keepsItsDigitsInBothDirections(
            OptionType type, double strike, double maturity, double volatility, double price) {
        double steepness = 1 + Math.pow(Math.log(strike / 100) / volatility, 2) / maturity;
        assertThat(Black.price(type, 100, strike, maturity, volatility) / price)
                .isCloseTo(1, within(2e-15 * steepness));
        assertThat(Black.impliedVolatility(type, 100, strike, maturity, price) / volatility)
                .isCloseTo(1, within(2e-14));
    }

    @Property(seed = "1", tries = 5000)
    void recoversEveryVolatilityThatThePriceDetermines(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double volatility = Math.pow(10, random.nextDouble(-8, 1.2));
        double strike =
                100 * Math.exp(volatility * random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-4, 1.4)));
        OptionType type = random.nextBoolean() ? OptionType.CALL : OptionType.PUT;
        double price = Black.price(type, 100, strike, 1, volatility);
        double blur = 4 * Math.ulp(price) / Black.vega(100, strike, 1, volatility);
        if (blur < 0.01 * volatility) {
            assertThat(Black.impliedVolatility(type, 100, strike, 1, price))
                    .isCloseTo(volatility, within(2e-14 * volatility + blur));
        }
    }

    @Test
    void invertsTheSmallestDoubleAndTheLastBelowTheForward() {
        double low = Black.impliedVolatility(OptionType.CALL, 100, 200, 1, Double.MIN_VALUE);
        double high = Black.impliedVolatility(OptionType.CALL, 100, 100, 1, Math.nextDown(100.0));
        assertThat(low).isBetween(0.017, 0.019);
        assertThat(high).isBetween(16.0, 17.0);
    }

    @Test
    void vegaIsTheSlopeOfThePrice() {
        double up = Black.price(OptionType.PUT, 100, 120, 2, 0.30001);
        double down = Black.price(OptionType.PUT, 100, 120, 2, 0.29999);
        assertThat(Black.vega(100, 120, 2, 0.3)).isCloseTo((up - down) / 2e-5, withinPercentage(1e-6));
    }

    @Test
    void reachesBothBoundsWithoutNaN() {
        assertThat(Black.price(OptionType.CALL, 100, 90, 1, 0)).isEqualTo(10);
        assertThat(Black.price(OptionType.CALL, 100, 110, 1, 1e-320)).isZero();
        assertThat(Black.price(OptionType.PUT, 100, 110, 1, 1e6)).isEqualTo(110);
        assertThat(Black.vega(100, 100, 1, 0)).isCloseTo(100 / Math.sqrt(2 * Math.PI), within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "CALL, 90, 9.5, true, 10",
        "CALL, 110, 0, true, 0",
        "CALL, 90, 100, false, 100",
        "PUT, 90, 95, false, 90"
    })
    void namesTheBoundWhereThereIsNoVolatility(
            OptionType type, double strike, double price, boolean lower, double bound) {
        assertThat(Black.impliedVolatility(type, 100, strike, 1, price)).isNaN();
        assertThat(Black.breach(type, 100, strike, price)).contains(new Black.Breach(lower, bound));
        assertThat(Black.breach(type, 100, strike, 20)).isEmpty();
    }
}
