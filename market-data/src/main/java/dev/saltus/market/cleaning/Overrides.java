package dev.saltus.market.cleaning;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.market.chain.Carry;
import dev.saltus.market.rates.Rates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the underlying. It counts before the file and before put-call parity.
 *
 * @param carry for every expiry; NaN where nothing is said
 * @param forwards by expiry, before the forward of {@code carry}
 * @param rates by date and maturity, where {@code carry} has no rate
 */
public record Overrides(
        Carry carry,
        Map<LocalDate, Double> forwards,
        @Nullable Rates rates) {
    public static final Overrides NONE = new Overrides(Carry.UNKNOWN, Map.of(), null);

    public Overrides {
        forwards = Map.copyOf(forwards);
        requirePositive("spot", carry.spot());
        requirePositive("forward", carry.forward());
        requirePositive("discount", carry.discount());
        forwards.forEach((expiry, forward) -> Interval.POSITIVE.require("the forward of " + expiry, forward));
        requireDecimal("rate", carry.rate());
        requireDecimal("dividend", carry.dividend());
    }

    private static void requirePositive(String name, double value) {
        if (!Double.isNaN(value)) {
            Interval.POSITIVE.require(name, value);
        }
    }

    private static void requireDecimal(String name, double value) {
        if (Math.abs(value) >= 1) {
            throw new InputException(
                    "a " + name + " of " + value + " looks like a percentage; it must be a decimal, so "
                            + (Double.isFinite(value)
                                    ? "write " + BigDecimal.valueOf(value).movePointLeft(2) + " for " + value + "%"
                                    : "less than 1"));
        }
    }
}
