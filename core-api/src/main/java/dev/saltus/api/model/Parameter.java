package dev.saltus.api.model;

import dev.saltus.api.Interval;

/**
 * One parameter of a model.
 *
 * @param name the name in specs and tables
 * @param meaning a few words for a reader
 * @param unit labels the value, and tells a fit to returns how the typical range scales with the sampling interval
 * @param domain every valid value
 * @param typical the finite range from which a fit to options draws its starting points
 * @param bounds the range that a fit to options stays in unless the user gives another
 * @param smooth false if prices move in steps with this parameter, so that gradients are useless
 */
public record Parameter(
        String name, String meaning, Unit unit, Interval domain, Interval typical, Interval bounds, boolean smooth) {

    /** The volatility of a jump diffusion's Brownian part. */
    public static final Parameter SIGMA = of(
                    "sigma", "volatility of the diffusion", Unit.VOLATILITY, Interval.NON_NEGATIVE, 0.04, 0.6)
            .boundedBy(1e-3, 5);

    /** The intensity of a jump diffusion's jumps. */
    public static final Parameter LAMBDA = of("lambda", "jumps a year", Unit.PER_YEAR, Interval.NON_NEGATIVE, 0.05, 10)
            .boundedBy(0, 1000);

    public Parameter {
        domain.require("the low end of the typical range of " + name, typical.low());
        domain.require("the high end of the typical range of " + name, typical.high());
    }

    /** A smooth parameter that a fit may move over its whole domain. */
    public static Parameter of(
            String name, String meaning, Unit unit, Interval domain, double typicalLow, double typicalHigh) {
        return new Parameter(name, meaning, unit, domain, Interval.closed(typicalLow, typicalHigh), domain, true);
    }

    /** The same parameter, with default bounds for a fit that are narrower than its domain. */
    public Parameter boundedBy(double low, double high) {
        return new Parameter(name, meaning, unit, domain, typical, Interval.closed(low, high), smooth);
    }

    /** The same parameter, marked as moving prices in steps. */
    public Parameter stepwise() {
        return new Parameter(name, meaning, unit, domain, typical, bounds, false);
    }
}
