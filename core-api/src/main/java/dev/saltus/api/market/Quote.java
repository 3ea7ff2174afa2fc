package dev.saltus.api.market;

import dev.saltus.api.pricing.Contract;
import java.time.LocalDate;

/**
 * A cleaned quote for a European option. Prices are present values; what the source did not give is NaN.
 *
 * @param root the series' root symbol, or empty
 * @param price the price to fit: the middle of the bid and the ask, where there are both
 * @param impliedVolatility Black's volatility of {@code price}
 * @param weight the user's weight for this quote in a fit; 1 by default
 */
public record Quote(
        String root,
        LocalDate expiry,
        Contract contract,
        double price,
        double impliedVolatility,
        double bid,
        double ask,
        double volume,
        double weight) {
    public Quote withWeight(double other) {
        return new Quote(root, expiry, contract, price, impliedVolatility, bid, ask, volume, other);
    }
}
