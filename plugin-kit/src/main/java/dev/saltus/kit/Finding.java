package dev.saltus.kit;

/**
 * What one {@link Check} found.
 *
 * @param detail what holds, why the check does not apply, or the first violation with its likely cause
 */
public record Finding(Result result, String detail) {
    /** How a check ended. */
    public enum Result {
        PASSED,
        FAILED,
        SKIPPED
    }
}
