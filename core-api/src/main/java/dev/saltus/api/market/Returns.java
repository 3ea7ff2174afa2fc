package dev.saltus.api.market;

import dev.saltus.api.Interval;

/** Log returns over equal steps, oldest first. Immutable. */
public final class Returns implements Observations {
    /** Trading days in a year: the clock of every figure that comes from returns. */
    public static final int DAYS_A_YEAR = 252;

    private final double[] values;
    private final double step;

    private Returns(double[] values, double step) {
        this.values = values;
        this.step = Interval.POSITIVE.require("step", step);
    }

    /** Returns that each span {@code step} years: 1/252 for daily ones. */
    public static Returns of(double[] values, double step) {
        return new Returns(values.clone(), step);
    }

    public double get(int i) {
        return values[i];
    }

    public double[] toArray() {
        return values.clone();
    }

    /** The length of a step in years. */
    public double step() {
        return step;
    }

    @Override
    public int size() {
        return values.length;
    }
}
