package dev.saltus.market.cleaning;

import java.time.LocalDate;

/**
 * The forward and the discount factor of one root and expiry.
 *
 * @param maturity in years
 * @param source where the forward came from, and the rate if that came from elsewhere
 */
public record Forward(
        LocalDate date,
        String root,
        LocalDate expiry,
        double maturity,
        double forward,
        double discount,
        String source) {
    /** The continuous rate, as a decimal. */
    public double rate() {
        return Math.log(1 / discount) / maturity;
    }
}
