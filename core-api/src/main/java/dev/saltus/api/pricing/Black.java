package dev.saltus.api.pricing;

import java.util.Optional;

/**
 * Black's formula for a European option on a forward, and its inverse. Prices are undiscounted, volatilities are
 * annualised decimals, and maturities are in years.
 */
public final class Black {
    private Black() {}

    /**
     * An arbitrage bound that a price is on or beyond.
     *
     * @param lower true for the intrinsic value, false for the most that the option can pay
     * @param bound the bound, undiscounted
     */
    public record Breach(boolean lower, double bound) {}

    /** The price. Its time value keeps its relative accuracy however small it is. */
    public static double price(OptionType type, double forward, double strike, double maturity, double volatility) {
        double intrinsic = type.payoff(forward, strike);
        double deviation = volatility * Math.sqrt(maturity);
        if (deviation == 0) {
            return intrinsic;
        }
        double share = TimeValue.of(distance(forward, strike), deviation);
        return Math.min(intrinsic + share * Math.min(forward, strike), ceiling(type, forward, strike));
    }

    /** The derivative of {@link #price} by the volatility. */
    public static double vega(double forward, double strike, double maturity, double volatility) {
        double deviation = volatility * Math.sqrt(maturity);
        double distance = distance(forward, strike);
        double d = deviation / 2 - (distance == 0 ? 0 : distance / deviation);
        return Math.min(forward, strike) * Math.sqrt(maturity / (2 * Math.PI)) * Math.exp(-d * d / 2);
    }

    /**
     * The volatility at which {@link #price} gives this undiscounted price, to 1e-13 of itself wherever the price's own
     * rounding allows. It is NaN if there is none, and then {@link #breach} tells why.
     */
    public static double impliedVolatility(
            OptionType type, double forward, double strike, double maturity, double price) {
        double timeValue = price - type.payoff(forward, strike);
        double headroom = ceiling(type, forward, strike) - price;
        if (!(timeValue > 0 && headroom > 0 && maturity > 0)) {
            return Double.NaN;
        }
        double most = Math.min(forward, strike);
        return TimeValue.deviation(distance(forward, strike), timeValue, headroom, most) / Math.sqrt(maturity);
    }

    /** The bound that keeps this undiscounted price from having a volatility, or nothing if it lies between the two. */
    public static Optional<Breach> breach(OptionType type, double forward, double strike, double price) {
        double intrinsic = type.payoff(forward, strike);
        if (price <= intrinsic) {
            return Optional.of(new Breach(true, intrinsic));
        }
        double ceiling = ceiling(type, forward, strike);
        return price >= ceiling ? Optional.of(new Breach(false, ceiling)) : Optional.empty();
    }

    private static double ceiling(OptionType type, double forward, double strike) {
        return type == OptionType.CALL ? forward : strike;
    }

    /** |ln(forward / strike)|. The second term restores what rounding the ratio loses close to the money. */
    private static double distance(double forward, double strike) {
        double low = Math.min(forward, strike);
        double excess = (Math.max(forward, strike) - low) / low;
        double ratio = 1 + excess;
        return Math.log(ratio) + (excess < 1 ? (excess - (ratio - 1)) / ratio : 0);
    }
}
