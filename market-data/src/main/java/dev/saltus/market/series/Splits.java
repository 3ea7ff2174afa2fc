package dev.saltus.market.series;

import dev.saltus.api.market.PriceSeries;
import dev.saltus.market.reading.ReadingLog;
import java.util.Arrays;

/** Looks for share splits that the prices were not adjusted for, which would pass for the largest jumps of all. */
final class Splits {
    private static final int[] RATIOS = {2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 50, 100};

    /** The day's own move, which comes on top of a split. */
    private static final double USUAL_MOVE = 0.05;

    private static final long LONG_WEEKEND = 4 * 86_400;

    private Splits() {}

    static void doubt(PriceSeries series, ReadingLog log) {
        for (int i = 1; i < series.size(); i++) {
            double ratio = series.price(i) / series.price(i - 1);
            if (isSplit(Math.max(ratio, 1 / ratio)) && series.seconds(i) - series.seconds(i - 1) <= LONG_WEEKEND) {
                log.doubt("the price goes from " + series.price(i - 1) + " to " + series.price(i) + " on "
                        + series.time(i).toLocalDate() + ", as in a split or a change of units, and that counts as a"
                        + " jump; use adjusted closes, or keep to one side of it with --from or --to");
                return;
            }
        }
    }

    private static boolean isSplit(double ratio) {
        return ratio > RATIOS[0] * (1 - USUAL_MOVE)
                && Arrays.stream(RATIOS).anyMatch(usual -> Math.abs(ratio / usual - 1) < USUAL_MOVE);
    }
}
