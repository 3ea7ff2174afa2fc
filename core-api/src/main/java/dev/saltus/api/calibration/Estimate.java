package dev.saltus.api.calibration;

/**
 * The fitted value of one parameter.
 *
 * @param standardError NaN where there is none: for a fixed parameter, one at a bound, or one the data leaves open
 */
public record Estimate(String name, double value, double standardError, State state) {
    /** How the value came about. */
    public enum State {
        FITTED,
        FIXED,
        AT_BOUND,
        UNDETERMINED
    }
}
