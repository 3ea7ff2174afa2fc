package dev.saltus.detection.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * The moments of a sample, adjusted for its size as spreadsheets and Minitab adjust them.
 *
 * @param skewness NaN for fewer than three values
 * @param excessKurtosis zero for a normal law; NaN for fewer than four values
 */
public record Moments(
        int size,
        double mean,
        double deviation,
        double skewness,
        double excessKurtosis,
        double least,
        double greatest) {

    public static Moments of(double[] sample) {
        DescriptiveStatistics raw = new DescriptiveStatistics(sample);
        double mean = raw.getMean();
        double deviation = raw.getStandardDeviation();
        // Commons Math takes a variance below 1e-19 for none, so the shape comes from standard scores.
        DescriptiveStatistics scores = new DescriptiveStatistics(
                Arrays.stream(sample).map(x -> (x - mean) / deviation).toArray());
        return new Moments(
                sample.length, mean, deviation, scores.getSkewness(), scores.getKurtosis(), raw.getMin(), raw.getMax());
    }

    /** The skewness without the adjustment, m₃ / m₂^1.5. */
    double plainSkewness() {
        return skewness * (size - 2) / Math.sqrt(size * (size - 1.0));
    }

    /** The excess kurtosis without the adjustment, m₄ / m₂² − 3. */
    double plainExcessKurtosis() {
        return (excessKurtosis * (size - 2) * (size - 3) / (size - 1) - 6) / (size + 1);
    }
}
