package dev.saltus.detection.response;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The peak of the cross-correlation of two series on one grid of bars.
 *
 * @param lag the bars by which the follower trails the leader; negative if it is ahead
 * @param correlation Pearson's, at that lag
 * @param pairs the number of pairs behind it
 */
public record LeadLag(int lag, double correlation, int pairs) {
    /** What is correlated. */
    public enum Basis {
        /** The changes from bar to bar. */
        CHANGES,
        /** The prices themselves. They trend, so they correlate well at every lag, and the peak is blunt. */
        LEVELS
    }

    private static final int LEAST_PAIRS = 10;

    /**
     * The lag, of at most {@code maxLag} bars either way, with the greatest correlation; of equals, the shortest. A
     * missing value is NaN. There is no peak if the series share fewer than ten values, or one of them never moves.
     */
    public static Optional<LeadLag> of(double[] leader, double[] follower, int maxLag, Basis basis) {
        double[] x = basis == Basis.CHANGES ? changes(leader) : leader;
        double[] y = basis == Basis.CHANGES ? changes(follower) : follower;
        return IntStream.rangeClosed(-maxLag, maxLag)
                .mapToObj(lag -> at(lag, x, y))
                .filter(candidate -> candidate.pairs >= LEAST_PAIRS && Double.isFinite(candidate.correlation))
                .max(Comparator.comparingDouble(LeadLag::correlation).thenComparingInt(peak -> -Math.abs(peak.lag)));
    }

    /** Whether the peak is three standard errors above what unrelated changes give. */
    public boolean clear() {
        return correlation * Math.sqrt(pairs) > 3;
    }

    private static double[] changes(double[] levels) {
        double[] changes = new double[Math.max(levels.length - 1, 0)];
        Arrays.setAll(changes, i -> levels[i + 1] - levels[i]);
        return changes;
    }

    /** Welford's updates keep a constant series at exactly no variance, however large its values. */
    private static LeadLag at(int lag, double[] x, double[] y) {
        int pairs = 0;
        double meanX = 0;
        double meanY = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = Math.max(0, -lag); i < Math.min(x.length, y.length - lag); i++) {
            double dx = x[i] - meanX;
            double dy = y[i + lag] - meanY;
            if (!Double.isNaN(dx + dy)) {
                double share = 1.0 / ++pairs;
                meanX += dx * share;
                meanY += dy * share;
                xx += dx * dx * (1 - share);
                yy += dy * dy * (1 - share);
                xy += dx * dy * (1 - share);
            }
        }
        return new LeadLag(lag, xy / (Math.sqrt(xx) * Math.sqrt(yy)), pairs);
    }
}
