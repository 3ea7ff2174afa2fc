package dev.saltus.market.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the commonest spelling, 2024-01-31 09:30:00-05:00 and its shorter forms. It is ten times as fast as
 * the patterns of {@link Times}, which matters for millions of bars, and leaves whatever else to them.
 */
final class IsoTimes {
    private static final String SHAPE = "0000-00-00T00:00:00+00:00";
    private static final int DATE = 10;
    private static final int MINUTES = 16;
    private static final int SECONDS = 19;

    private IsoTimes() {}

    static @Nullable Stamp parse(String cell) {
        int length = cell.length();
        boolean utc = length == SECONDS + 1 && cell.charAt(SECONDS) == 'Z';
        boolean known = utc || length == DATE || length == MINUTES || length == SECONDS || length == SHAPE.length();
        if (!known || !hasShape(cell, utc ? SECONDS : length)) {
            return null;
        }
        int year = 100 * pair(cell, 0) + pair(cell, 2);
        int month = pair(cell, 5);
        int day = pair(cell, 8);
        int hour = pair(cell, 11);
        int minute = pair(cell, 14);
        int second = pair(cell, 17);
        if (!Times.isPlausible(year)
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return null;
        }
        if (hour > 23 || minute > 59 || second > 59 || pair(cell, 20) > 14 || pair(cell, 23) > 59) {
            return null;
        }
        long midnight = LocalDate.of(year, month, day).toEpochDay() * Stamp.SECONDS_A_DAY;
        return new Stamp(midnight + 3600 * hour + 60 * minute + second, length > SECONDS ? offset(cell) : null);
    }

    private static ZoneOffset offset(String cell) {
        int seconds = 3600 * pair(cell, 20) + 60 * pair(cell, 23);
        return ZoneOffset.ofTotalSeconds(cell.charAt(SECONDS) == '-' ? -seconds : seconds);
    }

    private static boolean hasShape(String cell, int length) {
        for (int i = 0; i < length; i++) {
            char c = cell.charAt(i);
            boolean fits =
                    switch (SHAPE.charAt(i)) {
                        case '0' -> c >= '0' && c <= '9';
                        case 'T' -> c == 'T' || c == ' ';
                        case '+' -> c == '+' || c == '-';
                        default -> c == SHAPE.charAt(i);
                    };
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    /** Two digits; zero past the end. */
    private static int pair(String cell, int at) {
        return at < cell.length() ? 10 * (cell.charAt(at) - '0') + cell.charAt(at + 1) - '0' : 0;
    }
}
