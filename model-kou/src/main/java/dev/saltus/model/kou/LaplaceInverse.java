package dev.saltus.model.kou;

import dev.saltus.api.model.Complex;
import java.util.function.UnaryOperator;

/**
 * A function's value from its Laplace transform, by Euler summation of the Bromwich integral (Abate and Whitt 1995).
 *
 * @param error the gap between two sums that differ in both their contour and their length
 */
record LaplaceInverse(double value, double error) {
    /** The trapezoid rule's error is about exp(−damping), and rounding errors grow as exp(damping / 2). */
    private static final double DAMPING = 24;

    private static final int AVERAGED_SUMS = 16;
    private static final int FEWEST_TERMS = 16;
    private static final int MOST_TERMS = 1 << 14;

    /** At time {@code t}, for a function that does not grow exponentially. Sharp bends take more terms. */
    static LaplaceInverse at(double t, UnaryOperator<Complex> transform, double tolerance) {
        LaplaceInverse inverse;
        int terms = FEWEST_TERMS;
        do {
            double coarse = sum(t, transform, DAMPING, terms);
            terms *= 4;
            double fine = sum(t, transform, DAMPING + 2, terms);
            inverse = new LaplaceInverse(fine, Math.abs(fine - coarse));
        } while (inverse.error > tolerance && terms < MOST_TERMS);
        return inverse;
    }

    private static double sum(double t, UnaryOperator<Complex> transform, double damping, int terms) {
        double partial = 0;
        double average = 0;
        double weight = Math.pow(2, -AVERAGED_SUMS);
        for (int k = 0; k <= terms + AVERAGED_SUMS; k++) {
            double term = transform
                    .apply(new Complex(damping / (2 * t), k * Math.PI / t))
                    .re();
            partial += k == 0 ? term / 2 : k % 2 == 0 ? term : -term;
            if (k >= terms) {
                average += weight * partial;
                weight *= (double) (terms + AVERAGED_SUMS - k) / (k - terms + 1);
            }
        }
        return Math.exp(damping / 2) / t * average;
    }
}
