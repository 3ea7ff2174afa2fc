package dev.saltus.calibration.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists as they read in a sentence. */
final class Words {
    private Words() {}

    static String number(double x) {
        if (!Double.isFinite(x)) {
            return Double.toString(x);
        }
        BigDecimal rounded = new BigDecimal(x, new MathContext(Math.abs(x) < 100 ? 3 : 6)).stripTrailingZeros();
        return Math.abs(x) < 1e-5 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }

    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
