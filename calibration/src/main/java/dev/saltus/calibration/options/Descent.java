package dev.saltus.calibration.options;

import java.util.function.Predicate;

/** A way down to the nearest minimum. */
interface Descent {
    /**
     * The best point reached.
     *
     * @param tolerance the share of the cost that is not worth another step
     * @param known says when a point has come so near to a known minimum that going on is pointless
     */
    Point descend(Point start, double tolerance, Predicate<Point> known);

    default Point descend(Point start, double tolerance) {
        return descend(start, tolerance, point -> false);
    }

    /** With gradients, unless a parameter moves prices in steps. */
    static Descent on(Misfit misfit) {
        return misfit.problem().space().smooth() ? new LevenbergMarquardt(misfit) : new ImplicitFiltering(misfit);
    }
}
