package dev.saltus.api.calibration;

import java.util.List;
import java.util.Map;

/**
 * The result of a fit. The arrays belong to the receiver.
 *
 * @param status {@link #OK}, or why the estimates are not a converged fit
 * @param estimates the model's parameters in order; a fit to returns adds {@link #DRIFT}
 * @param objective what was minimised: for quotes the root mean square error, for returns minus the log-likelihood
 * @param residuals for quotes, model minus market price, in the order of the data; for returns, each log density
 * @param correlations of the estimates, in their order, with NaN where there is none; empty if not known
 * @param rivals other local minima that are nearly as good, best first
 * @param warnings what a reader of the estimates must know, in whole sentences
 */
public record Fit(
        String status,
        List<Estimate> estimates,
        double objective,
        double[] residuals,
        double[][] correlations,
        List<Rival> rivals,
        List<String> warnings) {

    public static final String OK = "ok";

    /** The name of the linear term of the log price, per year and without any compensator. */
    public static final String DRIFT = "drift";

    /** Another local minimum. */
    public record Rival(Map<String, Double> values, double objective) {}

    public Fit {
        estimates = List.copyOf(estimates);
        rivals = List.copyOf(rivals);
        warnings = List.copyOf(warnings);
    }

    /** A fit that gave no estimates. */
    public static Fit failed(String reason) {
        return new Fit(reason, List.of(), Double.NaN, new double[0], new double[0][], List.of(), List.of());
    }

    public boolean ok() {
        return OK.equals(status);
    }

    /** The estimates by name, in their order. */
    public Map<String, Double> values() {
        return Estimate.byName(estimates);
    }
}
