package dev.saltus.market.chain;

import java.time.LocalDateTime;

/**
 * One quote as it was read. Prices are in the currency of the strike; whatever the file does not give is NaN.
 *
 * @param time on the market's clock; 16:00 where the file gives only the date
 * @param maturity years (ACT/365) to settlement; not positive once the option has expired
 * @param price the file's own price: a middle, a settlement or the last trade
 * @param impliedVolatility read only from files that have no prices
 * @param weight 1 unless the file has a column of weights
 */
public record OptionQuote(
        LocalDateTime time,
        Listing listing,
        double maturity,
        double bid,
        double ask,
        double price,
        double impliedVolatility,
        double volume,
        double weight,
        Carry carry) {

    /** The middle of the bid and the ask; NaN without an ask. A missing bid counts as zero. */
    public double middle() {
        return ask > 0 ? (ask + (bid > 0 ? bid : 0)) / 2 : Double.NaN;
    }

    public OptionQuote withPrices(double newBid, double newAsk, double newPrice) {
        return new OptionQuote(
                time, listing, maturity, newBid, newAsk, newPrice, impliedVolatility, volume, weight, carry);
    }
}
