package dev.saltus.model.vg;

import dev.saltus.api.model.Normal;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The law of {@code mean·G + √(variance·G)·Z} for a gamma variable G of mean one. Its density is a Bessel function K,
 * whose factors overflow and cancel as the shape grows. So this takes K's integral over ln G directly, relative to the
 * integrand's peak.
 */
record GammaMixture(double shape, double mean, double variance) {
    private static final double NORMAL_SHAPE = 1e15;
    private static final double NEGLIGIBLE = 1e-17;

    double logDensity(double x) {
        if (shape > NORMAL_SHAPE || variance == 0 && mean == 0) {
            return Normal.logDensity(x - mean, variance);
        }
        if (variance == 0) {
            double clock = x / mean;
            return clock > 0 ? logClockDensity(clock) - Math.log(Math.abs(x)) : Double.NEGATIVE_INFINITY;
        }
        // In s = ln G the integrand is exp(order·s − late·e^s − early·e^−s), up to a constant.
        double order = shape - 0.5;
        double late = shape + mean * mean / (2 * variance);
        double early = x * x / (2 * variance);
        if (early == 0 && order <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double root = Math.sqrt(order * order + 4 * late * early);
        double peak = order > 0 ? (root + order) / (2 * late) : 2 * early / (root - order);
        double logWidth = early == 0 ? -logPeakHeight(order) : Math.log(width(late * peak, early / peak));
        return logClockDensity(peak) + Normal.logDensity(x - mean * peak, variance * peak) + logWidth;
    }

    /** The log of the density of ln G, where G is {@code clock}. */
    private double logClockDensity(double clock) {
        return logPeakHeight(shape) - shape * (clock - 1 - Math.log(clock));
    }

    /** a ln a − a − ln Γ(a); by Stirling's series where the terms would cancel. */
    private static double logPeakHeight(double a) {
        return a < 200
                ? a * Math.log(a) - a - LogGamma.value(a)
                : Math.log(a / (2 * Math.PI)) / 2 - 1 / (12 * a) + 1 / (360 * a * a * a);
    }

    /** ∫exp(−a(e^r − 1 − r) − b(e^−r − 1 + r))dr by the trapezoid rule, whose error at this step is below 1e-16. */
    private static double width(double a, double b) {
        double step = 1 / Math.sqrt(16 + 2.5 * (a + b));
        return step * (1 + flank(a, b, step) + flank(b, a, step));
    }

    private static double flank(double a, double b, double step) {
        double growth = Math.expm1(step);
        double rise = 0;
        double sum = 0;
        double term = 1;
        for (int k = 1; term > NEGLIGIBLE; k++) {
            rise += growth * (1 + rise);
            term = Math.exp(-a * (rise - k * step) - b * (k * step - 1 / (1 + 1 / rise)));
            sum += term;
        }
        return sum;
    }
}
