package dev.saltus.market.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The time zones that files name after a time. */
final class Zones {
    private static final Map<String, String> ABBREVIATIONS = Map.ofEntries(
            Map.entry("ET", "America/New_York"),
            Map.entry("EST", "-05:00"),
            Map.entry("EDT", "-04:00"),
            Map.entry("CT", "America/Chicago"),
            Map.entry("CST", "-06:00"),
            Map.entry("CDT", "-05:00"),
            Map.entry("MST", "-07:00"),
            Map.entry("MDT", "-06:00"),
            Map.entry("PT", "America/Los_Angeles"),
            Map.entry("PST", "-08:00"),
            Map.entry("PDT", "-07:00"),
            Map.entry("BST", "+01:00"),
            Map.entry("CET", "+01:00"),
            Map.entry("CEST", "+02:00"),
            Map.entry("IST", "+05:30"),
            Map.entry("HKT", "+08:00"),
            Map.entry("JST", "+09:00"));

    private Zones() {}

    /** The zone of an abbreviation, an offset or a region; null if there is none. */
    static @Nullable ZoneId named(@Nullable String name) {
        if (name == null) {
            return null;
        }
        String id = name.contains("/") ? name : name.toUpperCase(Locale.ROOT);
        try {
            return ZoneId.of(ABBREVIATIONS.getOrDefault(id, id.replaceFirst("([-+])(\\d:)", "$10$2")));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
