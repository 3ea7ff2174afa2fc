package dev.saltus.market.chain;

import dev.saltus.api.market.PriceSeries;
import dev.saltus.api.pricing.OptionType;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A listed option.
 *
 * @param root the series' root symbol, or empty
 * @param expiry as the file has it
 * @param settlement when its payoff is fixed, on the market's clock: at 16:00 on the expiry unless a convention says
 *     otherwise
 * @param type null in a table of implied volatilities that does not say
 */
public record Listing(
        String root,
        LocalDate expiry,
        LocalDateTime settlement,
        @Nullable OptionType type,
        double strike) {
    static final double SECONDS_A_YEAR = 365 * 86_400.0;

    /** The years (ACT/365) from a time on the market's clock to the settlement. */
    public double maturityAt(LocalDateTime time) {
        return (PriceSeries.secondsOf(settlement) - PriceSeries.secondsOf(time)) / SECONDS_A_YEAR;
    }
}
