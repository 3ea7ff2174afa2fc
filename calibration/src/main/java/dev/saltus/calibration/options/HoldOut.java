package dev.saltus.calibration.options;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Quote;
import dev.saltus.api.market.Surface;
import dev.saltus.api.pricing.Pricer;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which quotes a fold hides from the fit, in order to judge it on them. */
public enum HoldOut {
    /** Every n-th strike of each expiry. A call and a put at one strike say the same, so they go together. */
    STRIKES,
    /** Every n-th expiry, whole. */
    EXPIRIES;

    /**
     * Values each quote with a fit that did not see it. Those fits start from the full one and may price
     * roughly, since only their estimates are used.
     *
     * @param folds at least two; fewer are used if there are fewer strikes or expiries
     * @return a valuation for each of the request's quotes, in their order
     * @throws InputException if a fold leaves too few quotes, or its fit fails
     */
    public List<Valuation> value(Calibrator calibrator, FitRequest request, Fit full, int folds) {
        Interval.closed(2, Double.POSITIVE_INFINITY).require("folds", folds);
        List<Quote> quotes = Quotes.of(request);
        int[] groups = groups(quotes);
        double rough = new SearchSpace(request.candidate()).roughTolerance();
        Valuation[] valuations = new Valuation[quotes.size()];
        IntStream.range(0, folds).parallel().forEach(fold -> {
            Map<Boolean, List<Integer>> hidden = IntStream.range(0, groups.length)
                    .boxed()
                    .collect(Collectors.partitioningBy(i -> groups[i] % folds == fold));
            List<Integer> test = hidden.getOrDefault(true, List.of());
            if (!test.isEmpty()) {
                FitRequest training = restrict(request, hidden.getOrDefault(false, List.of()));
                Fit fit = calibrator.fit(training.withStart(full.values())
                        .withSettings(request.settings().with(Pricer.TOLERANCE, rough)));
                if (!fit.ok()) {
                    throw new InputException("the fit to a fold failed: " + fit.status());
                }
                Iterator<Valuation> valued =
                        Valuation.of(restrict(request, test), fit.values()).iterator();
                test.forEach(i -> valuations[i] = valued.next());
            }
        });
        return List.of(valuations);
    }

    /** Numbers the strikes or expiries in order. Strikes count on across expiries, so that no fold takes all wings. */
    private int[] groups(List<Quote> quotes) {
        Function<Quote, Double> strike =
                quote -> this == STRIKES ? quote.contract().strike() : 0;
        Comparator<Quote> order = Comparator.comparing(Quote::expiry).thenComparing(strike);
        TreeMap<Quote, Integer> numbers = new TreeMap<>(order);
        quotes.stream().sorted(order).forEach(quote -> numbers.putIfAbsent(quote, numbers.size()));
        return quotes.stream().mapToInt(quote -> numbers.getOrDefault(quote, 0)).toArray();
    }

    private static FitRequest restrict(FitRequest request, List<Integer> positions) {
        Surface surface = (Surface) request.data();
        return request.withData(new Surface(
                surface.date(), positions.stream().map(surface.quotes()::get).toList()));
    }
}
