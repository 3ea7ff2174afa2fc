package dev.saltus.detection.jumps;

/** What to do about repeated prices, whose zero returns make the volatility look lower than it is. */
public enum StalePrices {
    /**
     * Judge the move that ends a run of repeats as spanning the run, and where more than one price in twenty repeats,
     * measure the volatility on the moves alone.
     */
    CORRECT,
    /** Treat a zero like any other return, as the published tests do. */
    IGNORE;

    /** Rounding to the tick gives liquid markets a few zeros too, and those do no harm. */
    private static final double HARMLESS_SHARE = 0.05;

    boolean leavesOut(double shareOfZeros) {
        return this == CORRECT && shareOfZeros > HARMLESS_SHARE;
    }
}
