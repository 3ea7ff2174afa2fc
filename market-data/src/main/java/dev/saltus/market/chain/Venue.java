package dev.saltus.market.chain;

import dev.saltus.market.reading.ReadingLog;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where options trade, as far as that sets their clock and the hour at which they settle. */
enum Venue {
    US(ZoneId.of("America/New_York")),
    CRYPTO(ZoneOffset.UTC),
    OTHER(null);

    static final LocalTime CLOSE = LocalTime.of(16, 0);

    private static final LocalTime OPEN = LocalTime.of(9, 30);
    private static final LocalTime CRYPTO_SETTLEMENT = LocalTime.of(8, 0);
    private static final LocalDate LAST_SATURDAY_EXPIRY = LocalDate.of(2015, 12, 31);

    /** US indices whose monthly options are fixed from the opening prices. */
    private static final Set<String> MORNING_INDICES = Set.of("SPX", "NDX", "RUT", "DJX", "VIX");

    private static final Set<String> OTHER_EUROPEAN =
            Set.of("XSP", "XEO", "XND", "MRUT", "NIFTY", "BANKNIFTY", "DAX", "ODAX", "SX5E", "OESX", "SMI", "UKX");
    private static final Map<String, String> INDEX_OF_ROOT = Map.of(
            "SPXW", "SPX", "SPXPM", "SPX", "SPXQ", "SPX", "GSPC", "SPX", "NDXP", "NDX", "RUTW", "RUT", "VIXW", "VIX",
            "DJXW", "DJX");

    private final @Nullable ZoneId zone;

    Venue(@Nullable ZoneId zone) {
        this.zone = zone;
    }

    static Venue of(String underlying, @Nullable OptionSymbol symbol) {
        return MORNING_INDICES.contains(underlying) ? US : symbol == null ? OTHER : symbol.venue();
    }

    /** The underlying of a root or a vendor's ticker: SPX for SPXW, ^SPX and $SPX.X. */
    static String underlying(String name) {
        String plain = name.toUpperCase(Locale.ROOT).replaceAll("^(I:|[\\^$._])|\\.X$| INDEX$", "");
        return INDEX_OF_ROOT.getOrDefault(plain, plain);
    }

    @Nullable
    ZoneId zone() {
        return zone;
    }

    boolean isKnownEuropean(String underlying) {
        return this == CRYPTO || MORNING_INDICES.contains(underlying) || OTHER_EUROPEAN.contains(underlying);
    }

    /** Quotes stamped after the close are those of the close. */
    LocalDateTime lastTraded(LocalDateTime time) {
        return this != CRYPTO && time.toLocalTime().isAfter(CLOSE) ? time.with(CLOSE) : time;
    }

    /** When an option settles whose file gives only the date. */
    LocalDateTime settlement(String underlying, String root, LocalDate expiry, ReadingLog log) {
        if (this == CRYPTO) {
            return expiry.atTime(CRYPTO_SETTLEMENT);
        }
        boolean saturday = isThirdWeek(expiry.minusDays(1), DayOfWeek.FRIDAY) && expiry.isBefore(LAST_SATURDAY_EXPIRY);
        if (saturday) {
            log.note("Saturday expiries, as listed in the US until 2015, count as the Friday before");
        }
        LocalDate day = saturday ? expiry.minusDays(1) : expiry;
        if (MORNING_INDICES.contains(underlying) && (saturday || isMorningSeries(underlying, root, day))) {
            log.note(underlying + "'s standard options settle at the open, 09:30; its other series at the close");
            return day.atTime(OPEN);
        }
        return day.atTime(CLOSE);
    }

    static LocalDateTime morningOf(LocalDateTime settlement) {
        return settlement.with(OPEN);
    }

    /** When the third Friday is a holiday the standard series ends on Thursday, which only its root shows. */
    private static boolean isMorningSeries(String underlying, String root, LocalDate day) {
        return underlying.equals("VIX")
                || (root.isEmpty() || root.equals(underlying)) && isThirdWeek(day, DayOfWeek.FRIDAY)
                || root.equals(underlying) && isThirdWeek(day.plusDays(1), DayOfWeek.FRIDAY);
    }

    private static boolean isThirdWeek(LocalDate day, DayOfWeek weekday) {
        return day.getDayOfWeek() == weekday && (day.getDayOfMonth() - 1) / 7 == 2;
    }
}
