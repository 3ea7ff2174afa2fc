package dev.saltus.market.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about how a file is written. Whatever is null is found from the file.
 *
 * @param sheet the name of the one sheet to read from a workbook
 */
public record Notation(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimal,
        @Nullable Charset encoding,
        @Nullable String sheet) {
    /** Leaves everything to the file. */
    public static final Notation DETECT = new Notation(null, null, null, null);

    /** What 01/02/2024 means. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** The sign between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }
}
