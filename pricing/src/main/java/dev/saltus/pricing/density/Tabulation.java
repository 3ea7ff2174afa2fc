package dev.saltus.pricing.density;

import dev.saltus.pricing.numerics.Approximation;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A function of a distribution at several points, in their order. The arrays belong to the receiver.
 *
 * @param errors the estimated relative error of the density or probability at each point; infinite where nothing but a
 *     rough bound is known
 */
public record Tabulation(double[] values, double[] errors) {
    /** The relative error up to which a value counts as accurate. */
    public static final double TOLERANCE = 1e-7;

    static Tabulation of(double[] points, DoubleFunction<Approximation> function) {
        Tabulation table = new Tabulation(new double[points.length], new double[points.length]);
        for (int i = 0; i < points.length; i++) {
            Approximation at = function.apply(points[i]);
            table.values[i] = at.value();
            table.errors[i] = at.error();
        }
        return table;
    }

    /** Whether every value meets {@link #TOLERANCE}. */
    public boolean accurate() {
        return accurateTo(TOLERANCE);
    }

    /** Whether no value has a larger relative error than this. */
    public boolean accurateTo(double tolerance) {
        for (double error : errors) {
            if (!(error <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the value at one point meets {@link #TOLERANCE}. */
    public boolean accurate(int i) {
        return errors[i] <= TOLERANCE;
    }

    /** The values, with NaN for each that misses {@link #TOLERANCE}. */
    public double[] accurateValues() {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> accurate(i) ? values[i] : Double.NaN)
                .toArray();
    }

    Tabulation exp() {
        return new Tabulation(Arrays.stream(values).map(Math::exp).toArray(), errors);
    }
}
