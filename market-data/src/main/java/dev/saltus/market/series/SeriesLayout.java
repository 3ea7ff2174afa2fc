package dev.saltus.market.series;

import dev.saltus.api.InputException;
import dev.saltus.market.chain.ChainSource;
import dev.saltus.market.reading.Aliases;
import dev.saltus.market.reading.Columns;
import dev.saltus.market.reading.ReadOptions;
import dev.saltus.market.reading.ReadingLog;
import dev.saltus.market.reading.TimeReader;
import dev.saltus.market.reading.Underlyings;
import dev.saltus.market.table.Cells;
import dev.saltus.market.table.NumberColumn;
import dev.saltus.market.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The columns of a table of prices.
 *
 * @param volume −1 if there is none, and likewise {@code ask}, {@code symbol} and {@code zone}
 * @param ask with it, {@code price} is the bid, and the middle is taken
 */
record SeriesLayout(TimeReader time, int price, int ask, int volume, int symbol, int zone, boolean adjusted) {
    private static final List<String> ROLES = List.of("time", "date", "clock", "price", "volume", "underlying");
    private static final Aliases ADJUSTED = Aliases.of("adj_close adjusted_close close_adj adjusted adj_close_price");
    private static final Aliases PRICE = Aliases.of("""
            close close/last close_price closing_price px_last last last_price dlyclose price prc dlyprc settle
            settlement mid midpoint zamkniecie schluss schlusskurs zuletzt kurs cloture dernier cierre ultimo chiusura
            fechamento slot закрытие цена 收盘 收盘价 終値 종가 c value level index_value spot obs_value""");
    private static final Aliases VOLUME =
            Aliases.of("volume vol shares_traded px_volume wolumen volumen volumi объем 成交量 v tickvol size");
    private static final Aliases SYMBOL = Aliases.of("symbol ticker underlying instrument ric permno secid");
    private static final Aliases NOT_A_CLOSE = Aliases.of("open high low return returns ret log_return change");
    private static final int BAR_COLUMNS = 4;

    static SeriesLayout of(Table table, ReadOptions options, Underlyings underlyings, ReadingLog log) {
        if (ChainSource.recognises(table) && options.columns().isEmpty()) {
            throw new InputException("this is an option chain, where a price series is needed");
        }
        Map<String, Integer> chosen = Columns.chosen(table, options, ROLES);
        TimeReader time =
                TimeReader.of(table, chosen, log).orElseThrow(() -> Columns.missing(table, "dates or times", "time"));
        int[] values = time.valueColumns(table).toArray();
        int price = chosen.containsKey("price") ? chosen.get("price") : named(table, values, underlyings, log);
        int ask = price < 0 && table.column("bid") >= 0 ? table.column("ask") : -1;
        if (price < 0) {
            price = ask >= 0 ? table.column("bid") : unnamed(table, values, options, log);
        }
        log.used("price", (ask < 0 ? "" : "the middle of " + table.describe(ask) + " and ") + table.describe(price));
        int volume = chosen.getOrDefault("volume", volume(table, values, price));
        if (volume >= 0) {
            log.used("volume", table.describe(volume));
        }
        int symbol = chosen.getOrDefault(
                "underlying", SYMBOL.columns(table.header()).findFirst().orElse(-1));
        int zone = Aliases.of("exchangeTimezoneName")
                .columns(table.header())
                .findFirst()
                .orElse(-1);
        return new SeriesLayout(
                time,
                price,
                ask,
                volume,
                symbol,
                zone,
                ADJUSTED.matches(table.header().get(price)));
    }

    private static int named(Table table, int[] values, Underlyings underlyings, ReadingLog log) {
        int best = IntStream.concat(ADJUSTED.columns(table.header()), PRICE.columns(table.header()))
                .filter(column -> Arrays.binarySearch(values, column) >= 0)
                .findFirst()
                .orElse(-1);
        if (best < 0) {
            return -1;
        }
        String name = table.header().get(best);
        if (ADJUSTED.matches(name)) {
            log.note("the prices are the adjusted closes, which count dividends and splits; for others, give"
                    + " --column price=NAME");
        }
        // A download of several tickers repeats each name, and has the tickers in a row of their own.
        int[] namesakes = Arrays.stream(values)
                .filter(column -> table.header().get(column).equals(name))
                .toArray();
        int[] kept = Arrays.stream(namesakes)
                .filter(column -> namesakes.length == 1 || underlyings.accepts(label(table, column)))
                .toArray();
        return kept.length > 0 ? kept[0] : best;
    }

    private static String label(Table table, int column) {
        return table.titles().stream()
                .map(row -> row.text(column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static int unnamed(Table table, int[] values, ReadOptions options, ReadingLog log) {
        if (!table.hasHeader() && values.length >= BAR_COLUMNS && areBars(table, values)) {
            log.note("there is no header; the columns behave as open, high, low and close");
            return values[BAR_COLUMNS - 1];
        }
        List<String> wanted = options.underlying().stream().map(Cells::key).toList();
        int[] candidates = Arrays.stream(values)
                .filter(column -> !VOLUME.matches(table.header().get(column)))
                .filter(column -> !NOT_A_CLOSE.matches(table.header().get(column)))
                .toArray();
        if (candidates.length == 1 && table.header().stream().noneMatch(NOT_A_CLOSE::matches)) {
            return candidates[0];
        }
        return Arrays.stream(candidates)
                .filter(column -> wanted.contains(Cells.key(table.header().get(column))))
                .findFirst()
                .orElseThrow(() -> Columns.missing(table, "the closing price of one underlying", "price"));
    }

    private static boolean areBars(Table table, int[] values) {
        List<NumberColumn> columns = Arrays.stream(values)
                .limit(BAR_COLUMNS)
                .mapToObj(table::numbers)
                .toList();
        long orderly = table.sample().stream()
                .map(row -> columns.stream()
                        .mapToDouble(column -> column.readOrNaN(row))
                        .toArray())
                .filter(bar -> bar[1] >= Math.max(bar[0], bar[3]) && bar[2] <= Math.min(bar[0], bar[3]))
                .count();
        return orderly >= 0.9 * table.sample().size();
    }

    private static int volume(Table table, int[] values, int price) {
        if (!table.hasHeader()) {
            return values.length > BAR_COLUMNS && price == values[BAR_COLUMNS - 1] ? values[BAR_COLUMNS] : -1;
        }
        int[] named = VOLUME.columns(table.header()).toArray();
        return Arrays.stream(named)
                .filter(column -> label(table, column).equals(label(table, price)))
                .findFirst()
                .orElse(named.length > 0 ? named[0] : -1);
    }
}
