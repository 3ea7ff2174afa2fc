package dev.saltus.api.model;

import dev.saltus.api.InputException;
import dev.saltus.api.Plugin;
import java.util.List;
import java.util.Map;

/** A stateless family of price processes. Time is in years, and sizes are in log price. */
public interface Model extends Plugin {
    /** The parameters, in the order in which they are shown. */
    List<Parameter> parameters();

    /**
     * The immutable process for values that each lie in their domain.
     *
     * @throws InputException if the values break a condition that ties several of them together
     */
    PriceProcess process(Values values);

    /** Figures that follow from the parameters and are worth reporting beside them, by name. */
    default Map<String, Double> derived(Values values) {
        return Map.of();
    }
}
