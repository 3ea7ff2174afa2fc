package dev.saltus.detection.session;

import dev.saltus.api.Interval;
import dev.saltus.api.market.PriceSeries;
import dev.saltus.api.market.Returns;
import java.time.Duration;

/**
 * When bars are due: the trading hours and the time between bars. Times are counted as {@link PriceSeries} does.
 *
 * @param interval at least a second; a day or more makes each bar a session of its own
 */
public record Schedule(TradingHours hours, Duration interval) {
    /** A return across more steps than this says nothing about any one of them. */
    private static final int LONGEST_SPAN = 10;

    /** No run of holidays is longer. */
    private static final long LONGEST_CLOSURE = 14L * TradingHours.DAY;

    public Schedule {
        Interval.POSITIVE.require("the interval in seconds", (double) interval.toSeconds());
    }

    /** Whether there are several bars a day. */
    public boolean intraday() {
        return interval.toSeconds() < TradingHours.DAY;
    }

    /** The number of bars in a whole session. */
    public int barsADay() {
        return intraday() ? (int) ((hours.seconds() - 1) / interval.toSeconds()) + 1 : 1;
    }

    /** The years of trading time between bars: 1/252 for days, 1/(252 × 390) for the minutes of 09:30-16:00. */
    public double step() {
        long days = interval.toDays();
        if (days >= 28) {
            return Math.round(days / 30.4375) / 12.0;
        }
        if (days >= 7) {
            return days / 7.0 / 52;
        }
        return (intraday() ? (double) interval.toSeconds() / hours.seconds() : days) / Returns.DAYS_A_YEAR;
    }

    /** The place in its session, from 0 to {@link #barsADay} − 1, of a bar within the hours. */
    public int slot(long time) {
        return intraday() ? hours.sinceOpen(time) / (int) interval.toSeconds() : 0;
    }

    /**
     * How many steps the return between two bars spans: 1 as a rule, more where a few bars are missing, and 0 for a
     * return that is set apart, since it spans a night or a long gap.
     */
    public int steps(long from, long to) {
        long elapsed = to - from;
        long bar = interval.toSeconds();
        if (!intraday()) {
            return elapsed <= Math.max(LONGEST_CLOSURE, 2 * bar) ? 1 : 0;
        }
        if (overnight(from, to) || elapsed > LONGEST_SPAN * bar) {
            return 0;
        }
        return elapsed <= bar ? 1 : (int) Math.round((double) elapsed / bar);
    }

    boolean overnight(long from, long to) {
        return !hours.roundTheClock() && hours.sinceOpen(from) + (to - from) >= hours.seconds();
    }
}
