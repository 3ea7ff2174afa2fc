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
 * @param minDelta how near Black's delta may come to 0 or ±1, in a chain that has bids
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
        double maxSpread,
        double minDelta) {

    /**
     * Four days, because on a Friday that drops Monday's expiry, which has a single session left. Beyond a quarter of
     * one delta the quotes are a tick or two whatever the strike, and their volatilities describe the tick.
     */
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
            Double.POSITIVE_INFINITY,
            0.0025);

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
            Double.POSITIVE_INFINITY,
            0);

    public Filters {
        Interval.NON_NEGATIVE.require("minVolume", minVolume);
        Interval.closed(0, 0.5).require("minDelta", minDelta);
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
