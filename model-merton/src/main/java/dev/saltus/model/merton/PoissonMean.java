package dev.saltus.model.merton;

import java.util.function.LongToDoubleFunction;

/** The mean of a function of a Poisson count, with a bound on its error. */
record PoissonMean(double value, double error) {
    private static final double UNDERFLOW = 1e-300;

    /**
     * Sums outward from the likeliest count, because the weight of zero underflows when many are expected.
     *
     * @param term with values in [0, 1]
     * @param tolerance what the terms left out may add, relative to the sum
     */
    static PoissonMean of(double expected, LongToDoubleFunction term, double tolerance) {
        long mode = (long) expected;
        double sum = term.applyAsDouble(mode);
        double weights = 1;
        double omitted = 0;
        for (int direction : new int[] {1, -1}) {
            double weight = 1;
            for (long n = mode + direction; n >= 0; n += direction) {
                double ratio = direction > 0 ? expected / n : (n + 1) / expected;
                weight *= ratio;
                // The ratios only fall from here on, so a geometric series bounds the rest.
                double rest = weight / (1 - ratio);
                if (rest <= Math.max(tolerance * sum / 2, UNDERFLOW)) {
                    omitted += rest;
                    break;
                }
                sum += weight * term.applyAsDouble(n);
                weights += weight;
            }
        }
        return new PoissonMean(sum / weights, omitted / weights);
    }
}
