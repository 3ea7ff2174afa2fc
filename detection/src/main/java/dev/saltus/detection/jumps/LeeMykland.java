package dev.saltus.detection.jumps;

import dev.saltus.api.Interval;
import dev.saltus.api.market.Returns;
import dev.saltus.detection.session.Schedule;
import dev.saltus.detection.session.Sessions;
import java.time.Duration;

/**
 * The test of Lee and Mykland (2008). The statistic of the return r_i is L = r_i / s, where s² is the mean of
 * |r_j| |r_(j−1)| over the K − 1 returns before it.
 *
 * @param window K
 * @param significance the chance of any false jump among all the returns tested
 */
public record LeeMykland(int window, double significance, StalePrices stale) {
    private static final double DEFAULT_SIGNIFICANCE = 0.01;

    /** E|Z| for a standard normal Z. */
    private static final double MEAN_SIZE = Math.sqrt(2 / Math.PI);

    /** That of daily bars. The 4 that the rule gives for months would say next to nothing of the volatility. */
    private static final int SHORTEST_WINDOW = 16;

    public LeeMykland {
        Interval.closed(3, 1_000_000).require("window", window);
        Interval.open(0, 1).require("significance", significance);
    }

    /** The test at 1%, with the window that suits the bars: 603 for minutes, 270 for five minutes, 16 for days. */
    public static LeeMykland of(Schedule schedule) {
        return new LeeMykland(defaultWindow(schedule), DEFAULT_SIGNIFICANCE, StalePrices.CORRECT);
    }

    /** The root of the bars in a year of 24-hour days. */
    static int defaultWindow(Schedule schedule) {
        double barsAYear = schedule.intraday()
                ? (double) Duration.ofDays(Returns.DAYS_A_YEAR).toSeconds()
                        / schedule.interval().toSeconds()
                : 1 / schedule.step();
        return Math.max((int) Math.ceil(Math.sqrt(barsAYear)), SHORTEST_WINDOW);
    }

    /** The default window, or a tenth of it for a series too short to fill it: 60 for one day of minutes. */
    public static int windowFor(Sessions sessions) {
        int usual = defaultWindow(sessions.schedule());
        return sessions.returnEnds().limit(usual).count() == usual ? usual : Math.max(usual / 10, SHORTEST_WINDOW);
    }

    /** The |L| beyond which a return is a jump, from the Gumbel limit of the largest of {@code tests} statistics. */
    public double criticalValue(long tests) {
        double logTests = Math.log(Math.max(tests, 2));
        double a = Math.sqrt(2 * logTests);
        double gumbelQuantile = -Math.log(-Math.log1p(-significance));
        return (a + (gumbelQuantile - Math.log(Math.PI * logTests) / 2) / a) / MEAN_SIZE;
    }
}
