package dev.saltus.pricing.density;

import dev.saltus.pricing.numerics.Approximation;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A costly function at many points. Where points crowd and the function is smooth, a Chebyshev series stands in for
 * it; elsewhere, as in the tails and around a cusp, it is evaluated. So the cost per point falls to a few dozen
 * multiplications.
 */
final class Interpolation {
    private static final int ORDER = 20;
    private static final double PRECISION = 1e-10;

    /** Points whose working arrays fit in the fastest cache. */
    private static final int BLOCK = 1024;

    /** cos(k θ_j) at the Chebyshev angles θ_j. */
    private static final double[][] COSINES = new double[ORDER][ORDER];

    static {
        for (int j = 0; j < ORDER; j++) {
            for (int k = 0; k < ORDER; k++) {
                COSINES[j][k] = Math.cos(k * Math.PI * (j + 0.5) / ORDER);
            }
        }
    }

    private final DoubleFunction<Approximation> function;
    private final double[] points;
    private final double[] values;
    private final double[] errors;

    private Interpolation(DoubleFunction<Approximation> function, double[] sorted) {
        this.function = function;
        this.points = sorted;
        this.values = new double[sorted.length];
        this.errors = new double[sorted.length];
        fill(0, sorted.length);
    }

    /** The function at finite points in any order. Ascending ones save the sorting. */
    static Tabulation tabulate(DoubleFunction<Approximation> function, double[] points) {
        if (ascending(points)) {
            Interpolation table = new Interpolation(function, points);
            return new Tabulation(table.values, table.errors);
        }
        double[] sorted = points.clone();
        Arrays.sort(sorted);
        return Tabulation.of(points, new Interpolation(function, sorted)::lookUp);
    }

    private static boolean ascending(double[] points) {
        for (int i = 1; i < points.length; i++) {
            if (points[i] < points[i - 1]) {
                return false;
            }
        }
        return true;
    }

    private Approximation lookUp(double x) {
        int i = Arrays.binarySearch(points, x);
        return new Approximation(values[i], errors[i]);
    }

    private void fill(int from, int to) {
        if (to - from <= 3 * ORDER || points[from] == points[to - 1]) {
            evaluate(from, to);
        } else if (!interpolate(from, to)) {
            int found = Arrays.binarySearch(points, from, to, (points[from] + points[to - 1]) / 2);
            int split = Math.max(found >= 0 ? found : -found - 1, from + 1);
            fill(from, split);
            fill(split, to);
        }
    }

    private void evaluate(int from, int to) {
        for (int i = from; i < to; i++) {
            Approximation at = i > from && points[i] == points[i - 1]
                    ? new Approximation(values[i - 1], errors[i - 1])
                    : function.apply(points[i]);
            values[i] = at.value();
            errors[i] = at.error();
        }
    }

    /** Fills the range from a series through it, unless the series has not converged. */
    private boolean interpolate(int from, int to) {
        double middle = (points[from] + points[to - 1]) / 2;
        double half = points[to - 1] - middle;
        double[] series = new double[ORDER];
        double nodeError = 0;
        for (double[] cosines : COSINES) {
            Approximation node = function.apply(middle + half * cosines[1]);
            nodeError = Math.max(nodeError, node.error());
            for (int k = 0; k < ORDER; k++) {
                series[k] += node.value() * cosines[k] * 2 / ORDER;
            }
        }
        double misfit = Math.abs(series[ORDER - 1]) + Math.abs(series[ORDER - 2]) + Math.abs(series[ORDER - 3]);
        if (!(half > 0 && misfit <= Math.max(PRECISION, Math.min(nodeError, Tabulation.TOLERANCE) / 10))) {
            return false;
        }
        for (int start = from; start < to; start += BLOCK) {
            sum(series, middle, half, start, Math.min(start + BLOCK, to));
        }
        Arrays.fill(errors, from, to, nodeError + misfit);
        return true;
    }

    /** Clenshaw's recurrence, with the points in the inner loop so that it is vectorised. */
    private void sum(double[] series, double middle, double half, int from, int to) {
        int count = to - from;
        double[] twice = new double[count];
        for (int i = 0; i < count; i++) {
            twice[i] = (points[from + i] - middle) * (2 / half);
        }
        double[] newer = new double[count];
        double[] older = new double[count];
        for (int k = ORDER - 1; k > 0; k--) {
            double[] newest = recur(series[k], twice, newer, older);
            older = newer;
            newer = newest;
        }
        for (int i = 0; i < count; i++) {
            values[from + i] = (series[0] + twice[i] * newer[i]) / 2 - older[i];
        }
    }

    private static double[] recur(double coefficient, double[] twice, double[] newer, double[] older) {
        for (int i = 0; i < older.length; i++) {
            older[i] = coefficient + twice[i] * newer[i] - older[i];
        }
        return older;
    }
}
