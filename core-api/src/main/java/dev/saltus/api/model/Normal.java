package dev.saltus.api.model;

import org.apache.commons.numbers.gamma.Erfc;

/** The normal law, from which the closed forms of most models are mixed. */
public final class Normal {
    private Normal() {}

    /** The log of the density at {@code x}, for a mean of zero. Without variance it is infinite, of either sign. */
    public static double logDensity(double x, double variance) {
        if (variance == 0) {
            return x == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return -(x * x / variance + Math.log(2 * Math.PI * variance)) / 2;
    }

    /** The chance that a normal variable with this mean and variance is greater than zero. */
    public static double chancePositive(double mean, double variance) {
        if (variance == 0) {
            return mean > 0 ? 1 : 0;
        }
        return Erfc.value(-mean / Math.sqrt(2 * variance)) / 2;
    }
}
