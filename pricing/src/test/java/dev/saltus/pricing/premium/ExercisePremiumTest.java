package dev.saltus.pricing.premium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.pricing.Black;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExercisePremiumTest {
    /** References: binomial trees of 10,000 and 20,000 steps in NumPy, extrapolated, and Black's formula. */
    @ParameterizedTest
    @CsvSource({
        "PUT, 100, 1, 0.05, 0, 0.2, 6.090372, 5.573526",
        "CALL, 110, 2, 0.02, 0.07, 0.3, 18.081979, 15.879315",
        "PUT, 90, 3, -0.01, -0.04, 0.1, 10.249406, 7.870262",
        "CALL, 110, 1, -0.03, 0, 0.15, 11.166223, 10.438681"
    })
    void isWithinOnePercentOfFineTrees(
            OptionType type,
            double spot,
            double years,
            double rate,
            double dividend,
            double sigma,
            double american,
            double european) {
        Contract contract = Contract.european(new Market(spot, rate, dividend), type, 100, years);
        assertThat(ExercisePremium.of(contract, sigma)).isCloseTo(american - european, withinPercentage(1));
    }

    @Test
    void impliesTheVolatilityOfAnAmericanPrice() {
        Contract put = Contract.european(new Market(100, 0.05, 0), OptionType.PUT, 100, 1);
        double onePercentOfThePremium = 0.0052 / (put.discount() * Black.vega(put.forward(), 100, 1, 0.2));
        assertThat(ExercisePremium.impliedVolatility(put, 6.090372)).isCloseTo(0.2, within(onePercentOfThePremium));
        assertThat(ExercisePremium.impliedVolatility(put, 0)).isNaN();
    }

    @Test
    void aCallOnAStockWithoutDividendsHasNone() {
        assertThat(ExercisePremium.of(Contract.european(new Market(100, 0.05, 0), OptionType.CALL, 80, 1), 0.3))
                .isZero();
    }
}
