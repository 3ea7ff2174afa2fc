package dev.saltus.api.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The fitted value of one parameter.
 *
 * @param standardError NaN where there is none: for a fixed parameter, one at a bound, or one the data leaves open
 */
public record Estimate(String name, double value, double standardError, State state) {
    /** The values of some estimates by name, in their order. */
    public static Map<String, Double> byName(List<Estimate> estimates) {
        Map<String, Double> values = new LinkedHashMap<>();
        estimates.forEach(estimate -> values.put(estimate.name(), estimate.value()));
        return values;
    }

    /** How the value came about. */
    public enum State {
        FITTED,
        FIXED,
        AT_BOUND,
        UNDETERMINED
    }
}
