package dev.saltus.market.cleaning;

import dev.saltus.api.market.Quote;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.OptionType;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds quotes that break the static bound across expiries. At one ratio of strike to forward, a call's price as a
 * share of the discounted forward cannot fall with the maturity. Puts become calls by
 * parity. Prices are convex in the strike, so a chord between two later asks lies above the later price.
 */
final class CalendarSpreads {
    /** As a share of the forward: about the error of a forward from parity. */
    private static final double TOLERANCE = 1e-4;

    private CalendarSpreads() {}

    /** The quotes of one slice whose bid is above what the same option costs in a later slice. */
    static List<Quote> offenders(List<Quote> earlier, List<Quote> later) {
        NavigableMap<Double, Double> asks = new TreeMap<>();
        later.forEach(quote -> asks.merge(moneyness(quote), asCall(quote, Arbitrage.ask(quote)), Math::min));
        return earlier.stream()
                .filter(quote -> asCall(quote, Arbitrage.bid(quote)) - chord(asks, moneyness(quote)) > TOLERANCE)
                .toList();
    }

    /** Infinite beyond the quoted strikes. */
    private static double chord(NavigableMap<Double, Double> asks, double moneyness) {
        Map.Entry<Double, Double> low = asks.floorEntry(moneyness);
        Map.Entry<Double, Double> high = asks.ceilingEntry(moneyness);
        if (low == null || high == null) {
            return Double.POSITIVE_INFINITY;
        }
        double width = high.getKey() - low.getKey();
        double share = width > 0 ? (moneyness - low.getKey()) / width : 0;
        return (1 - share) * low.getValue() + share * high.getValue();
    }

    private static double moneyness(Quote quote) {
        return quote.contract().strike() / quote.contract().forward();
    }

    private static double asCall(Quote quote, double price) {
        Contract contract = quote.contract();
        double share = price / (contract.discount() * contract.forward());
        return contract.type() == OptionType.CALL ? share : share + 1 - moneyness(quote);
    }
}
