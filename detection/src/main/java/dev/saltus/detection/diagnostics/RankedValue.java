package dev.saltus.detection.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One point of a Q-Q plot: a value of a sample, and the probability at which a model's quantile should match it.
 *
 * @param probability Blom's plotting position of the value's rank
 */
public record RankedValue(double probability, double value) {
    /**
     * Up to {@code most} points of a sample, ascending. Ranks are evenly spaced in log odds, so the extremes are all
     * there and the crowded middle is thinned.
     */
    public static List<RankedValue> of(double[] sample, int most) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        int n = sorted.length;
        IntStream ranks = n <= most
                ? IntStream.range(0, n)
                : IntStream.range(0, most)
                        .map(i -> (int) Math.round((n + 1) / (1 + Math.pow(n, 1 - 2.0 * i / (most - 1)))) - 1)
                        .distinct();
        return ranks.mapToObj(i -> new RankedValue(position(i, n), sorted[i])).toList();
    }

    /** Of the value with this index, counted from zero, among {@code n} sorted ones. */
    static double position(int index, int n) {
        return (index + 0.625) / (n + 0.25);
    }
}
