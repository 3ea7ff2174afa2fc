package dev.saltus.market.table;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.saltus.market.table.Notation.DecimalMark;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one number, given its decimal mark. */
final class Numbers {
    private static final int LONGEST = 64;
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|\\b(USD|EUR|GBP|JPY|CHF|INR|CAD|AUD)\\b");
    private static final Pattern WITH_POINT = grammar("\\.", ",");
    private static final Pattern WITH_COMMA = grammar(",", "\\.");

    private Numbers() {}

    /** Groups are of three digits, but for India's pairs before the last. */
    private static Pattern grammar(String mark, String group) {
        String grouped = "[1-9]\\d{0,2}(?:G\\d{3})+|[1-9]\\d?(?:G\\d\\d)+G\\d{3}".replace("G", "[" + group + " '’]");
        return Pattern.compile("([-+]?) ?(" + grouped + "|\\d*)(?:" + mark + "(\\d*))?(?:[eE]([-+]?\\d{1,3}))? ?(%?)");
    }

    /** The finite number that a cell spells, or NaN. A percent sign divides by a hundred. */
    static double parse(String cell, DecimalMark mark) {
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        if (isPlain(cell, mark == DecimalMark.POINT ? '.' : ',')) {
            return NumberInput.parseDouble(mark == DecimalMark.POINT ? cell : cell.replace(',', '.'), true);
        }
        if (cell.chars().noneMatch(Character::isDigit)) {
            return Double.NaN;
        }
        Matcher number = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(undecorated(cell));
        if (!number.matches()) {
            return Double.NaN;
        }
        String whole = number.group(2).replaceAll("\\D", "");
        String fraction = Objects.toString(number.group(3), "");
        if (whole.isEmpty() && fraction.isEmpty()) {
            return Double.NaN;
        }
        int exponent = Integer.parseInt(Objects.toString(number.group(4), "0"))
                - 2 * number.group(5).length();
        double value = Double.parseDouble(number.group(1) + whole + "." + fraction + "e" + exponent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static boolean isPlain(String cell, char mark) {
        int digits = 0;
        int marks = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != mark || ++marks > 1) {
                return false;
            }
        }
        return digits > 0;
    }

    private static String undecorated(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        text = CURRENCY.matcher(text).replaceAll("").strip();
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    /** The only mark with which the cell is a number, if there is just one. */
    static @Nullable DecimalMark evidence(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return null;
        }
        boolean point = !Double.isNaN(parse(cell, DecimalMark.POINT));
        boolean comma = !Double.isNaN(parse(cell, DecimalMark.COMMA));
        return point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
