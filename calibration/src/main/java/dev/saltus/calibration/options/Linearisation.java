package dev.saltus.calibration.options;

import java.util.Arrays;

/** The residuals near a point as a linear function of the step, and the damped steps that minimise their squares. */
final class Linearisation {
    private final SearchSpace space;
    private final Point point;
    private final double[][] columns;
    private final double[][] gram;
    private final double[] gradient;

    /** From the derivatives of the residuals, one array for each axis. */
    Linearisation(SearchSpace space, Point point, double[][] columns) {
        this.space = space;
        this.point = point;
        this.columns = columns;
        gram = new double[columns.length][columns.length];
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k <= j; k++) {
                gram[j][k] = dot(columns[j], columns[k]);
                gram[k][j] = gram[j][k];
            }
        }
        gradient = project(point.residuals());
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** JᵀJ. */
    double[][] gram() {
        return gram;
    }

    /** The largest curvature along an axis, which sets the scale of the damping. */
    double stiffness() {
        double largest = Double.MIN_NORMAL;
        for (int j = 0; j < gram.length; j++) {
            largest = Math.max(largest, gram[j][j]);
        }
        return largest;
    }

    /** The step within the bounds that minimises |r + J step|² + damping |step|². */
    double[] step(double damping) {
        return solve(gradient, damping);
    }

    /** The fall in cost that the linear model expects of a step. */
    double gain(double[] step) {
        double gain = -2 * dot(gradient, step);
        for (int j = 0; j < step.length; j++) {
            gain -= step[j] * dot(gram[j], step);
        }
        return gain;
    }

    /**
     * The step again, allowing for the curvature that its trial revealed. This is geodesic acceleration (Transtrum and
     * Sethna, 2012) with the second derivative taken from a point that is already paid for.
     */
    double[] corrected(double[] step, Point trial, double damping) {
        double[] bent = project(trial.residuals());
        for (int j = 0; j < step.length; j++) {
            bent[j] -= dot(gram[j], step);
        }
        return solve(bent, damping);
    }

    private double[] project(double[] residuals) {
        double[] sums = new double[columns.length];
        Arrays.setAll(sums, j -> dot(columns[j], residuals));
        return sums;
    }

    /** Holds the axes that press on a bound, then pins each that runs into one and solves for the rest again. */
    private double[] solve(double[] slope, double damping) {
        double[] x = point.x();
        double[] step = new double[x.length];
        boolean[] pinned = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            pinned[j] = slope[j] > 0
                    ? x[j] <= space.axis(j).low()
                    : x[j] >= space.axis(j).high();
        }
        while (true) {
            solveFree(slope, damping, pinned, step);
            int first = -1;
            double reach = 1;
            for (int j = 0; j < x.length; j++) {
                double allowed = space.axis(j).clamp(x[j] + step[j]);
                if (!pinned[j] && allowed != x[j] + step[j] && (allowed - x[j]) / step[j] < reach) {
                    first = j;
                    reach = (allowed - x[j]) / step[j];
                }
            }
            if (first < 0) {
                return step;
            }
            pinned[first] = true;
            // A little beyond the bound, so that rounding cannot leave the point just short of it.
            step[first] *= reach * (1 + 1e-9);
        }
    }

    /** Gaussian elimination, which needs no pivoting for a positive definite matrix and rows of the identity. */
    private void solveFree(double[] slope, double damping, boolean[] pinned, double[] step) {
        int size = step.length;
        double[][] rows = new double[size][];
        for (int j = 0; j < size; j++) {
            rows[j] = pinned[j] ? new double[size + 1] : Arrays.copyOf(gram[j], size + 1);
            rows[j][j] += pinned[j] ? 1 : damping + 1e-14 * gram[j][j] + Double.MIN_NORMAL;
            rows[j][size] = pinned[j] ? step[j] : -slope[j];
        }
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < size; k++) {
                double factor = k == j ? 0 : rows[k][j] / rows[j][j];
                for (int m = j; m <= size; m++) {
                    rows[k][m] -= factor * rows[j][m];
                }
            }
        }
        Arrays.setAll(step, j -> rows[j][size] / rows[j][j]);
    }
}
