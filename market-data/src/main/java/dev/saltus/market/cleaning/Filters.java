package dev.saltus.market.cleaning;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.pricing.OptionType;
import org.jspecify.annotations.Nullable;

/**
 * Which valid quotes to keep.
 *
 * @param requireBid drops a quote that nobody bids for, in a chain that has bids
 * @param dropCrossed drops a quote whose bid is above its ask
 * @param dropArbitrage drops a quote whose bid or ask could be traded against its neighbours for a sure profit
 * @param days the calendar days to expiry
 * @param moneyness the strike over the forward
 * @param spotOverStrike moneyness as some studies measure it
 * @param type the only type to keep; null for both
 * @param maxSpread the widest spread, as a share of the middle
 */
public record Filters(
        InTheMoney inTheMoney,
        boolean requireBid,
        boolean dropCrossed,
        boolean dropArbitrage,
        Interval days,
        Interval moneyness,
        Interval spotOverStrike,
        @Nullable OptionType type,
        double minVolume,
        double maxSpread) {

    /** Four days, because on a Friday that drops Monday's expiry, which has a single session left. */
    public static final Filters DEFAULT = new Filters(
            InTheMoney.AUTO,
            true,
            true,
            true,
            Interval.closed(4, Double.POSITIVE_INFINITY),
            Interval.POSITIVE,
            Interval.POSITIVE,
            null,
            0,
            Double.POSITIVE_INFINITY);

    /** Keeps every quote that has a price, a forward and an implied volatility. */
    public static final Filters ALL_QUOTES = new Filters(
            InTheMoney.KEEP,
            false,
            false,
            false,
            Interval.NON_NEGATIVE,
            Interval.POSITIVE,
            Interval.POSITIVE,
            null,
            0,
            Double.POSITIVE_INFINITY);

    public Filters {
        Interval.NON_NEGATIVE.require("minVolume", minVolume);
        if (!(maxSpread > 0)) {
            throw new InputException("maxSpread must be greater than 0, but is " + maxSpread);
        }
    }

    /** What becomes of options in the money. */
    public enum InTheMoney {
        /** They are dropped where the expiry has both calls and puts to choose from. */
        AUTO,
        DROP,
        KEEP
    }
}
