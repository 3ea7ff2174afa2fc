package dev.saltus.detection.diagnostics;

import dev.saltus.api.market.Returns;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Returns summed over blocks that do not overlap. Under any Lévy model the excess kurtosis falls as 1 / steps; in
 * markets it falls more slowly, because volatility clusters.
 *
 * @param steps the number of returns in a block
 */
public record Horizon(int steps, Moments moments) {
    private static final int LEAST_BLOCKS = 30;

    /** Blocks of 1, 2, 4, … returns, for as long as there are thirty of them. */
    public static List<Horizon> doubling(Returns returns) {
        return IntStream.iterate(1, steps -> steps == 1 || returns.size() / steps >= LEAST_BLOCKS, steps -> 2 * steps)
                .mapToObj(steps -> new Horizon(steps, Moments.of(sums(returns, steps))))
                .toList();
    }

    private static double[] sums(Returns returns, int steps) {
        double[] sums = new double[returns.size() / steps];
        for (int i = 0; i < sums.length * steps; i++) {
            sums[i / steps] += returns.get(i);
        }
        return sums;
    }
}
