package dev.saltus.market.cleaning;

import dev.saltus.market.chain.OptionQuote;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A quote that is not fitted, and why. */
public record DroppedQuote(OptionQuote quote, Reason reason) {
    /** The first check that a quote failed. */
    public enum Reason {
        SUPERSEDED("a later quote of the same contract", null),
        EXPIRED("expired", null),
        ADJUSTED("adjusted contract", null),
        NO_PRICE("no price", null),
        ZERO_WEIGHT("zero weight", null),
        OTHER_TYPE("other type", "type"),
        TOO_NEAR("about to expire", "minDays"),
        TOO_FAR("too long to expiry", "maxDays"),
        CROSSED("bid above ask", "dropCrossed"),
        NO_BID("no bid", "requireBid"),
        IN_THE_MONEY("in the money", "inTheMoney"),
        MONEYNESS("outside the moneyness range", "moneyness"),
        VOLUME("too little volume", "minVolume"),
        SPREAD("spread too wide", "maxSpread"),
        OUT_OF_BOUNDS("price outside the arbitrage bounds", null),
        DELTA("too far from the money", "minDelta"),
        ARBITRAGE("arbitrage against neighbouring strikes", "dropArbitrage");

        private final String words;
        private final @Nullable String filter;

        Reason(String words, @Nullable String filter) {
            this.words = words;
            this.filter = filter;
        }

        /** The filter that drops such quotes; empty where they are not valid, whatever the filters. */
        Optional<String> filter() {
            return Optional.ofNullable(filter);
        }

        /** The reason in a few words. */
        @Override
        public String toString() {
            return words;
        }
    }
}
