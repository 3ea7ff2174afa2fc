package dev.saltus.calibration.options;

import java.time.Duration;

/** The moment at which a search gives up. */
final class Deadline {
    private final long started = System.nanoTime();
    private final Duration limit;
    private volatile boolean missed;

    Deadline(Duration limit) {
        this.limit = limit;
    }

    /** Asked before more work: a yes means that some is left undone. */
    boolean passed() {
        if (Duration.ofNanos(System.nanoTime() - started).compareTo(limit) >= 0) {
            missed = true;
        }
        return missed;
    }

    /** Whether any work was left undone. */
    boolean missed() {
        return missed;
    }

    String complaint() {
        return "the time limit of " + Words.number(limit.toMillis() / 1e3) + " s ended the search";
    }
}
