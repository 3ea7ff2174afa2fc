package dev.saltus.market.chain;

import dev.saltus.api.pricing.OptionType;
import dev.saltus.market.table.Cells;
import org.jspecify.annotations.Nullable;

/** The keywords in a chain's cells. */
final class Words {
    private Words() {}

    static @Nullable OptionType type(String cell) {
        return switch (cell.length() == 1 || cell.equals("call") || cell.equals("put") ? cell : Cells.key(cell)) {
            case "C", "c", "call", "calls", "ce", "ca", "calloption" -> OptionType.CALL;
            case "P", "p", "put", "puts", "pe", "pa", "putoption" -> OptionType.PUT;
            default -> null;
        };
    }

    static Exercise exercise(String cell) {
        return switch (Cells.key(cell)) {
            case "e", "eu", "euro", "european" -> Exercise.EUROPEAN;
            case "a", "amer", "american" -> Exercise.AMERICAN;
            default -> Exercise.UNKNOWN;
        };
    }
}
