package dev.saltus.calibration.returns;

import java.util.Comparator;

/** Where a climb ended, and why. */
record Summit(Position position, Ending ending) {
    enum Ending {
        LEVEL,
        /** No step gained, though the slope promised a gain: a cusp, or the edge of the model. */
        STALLED,
        UNFINISHED,
        SPIKE
    }

    /** Highest first, but a spike is worse than any true maximum. */
    static final Comparator<Summit> BEST_FIRST = Comparator.comparing(Summit::spike)
            .thenComparing(Comparator.comparingDouble(Summit::height).reversed());

    double[] point() {
        return position.point();
    }

    double height() {
        return position.height();
    }

    boolean spike() {
        return ending == Ending.SPIKE;
    }
}
