package dev.saltus.app.price;

import dev.saltus.api.InputException;
import dev.saltus.api.pricing.Contract;
import dev.saltus.app.table.Format;
import dev.saltus.app.table.RowWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values the option that a command line describes. */
public final class OneOption {
    private static final int DIGITS = 10;

    private OneOption() {}

    /**
     * Prints the result: for a reader one line a figure, and else one row like those of a file.
     *
     * @return whether the status is {@code ok}
     * @throws InputException if the option or the model is ill described, or a market price has no volatility
     */
    public static boolean print(Desk desk, Map<Column, String> given, Format format, Writer out, PrintWriter err) {
        Entry entry = Entry.of(given);
        Order order = entry.order();
        boolean modelled = !entry.text(Column.MODEL).isEmpty();
        if (modelled) {
            Valuer valuer = desk.valuer(entry);
            valuer.model().process(valuer.values());
        }
        Valuation valuation = desk.withDetails().answer(List.of(entry)).get(0).valuation();
        if (!modelled && !valuation.ok()) {
            throw new InputException(valuation.status());
        }
        order.underlying().doubt().ifPresent(doubt -> err.println("warning: " + doubt));
        if (format == Format.TABLE) {
            describe(order, valuation, out);
        } else {
            tabulate(entry, order, valuation, format, out);
        }
        return valuation.ok();
    }

    private static void describe(Order order, Valuation valuation, Writer out) {
        Contract contract = order.contract();
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("price", valuation.price());
        figures.put("implied_vol", valuation.impliedVol());
        figures.putAll(valuation.figures());
        figures.put("forward", contract.forward());
        figures.put("rate", contract.market().rate());
        figures.put(
                "dividend",
                order.underlying().isFuture() ? Double.NaN : contract.market().dividend());
        try (RowWriter lines =
                Format.TABLE.open(out, List.of("option", order.terms().describe()))) {
            figures.forEach((name, value) -> {
                if (!Double.isNaN(value)
                        && (Double.isFinite(value) || valuation.figures().containsKey(name))) {
                    lines.add(name, rounded(value, DIGITS));
                }
            });
            if (Double.isFinite(valuation.error())) {
                lines.add("pricer", valuation.pricer());
                lines.add("error", rounded(valuation.error(), 2));
            }
            lines.add("status", valuation.status());
        }
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** The rate and the dividend are those in force, which a future may have implied. */
    private static void tabulate(Entry entry, Order order, Valuation valuation, Format format, Writer out) {
        Contract contract = order.contract();
        Map<String, Object> inputs = new LinkedHashMap<>();
        for (Column column : Column.values()) {
            String text = entry.text(column);
            if (column.compareTo(Column.DIVIDEND) <= 0 || !text.isEmpty()) {
                inputs.put(column.title(), text);
            }
        }
        inputs.put(Column.SPOT.title(), contract.market().spot());
        inputs.put(Column.STRIKE.title(), contract.strike());
        inputs.put(Column.MATURITY.title(), contract.maturity());
        inputs.put(Column.RATE.title(), contract.market().rate());
        inputs.put(Column.DIVIDEND.title(), contract.market().dividend());
        List<String> columns = new ArrayList<>(inputs.keySet());
        columns.addAll(Valuation.COLUMNS);
        columns.addAll(valuation.figures().keySet());
        try (RowWriter rows = format.open(out, columns)) {
            rows.add(valuation.cells(
                    List.copyOf(inputs.values()), valuation.figures().keySet()));
        }
    }
}
