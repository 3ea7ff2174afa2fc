package dev.saltus.api.market;

import dev.saltus.api.pricing.Contract;
import java.time.LocalDate;
import java.util.List;

/** The cleaned quotes of one day, ordered by maturity, root and strike. */
public record Surface(LocalDate date, List<Quote> quotes) implements Observations {
    public Surface {
        quotes = List.copyOf(quotes);
    }

    public List<Contract> contracts() {
        return quotes.stream().map(Quote::contract).toList();
    }

    @Override
    public int size() {
        return quotes.size();
    }
}
