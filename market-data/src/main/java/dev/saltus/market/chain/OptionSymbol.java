package dev.saltus.market.chain;

import dev.saltus.api.pricing.OptionType;
import dev.saltus.market.table.Cells;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an option's symbol says about it. */
record OptionSymbol(String root, LocalDate expiry, OptionType type, double strike, Venue venue) {
    private static final String MONTHS = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";
    private static final int SHORTEST = 10;
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 80;

    private enum Spelling {
        /** SPXW240315C04500000, with Polygon's prefix or the OCC's padding. */
        OCC(Venue.US, "(?:O:)?ROOT *YY(?<month>\\d\\d)DDTYPE(?<strike>\\d{8})"),
        /** .SPXW240315C4500, as brokers shorten it. */
        BROKER(Venue.US, "[.-]?ROOT ?YY(?<month>\\d\\d)DDTYPESTRIKE"),
        /** SPXW_031524C4500. */
        AMERITRADE(Venue.US, "ROOT_(?<month>\\d\\d)DDYYTYPESTRIKE"),
        /** $SPX|20240315|4500.00C; a W marks the weekly series. */
        BARCHART(Venue.US, "\\$?ROOT\\|20YY(?<month>\\d\\d)DD\\|STRIKE(?<weekly>W?)TYPE"),
        /** 11 Jan 1075.00 (SPXW1128A1075-E), where the letter gives both month and type. */
        OLD_CBOE(Venue.US, "\\d\\d \\w{3} STRIKE \\(ROOTYYDD(?<type>(?<month>[A-X]))[\\d.]+(?:-\\w+)?\\)"),
        /** SPX US 03/15/24 C4500 Index. */
        BLOOMBERG(Venue.OTHER, "ROOT(?: [A-Z]{2})? (?<month>\\d\\d?)/(?<day>\\d\\d?)/YY TYPESTRIKE(?: \\w+)?"),
        /** SPX 03/15/2024 4500.00 C. */
        SCHWAB(Venue.US, "\\$?ROOT (?<month>\\d\\d)/DD/20YY STRIKE TYPE"),
        /** SPX 15MAR24 4500 C. */
        INTERACTIVE_BROKERS(Venue.OTHER, "ROOT DD(?<month>[A-Z]{3})YY STRIKE TYPE"),
        /** BTC-5JUN20-6750-P, at Deribit and Bybit. */
        DERIBIT(Venue.CRYPTO, "(?<root>[A-Z_]+)-(?<day>\\d\\d?)(?<month>[A-Z]{3})YY-STRIKE-TYPE(?:-USD[TC])?"),
        /** BTC-240329-60000-C, at Binance and OKX. */
        BINANCE(Venue.CRYPTO, "ROOT(?:-USD[TC]?)?-YY(?<month>\\d\\d)DD-STRIKE-TYPE");

        private final Venue venue;
        private final Pattern pattern;

        Spelling(Venue venue, String template) {
            this.venue = venue;
            this.pattern = Pattern.compile(template.replace("ROOT", "(?<root>[A-Z][A-Z0-9.]{0,7}?)")
                    .replace("YY", "(?<year>\\d\\d)")
                    .replace("DD", "(?<day>\\d\\d)")
                    .replace("TYPE", "(?<type>[CP])")
                    .replace("STRIKE", "(?<strike>\\d+(?:\\.\\d+)?)"));
        }

        OptionSymbol read(Matcher symbol) {
            int year = Integer.parseInt(symbol.group("year"));
            LocalDate expiry = LocalDate.of(
                    year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900),
                    month(symbol.group("month")),
                    Integer.parseInt(symbol.group("day")));
            return new OptionSymbol(
                    symbol.group("root") + (this == BARCHART ? symbol.group("weekly") : ""),
                    expiry,
                    symbol.group("type").charAt(0) < 'M' ? OptionType.CALL : OptionType.PUT,
                    Cells.number(symbol.group("strike")) / (this == OCC ? 1000 : 1),
                    venue);
        }
    }

    /** Null if the cell is no option's symbol. */
    static @Nullable OptionSymbol parse(String cell) {
        if (cell.length() < SHORTEST || cell.length() > LONGEST) {
            return null;
        }
        String upper = cell.toUpperCase(Locale.ROOT);
        for (Spelling spelling : Spelling.values()) {
            Matcher symbol = spelling.pattern.matcher(upper);
            if (symbol.matches()) {
                try {
                    return spelling.read(symbol);
                } catch (DateTimeException e) {
                    return null;
                }
            }
        }
        return null;
    }

    private static int month(String text) {
        return switch (text.length() == 3 || Character.isLetter(text.charAt(0)) ? text.length() : 0) {
            case 1 -> (text.charAt(0) - 'A') % 12 + 1;
            case 3 -> MONTHS.indexOf(text) % 3 == 0 ? MONTHS.indexOf(text) / 3 + 1 : 0;
            default -> Integer.parseInt(text);
        };
    }
}
