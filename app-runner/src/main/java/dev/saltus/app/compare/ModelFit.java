package dev.saltus.app.compare;

import dev.saltus.api.calibration.Estimate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.calibration.options.Errors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A model's converged fit to one day, without anything that grows with the number of quotes.
 *
 * @param heldOut the errors on quotes that a fold did not see, expiry by expiry; empty if there were no folds
 */
record ModelFit(
        List<Estimate> estimates,
        double objective,
        double[][] correlations,
        List<Fit.Rival> rivals,
        List<String> warnings,
        List<Errors> heldOut) {

    Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        estimates.forEach(estimate -> values.put(estimate.name(), estimate.value()));
        return values;
    }
}
