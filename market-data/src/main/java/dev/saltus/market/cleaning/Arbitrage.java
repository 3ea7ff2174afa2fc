package dev.saltus.market.cleaning;

import dev.saltus.api.market.Quote;
import dev.saltus.api.pricing.OptionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds quotes that break the static bounds across strikes: a call's price must fall with the strike and a put's must
 * rise, by no more than the discounted step, and both must be convex. Buying is at the ask and selling at the bid.
 */
final class Arbitrage {
    private static final int NEIGHBOURS = 3;

    /** As a share of the strike: above rounding errors, below any tick. */
    private static final double TOLERANCE = 1e-9;

    private final List<Quote> remaining;

    private Arbitrage(List<Quote> quotes) {
        this.remaining = new ArrayList<>(quotes);
    }

    /** The quotes of one slice without which the others are free of arbitrage. */
    static List<Quote> offenders(List<Quote> slice) {
        return slice.stream()
                .sorted(Comparator.comparingDouble(Arbitrage::strike))
                .collect(Collectors.groupingBy(quote -> quote.contract().type(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(quotes -> new Arbitrage(quotes).removeOffenders().stream())
                .toList();
    }

    private List<Quote> removeOffenders() {
        List<Quote> offenders = new ArrayList<>();
        int last = 1;
        while (last < remaining.size()) {
            int first = breaksSpread(last) ? last - 1 : last > 1 && breaksButterfly(last) ? last - 2 : last;
            if (first == last) {
                last++;
            } else {
                int culprit = IntStream.rangeClosed(first, last)
                        .boxed()
                        .max(Comparator.comparingDouble(this::oddness))
                        .orElseThrow();
                offenders.add(remaining.remove(culprit));
                last = Math.max(culprit, 1);
            }
        }
        return offenders;
    }

    private boolean breaksSpread(int last) {
        Quote low = remaining.get(last - 1);
        Quote high = remaining.get(last);
        boolean calls = low.contract().type() == OptionType.CALL;
        Quote dear = calls ? low : high;
        Quote cheap = calls ? high : low;
        double step = low.contract().discount() * (strike(high) - strike(low));
        return Math.max(bid(cheap) - ask(dear), bid(dear) - ask(cheap) - step) > TOLERANCE * strike(high);
    }

    private boolean breaksButterfly(int last) {
        Quote low = remaining.get(last - 2);
        Quote middle = remaining.get(last - 1);
        Quote high = remaining.get(last);
        double share = (strike(middle) - strike(low)) / (strike(high) - strike(low));
        return bid(middle) - (1 - share) * ask(low) - share * ask(high) > TOLERANCE * strike(middle);
    }

    /** How far a quote's volatility lies from the line that its neighbours on the smile make, by medians. */
    private double oddness(int at) {
        List<Quote> near =
                remaining.subList(Math.max(at - NEIGHBOURS, 0), Math.min(at + NEIGHBOURS + 1, remaining.size()));
        double slope = Slice.median(IntStream.range(1, near.size())
                .mapToDouble(
                        i -> (near.get(i).impliedVolatility() - near.get(i - 1).impliedVolatility())
                                / (strike(near.get(i)) - strike(near.get(i - 1)))));
        Quote quote = remaining.get(at);
        double expected = Slice.median(near.stream()
                .filter(other -> other != quote)
                .mapToDouble(other -> other.impliedVolatility() + slope * (strike(quote) - strike(other))));
        return Math.abs(quote.impliedVolatility() - expected);
    }

    private static double strike(Quote quote) {
        return quote.contract().strike();
    }

    static double bid(Quote quote) {
        return quote.ask() > 0 ? (quote.bid() > 0 ? quote.bid() : 0) : quote.price();
    }

    static double ask(Quote quote) {
        return quote.ask() > 0 ? quote.ask() : quote.price();
    }
}
