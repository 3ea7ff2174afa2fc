package dev.saltus.api.pricing;

import dev.saltus.api.model.PriceProcess;
import java.util.Map;

/** A pricer bound to a list of contracts. It may keep tables and scratch space, so one thread uses it at a time. */
@FunctionalInterface
public interface PreparedPricer {
    /** Sets every entry of {@code out}, in the order of the contracts, for a process that the pricer did not decline. */
    void price(PriceProcess process, Prices out);

    /** Further results of this method, one value a contract, by column name: a tree's bounds and hedge, say. */
    default Map<String, double[]> details(PriceProcess process) {
        return Map.of();
    }
}
