package dev.saltus.benchmarks;

import dev.saltus.api.Plugins;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.testing.ReferencePrice;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Calls at eight expiries by fifty strikes, with one model's reference prices.
 *
 * @param contracts by expiry, then by strike
 */
record StandardSurface(Model model, Values values, List<Contract> contracts, List<Double> references) {
    static final int STRIKES = 50;

    private static final int VARIATIONS = 1024;

    static StandardSurface of(String modelId) {
        Model model = Plugins.load().model(modelId);
        List<ReferencePrice> rows = ReferencePrice.standardSurface().stream()
                .filter(row -> row.modelId().equals(modelId))
                .toList();
        return new StandardSurface(
                model,
                rows.get(0).values(model),
                rows.stream().map(ReferencePrice::contract).toList(),
                rows.stream().map(ReferencePrice::price).toList());
    }

    /** Other values at each call, with every parameter within 5% of the reference's, so that no cache can answer. */
    Supplier<Values> varying() {
        return varying(model, values);
    }

    static Supplier<Values> varying(Model model, Values around) {
        Random random = new Random(1);
        Values[] variations = new Values[VARIATIONS];
        for (int i = 0; i < VARIATIONS; i++) {
            double[] varied = around.toArray();
            for (int p = 0; p < varied.length; p++) {
                varied[p] *= random.nextDouble(0.95, 1.05);
            }
            variations[i] = Values.of(model, varied);
        }
        int[] calls = {0};
        return () -> variations[calls[0]++ & VARIATIONS - 1];
    }

    /** The largest error of these prices, as a share of spot. */
    double largestError(IntToDoubleFunction price) {
        return IntStream.range(0, contracts.size())
                .mapToDouble(i -> Math.abs(price.applyAsDouble(i) - references.get(i))
                        / contracts.get(i).market().spot())
                .max()
                .orElseThrow();
    }
}
