package dev.saltus.api.pricing;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Present values with their error estimates and statuses. The caller owns it and hands it to a pricer again and again,
 * so that repricing allocates nothing.
 */
public final class Prices {
    /** The status of a price that met its tolerance. */
    public static final String OK = "ok";

    private final double[] values;
    private final double[] errors;
    private final @Nullable String[] problems;

    public Prices(int size) {
        values = new double[size];
        errors = new double[size];
        problems = new String[size];
    }

    public int size() {
        return values.length;
    }

    /** The present value, or NaN if there is none. */
    public double value(int i) {
        return values[i];
    }

    /** The estimated absolute error, in the price's units; for a simulation, the standard error. */
    public double error(int i) {
        return errors[i];
    }

    public boolean ok(int i) {
        return problems[i] == null;
    }

    /** {@link #OK}, or the reason why not. */
    public String status(int i) {
        String problem = problems[i];
        return problem == null ? OK : problem;
    }

    /** Records a price that met its tolerance. */
    public void set(int i, double value, double error) {
        values[i] = value;
        errors[i] = error;
        problems[i] = null;
    }

    /** Records the best price available, and why it is not to be trusted. */
    public void doubt(int i, double value, double error, String reason) {
        values[i] = value;
        errors[i] = error;
        problems[i] = reason;
    }

    /** Records a price as good if its error is at most {@code allowed}, in the price's units, and else says why not. */
    public void judge(int i, double value, double error, double allowed) {
        if (!Double.isFinite(value)) {
            fail(i, "the method gave no finite value for these parameters");
        } else if (error <= allowed) {
            set(i, value, error);
        } else {
            String reason = "not converged: the error may be %.1e, and the tolerance allows %.1e";
            doubt(i, value, error, String.format(Locale.ROOT, reason, error, allowed));
        }
    }

    /** Records entry {@code j} of {@code source}, with its error and status. */
    public void copy(int i, Prices source, int j) {
        values[i] = source.values[j];
        errors[i] = source.errors[j];
        problems[i] = source.problems[j];
    }

    /** Records that there is no price. */
    public void fail(int i, String reason) {
        doubt(i, Double.NaN, Double.NaN, reason);
    }
}
