package dev.saltus.market.rates;

import dev.saltus.api.InputException;
import dev.saltus.market.reading.Aliases;
import dev.saltus.market.reading.ReadingLog;
import dev.saltus.market.reading.Tenors;
import dev.saltus.market.table.NumberColumn;
import dev.saltus.market.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column of rates.
 *
 * @param maturity in years, where the column's name gives it; else NaN
 * @param divisor 100 for percent, else 1
 */
record RateColumn(NumberColumn numbers, double maturity, Basis basis, double divisor) {
    private static final Aliases NAMES = Aliases.of("""
            rate zero_rate interest_rate risk_free_rate risk_free yield zero_yield spot_rate rf r zins
            dff effr fedfunds sofr estr sonia iudsoia iudbedr""");

    /** Central banks spell a series' name out, or put it in a longer code. */
    private static final Pattern DESCRIBED =
            Pattern.compile("(?i)(short-term|interest) rate|yield curve|euribor|libor");

    /** The St. Louis Fed's Treasury series: DGS1MO and DGS10 are yields, DTB3 and DTB4WK are bills. */
    private static final Pattern FRED = Pattern.compile("(?i)[DW]?(GS|TB)(\\d+)(MO|WK|YR|MS)?");

    /** A rate above this is hardly a decimal. */
    private static final double LARGEST_DECIMAL = 0.25;

    /** How a quoted figure relates to a continuous rate. */
    enum Basis {
        CONTINUOUS("the rates are taken as continuously compounded"),
        TREASURY_YIELD("Treasury yields compound twice a year; they are converted, and taken as zero rates"),
        BILL_DISCOUNT("bill rates are discounts on a 360-day year; they are converted to continuous rates");

        private final String note;

        Basis(String note) {
            this.note = note;
        }
    }

    static boolean recognises(Table table) {
        return table.column("close") < 0
                && table.column("price") < 0
                && named(table).findAny().isPresent();
    }

    /** The columns whose names give a tenor, or else the best whose name says that it is a rate. */
    static IntStream named(Table table) {
        int[] tenors = IntStream.range(0, table.header().size())
                .filter(column -> !Double.isNaN(tenor(table.header().get(column))))
                .toArray();
        IntStream described = IntStream.range(0, table.header().size())
                .filter(column -> DESCRIBED.matcher(table.header().get(column)).find());
        return tenors.length > 0
                ? Arrays.stream(tenors)
                : IntStream.concat(NAMES.columns(table.header()), described).limit(1);
    }

    private static double tenor(String name) {
        Matcher fred = FRED.matcher(name);
        if (!fred.matches()) {
            return Tenors.years(name.replaceFirst("\\s*[(\\[].*", ""));
        }
        String usualUnit = fred.group(1).equalsIgnoreCase("GS") ? "y" : "m";
        return Tenors.years(
                fred.group(2) + Objects.toString(fred.group(3), usualUnit).charAt(0));
    }

    static List<RateColumn> of(Table table, int[] columns, RateUnit unit, ReadingLog log) {
        double divisor = unit == RateUnit.AUTO ? divisor(table, columns, log) : unit == RateUnit.PERCENT ? 100 : 1;
        List<RateColumn> rates = new ArrayList<>();
        for (int column : columns) {
            NumberColumn numbers = table.numbers(column);
            String name = table.header().get(column);
            log.note(basis(name).note);
            rates.add(new RateColumn(numbers, tenor(name), basis(name), numbers.hasPercentSigns() ? 1 : divisor));
        }
        return rates;
    }

    private static Basis basis(String name) {
        Matcher fred = FRED.matcher(name);
        if (fred.matches()) {
            return fred.group(1).equalsIgnoreCase("TB") ? Basis.BILL_DISCOUNT : Basis.TREASURY_YIELD;
        }
        return name.matches("(?i)\\d+ (Mo|Yr)|1.5 Month") ? Basis.TREASURY_YIELD : Basis.CONTINUOUS;
    }

    private static double divisor(Table table, int[] columns, ReadingLog log) {
        String name = table.header().get(columns[0]);
        List<NumberColumn> numbers =
                Arrays.stream(columns).mapToObj(table::numbers).toList();
        if (basis(name) != Basis.CONTINUOUS
                || name.matches("(?i).*(%|percent|pct).*")
                || numbers.get(0).hasPercentSigns()) {
            log.note("the rates are in percent");
            return 100;
        }
        double[] largest = {0};
        table.forEachRow(row -> numbers.stream()
                .mapToDouble(column -> Math.abs(column.readOrNaN(row)))
                .filter(size -> size > largest[0])
                .forEach(size -> largest[0] = size));
        boolean percent = largest[0] > LARGEST_DECIMAL;
        log.doubt("the rates reach " + largest[0] + ", so they were read as " + (percent ? "percent" : "decimals")
                + "; to settle it, give --rate-unit percent or --rate-unit decimal");
        return percent ? 100 : 1;
    }

    double continuous(double quoted) {
        double rate = quoted / divisor;
        if (!(Math.abs(rate) <= 1)) {
            throw new InputException("a rate of " + quoted + " would be " + Math.round(100 * rate)
                    + "% a year; if the file is in percent, give --rate-unit percent");
        }
        return switch (basis) {
            case CONTINUOUS -> rate;
            case TREASURY_YIELD -> 2 * Math.log1p(rate / 2);
            case BILL_DISCOUNT -> -Math.log1p(-rate * maturity * Tenors.DAYS_A_YEAR / 360) / maturity;
        };
    }
}
