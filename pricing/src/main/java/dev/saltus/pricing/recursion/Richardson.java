package dev.saltus.pricing.recursion;

import dev.saltus.pricing.numerics.Approximation;

/** Extrapolates Bermudan values, each with twice the dates of the one before, to continuous exercise. */
final class Richardson {
    /** The step and its square are eliminated. Powers between them depend on the model, and show in the changes. */
    private static final int ORDERS = 2;

    private double[] row = {};
    private double lastChange = Double.POSITIVE_INFINITY;

    /** The limit so far. Its error counts the last two changes, since one alone may be small by chance. */
    Approximation add(Approximation bermudan) {
        double[] next = new double[Math.min(row.length, ORDERS) + 1];
        next[0] = bermudan.value();
        for (int order = 1; order < next.length; order++) {
            next[order] = next[order - 1] + (next[order - 1] - row[order - 1]) / ((1 << order) - 1);
        }
        double limit = next[next.length - 1];
        double change = row.length > ORDERS ? Math.abs(limit - row[ORDERS]) : Double.POSITIVE_INFINITY;
        double error = bermudan.error() + Math.max(change, lastChange / 2);
        row = next;
        lastChange = change;
        return new Approximation(limit, error);
    }
}
