package dev.saltus.market.chain;

import java.time.LocalDate;
import java.util.List;

/** The quotes of one underlying on one date, in the order in which they were read. */
public record Chain(LocalDate date, Exercise exercise, List<OptionQuote> quotes) {
    public Chain {
        quotes = List.copyOf(quotes);
    }
}
