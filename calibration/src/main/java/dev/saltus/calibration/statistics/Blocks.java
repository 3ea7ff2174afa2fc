package dev.saltus.calibration.statistics;

import dev.saltus.api.Interval;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Averages over consecutive days, which are nearer to independent and to normal than the days themselves. */
public final class Blocks {
    private Blocks() {}

    /** The mean of each full block of {@code length} values; what is left at the end is not used. */
    public static double[] averages(double[] values, int length) {
        Interval.POSITIVE.require("the length of a block", length);
        return IntStream.range(0, values.length / length)
                .mapToDouble(block -> StatUtils.mean(values, block * length, length))
                .toArray();
    }
}
