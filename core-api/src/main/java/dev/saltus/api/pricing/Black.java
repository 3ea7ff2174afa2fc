package dev.saltus.api.pricing;

import org.apache.commons.numbers.gamma.Erfc;

/** Black's formula for a European option on a forward. Prices are undiscounted, and maturities are in years. */
public final class Black {
    private static final double ROOT_TWO = Math.sqrt(2);

    private Black() {}

    public static double price(OptionType type, double forward, double strike, double maturity, double volatility) {
        double deviation = volatility * Math.sqrt(maturity);
        if (deviation == 0) {
            return type.payoff(forward, strike);
        }
        double d1 = Math.log(forward / strike) / deviation + deviation / 2;
        int sign = type.sign();
        return sign * (forward * normal(sign * d1) - strike * normal(sign * (d1 - deviation)));
    }

    /** The derivative of {@link #price} by the volatility. */
    public static double vega(double forward, double strike, double maturity, double volatility) {
        double deviation = volatility * Math.sqrt(maturity);
        double d1 = Math.log(forward / strike) / deviation + deviation / 2;
        return forward * Math.sqrt(maturity / (2 * Math.PI)) * Math.exp(-d1 * d1 / 2);
    }

    /** The volatility at which {@link #price} gives this undiscounted price, or NaN if there is none. */
    public static double impliedVolatility(
            OptionType type, double forward, double strike, double maturity, double price) {
        double timeValue = price - type.payoff(forward, strike);
        if (!(timeValue > 0 && timeValue < Math.min(forward, strike))) {
            return Double.NaN;
        }
        OptionType out = OptionType.outOfTheMoney(forward, strike);
        double low = 0;
        double high = 40 / Math.sqrt(maturity);
        for (int i = 0; i < 64; i++) {
            double middle = (low + high) / 2;
            if (price(out, forward, strike, maturity, middle) < timeValue) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double normal(double x) {
        return Erfc.value(-x / ROOT_TWO) / 2;
    }
}
