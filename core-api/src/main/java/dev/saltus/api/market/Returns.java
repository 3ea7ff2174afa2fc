package dev.saltus.api.market;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Log returns over equal steps, oldest first. Immutable. */
public final class Returns implements Observations {
    /** Trading days in a year: the clock of every figure that comes from returns. */
    public static final int DAYS_A_YEAR = 252;

    private static final int LEAST_SIZE = 20;
    private static final int LEAST_PER_PARAMETER = 5;

    /** Returns that differ by less than this are equal but for rounding. */
    private static final double ROUNDING = 1e-12;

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

    /**
     * These returns, if they can bear a fit of so many parameters.
     *
     * @throws InputException if they are too few, not finite, or all the same
     */
    public Returns requireEnoughFor(int parameters) {
        int needed = Math.max(LEAST_SIZE, LEAST_PER_PARAMETER * parameters);
        if (values.length < needed) {
            throw new InputException("a fit needs at least " + needed + " returns, but there are " + values.length
                    + "; give a longer series or sample it more often");
        }
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        Interval.REAL.require("the sum of the returns", range.getSum());
        if (!(range.getMax() - range.getMin() > ROUNDING)) {
            throw new InputException("all " + values.length + " returns are the same, so there is nothing to fit;"
                    + " the prices are constant or grow at a constant rate");
        }
        return this;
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
