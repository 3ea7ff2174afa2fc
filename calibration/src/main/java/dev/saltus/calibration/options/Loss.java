package dev.saltus.calibration.options;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** How an error's cost grows with its size. The robust losses are tuned to 95% efficiency for normal errors. */
public enum Loss {
    SQUARED,
    /** Squared up to 1.345 deviations, and linear beyond. */
    HUBER,
    /** Logarithmic beyond 2.385 deviations, so that a wild quote has almost no say. */
    CAUCHY;

    private static final double DEVIATION_PER_MEDIAN = 1.4826;

    /** The factors on the squared errors that have this loss's gradient, with the deviation taken from the median. */
    double[] factors(double[] errors) {
        double[] sizes = Arrays.stream(errors).map(Math::abs).toArray();
        double deviation = DEVIATION_PER_MEDIAN * new Median().evaluate(sizes);
        return Arrays.stream(sizes)
                .map(size -> deviation > 0 ? factor(size / deviation) : 1)
                .toArray();
    }

    private double factor(double deviations) {
        return switch (this) {
            case SQUARED -> 1;
            case HUBER -> Math.min(1, 1.345 / deviations);
            case CAUCHY -> 1 / (1 + Math.pow(deviations / 2.385, 2));
        };
    }
}
