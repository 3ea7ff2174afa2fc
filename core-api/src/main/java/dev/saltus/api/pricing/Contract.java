package dev.saltus.api.pricing;

import dev.saltus.api.Interval;

/**
 * An option on one unit of an underlying, in its market.
 *
 * @param maturity years to expiry; infinite only for a perpetual American option
 */
public record Contract(Market market, OptionType type, double strike, double maturity, Style style) {
    public Contract {
        Interval.POSITIVE.require("strike", strike);
        if (!(style instanceof Style.American && maturity == Double.POSITIVE_INFINITY)) {
            Interval.POSITIVE.require("maturity", maturity);
        }
    }

    public static Contract european(Market market, OptionType type, double strike, double maturity) {
        return new Contract(market, type, strike, maturity, Style.EUROPEAN);
    }

    public double forward() {
        return market.forward(maturity);
    }

    public double discount() {
        return market.discount(maturity);
    }
}
