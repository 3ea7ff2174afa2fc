package dev.saltus.market.chain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** The little that is kept in memory about one date of a chain. */
final class DaySummary {

    private int firstTable;
    private boolean inSeveralTables;
    private double spot = Double.NaN;
    private LocalDate longestExpiry = LocalDate.MIN;
    private double longestVolume;

    void add(OptionQuote quote, int table) {
        if (firstTable == 0) {
            firstTable = table;
            spot = quote.carry().spot();
        }
        inSeveralTables |= table != firstTable;
        LocalDate expiry = quote.listing().expiry();
        if (expiry.isAfter(longestExpiry)) {
            longestExpiry = expiry;
            longestVolume = 0;
        }
        if (expiry.equals(longestExpiry) && quote.volume() > 0) {
            longestVolume += quote.volume();
        }
    }

    boolean inSeveralTables() {
        return inSeveralTables;
    }

    /**
     * The dates on which a scraper saved a closed market: the spot and the trading in the longest expiry are those of
     * the date before. Where most dates are like that, the data is made up with constants, and none is a holiday.
     */
    static List<LocalDate> holidays(NavigableMap<LocalDate, DaySummary> days) {
        List<LocalDate> repeats = new ArrayList<>();
        days.forEach((date, day) -> {
            Map.Entry<LocalDate, DaySummary> before = days.lowerEntry(date);
            if (before != null
                    && day.spot == before.getValue().spot
                    && day.longestVolume > 0
                    && day.longestVolume == before.getValue().longestVolume) {
                repeats.add(date);
            }
        });
        return 2 * repeats.size() < days.size() ? repeats : List.of();
    }
}
