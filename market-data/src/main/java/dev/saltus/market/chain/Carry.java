package dev.saltus.market.chain;

/**
 * What is said about the underlying and the cost of holding it to an expiry. Whatever is not said is NaN.
 *
 * @param rate continuous, as a decimal, like {@code dividend}
 * @param discount the value today of one unit of cash at expiry
 */
public record Carry(double spot, double rate, double dividend, double forward, double discount) {
    public static final Carry UNKNOWN = new Carry(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
}
