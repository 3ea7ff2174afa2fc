package dev.saltus.detection.session;

import dev.saltus.api.InputException;
import dev.saltus.api.market.PriceSeries;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The part of each day in which a market trades, on its own clock: from {@code open} up to, but not including,
 * {@code close}. A close before the open lies on the next day, and a close equal to it means trading round the clock.
 */
public record TradingHours(LocalTime open, LocalTime close) {
    public static final TradingHours ALL_DAY = new TradingHours(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);

    static final int DAY = 86_400;

    private static final int MINUTES_A_DAY = 1440;
    private static final Pattern RANGE =
            Pattern.compile("(\\d{1,2}):([0-5]\\d)\\s*(?:-|–|to)\\s*(\\d{1,2}):([0-5]\\d)");

    /** A minute with less than this share of the busiest minute's bars holds only strays. */
    private static final double STRAY_SHARE = 0.05;

    /** So many repeats in a row are a price that was carried past the close, by a vendor or by padding. */
    private static final int FROZEN = 10;

    /** Reads {@code 09:30-16:00}. */
    public static TradingHours parse(String text) {
        Matcher range = RANGE.matcher(text.strip());
        if (range.matches()) {
            int open = 60 * Integer.parseInt(range.group(1)) + Integer.parseInt(range.group(2));
            int close = 60 * Integer.parseInt(range.group(3)) + Integer.parseInt(range.group(4));
            if (open < MINUTES_A_DAY && close <= MINUTES_A_DAY) {
                return new TradingHours(atMinute(open), atMinute(close));
            }
        }
        throw new InputException("a session is written like 09:30-16:00, but this one is '" + text + "'");
    }

    /** The day without its longest quiet stretch. The last bar is taken to last one interval. */
    static TradingHours infer(PriceSeries series, Duration interval) {
        int[] bars = liveBarsByMinute(series);
        double strays = STRAY_SHARE * Arrays.stream(bars).max().orElseThrow();
        int[] busy =
                IntStream.range(0, MINUTES_A_DAY).filter(m -> bars[m] > strays).toArray();
        int barMinutes = (int) Math.max(interval.toMinutes(), 1);
        int longestPause = barMinutes;
        TradingHours hours = ALL_DAY;
        for (int i = 0; i < busy.length; i++) {
            int previous = i == 0 ? busy[busy.length - 1] - MINUTES_A_DAY : busy[i - 1];
            if (busy[i] - previous > longestPause) {
                longestPause = busy[i] - previous;
                hours = new TradingHours(atMinute(busy[i]), atMinute(previous + barMinutes));
            }
        }
        return hours;
    }

    private static int[] liveBarsByMinute(PriceSeries series) {
        int[] bars = new int[MINUTES_A_DAY];
        for (int from = 0; from < series.size(); ) {
            int to = from + 1;
            while (to < series.size() && series.price(to) == series.price(from)) {
                to++;
            }
            boolean frozen = to - from > FROZEN && to - from < series.size();
            for (int i = from; i < (frozen ? from + 1 : to); i++) {
                bars[Math.floorMod(series.seconds(i), DAY) / 60]++;
            }
            from = to;
        }
        return bars;
    }

    private static LocalTime atMinute(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute);
    }

    public boolean roundTheClock() {
        return open.equals(close);
    }

    /** The length of a whole session in seconds. */
    public int seconds() {
        return roundTheClock() ? DAY : Math.floorMod(close.toSecondOfDay() - open.toSecondOfDay(), DAY);
    }

    /** Whether the market is open at a time, counted as {@link PriceSeries} does. */
    public boolean contains(long time) {
        return sinceOpen(time) < seconds();
    }

    /** The day of the session that opened last before a time: the one on which the session's middle falls. */
    LocalDate dateOf(long time) {
        return LocalDate.ofEpochDay(Math.floorDiv(time - sinceOpen(time) + seconds() / 2, DAY));
    }

    int sinceOpen(long time) {
        return Math.floorMod(time - open.toSecondOfDay(), DAY);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return open + "-" + (close.equals(LocalTime.MIDNIGHT) ? "24:00" : close);
    }
}
