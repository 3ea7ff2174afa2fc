package dev.saltus.api.pricing;

import dev.saltus.api.Interval;

/**
 * The underlying and its carry up to one maturity.
 *
 * @param spot the price today
 * @param rate the continuous interest rate, as a decimal
 * @param dividend the continuous dividend yield, as a decimal; for an option on a future it equals the rate
 */
public record Market(double spot, double rate, double dividend) {
    public Market {
        Interval.POSITIVE.require("spot", spot);
        Interval.REAL.require("rate", rate);
        Interval.REAL.require("dividend", dividend);
    }

    public double forward(double maturity) {
        return spot * Math.exp((rate - dividend) * maturity);
    }

    public double discount(double maturity) {
        return Math.exp(-rate * maturity);
    }
}
