package dev.saltus.detection.session;

import dev.saltus.api.InputException;
import dev.saltus.api.market.PriceSeries;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time between bars, as users write it and as a series shows it. */
public final class BarInterval {
    private static final Pattern TEXT = Pattern.compile("([1-9]\\d{0,5})\\s*(s|sec|m|min|h|d)");
    private static final int SAMPLE = 20_000;

    private BarInterval() {}

    /** Reads {@code 30s}, {@code 5min}, {@code 1h} or {@code 1d}. */
    public static Duration parse(String text) {
        Matcher matcher = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new InputException("an interval is written like 30s, 5min, 1h or 1d, but this one is '" + text + "'");
        }
        long count = Long.parseLong(matcher.group(1));
        return switch (matcher.group(2).charAt(0)) {
            case 's' -> Duration.ofSeconds(count);
            case 'm' -> Duration.ofMinutes(count);
            case 'h' -> Duration.ofHours(count);
            default -> Duration.ofDays(count);
        };
    }

    /** The inverse of {@link #parse}. */
    public static String spell(Duration interval) {
        long seconds = interval.toSeconds();
        if (seconds % TradingHours.DAY == 0) {
            return interval.toDays() + "d";
        }
        if (seconds % 3600 == 0) {
            return interval.toHours() + "h";
        }
        return seconds % 60 == 0 ? interval.toMinutes() + "min" : seconds + "s";
    }

    /** The most common distance between the first bars; whole days unless a day has several bars. */
    static Duration infer(PriceSeries series) {
        long unit = series.intraday() ? 1 : TradingHours.DAY;
        Map<Long, Integer> counts = new TreeMap<>();
        for (int i = 1; i < Math.min(series.size(), SAMPLE); i++) {
            long distance = Math.floorDiv(series.seconds(i), unit) - Math.floorDiv(series.seconds(i - 1), unit);
            counts.merge(distance * unit, 1, Integer::sum);
        }
        return Duration.ofSeconds(
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
}
