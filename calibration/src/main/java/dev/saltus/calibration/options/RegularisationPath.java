package dev.saltus.calibration.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The best fits of one problem under different weights on the distance from the prior. */
final class RegularisationPath {
    private static final double TOLERANCE = 1e-7;
    private static final int MOST_DECADES = 12;

    /** How far above the best error the target lies where the spreads give none that can be met. */
    private static final double SLACK = 1.1;

    private final Misfit plain;
    private final Penalty distance;
    private final Solution unregularised;
    private final List<Solution> known = new ArrayList<>();

    /** The best point for a weight, with its root mean square error and its distance from the prior. */
    record Solution(double weight, double[] x, double error, double distance) {}

    RegularisationPath(Misfit misfit, Penalty distance, double[] best, double[] prior) {
        plain = misfit.of(misfit.problem().with(Penalty.NONE));
        this.distance = distance;
        unregularised = remember(0, plain.at(best));
        remember(Double.POSITIVE_INFINITY, plain.at(prior));
    }

    Misfit misfit(double weight) {
        return plain.of(plain.problem().with(distance.times(weight)));
    }

    /** Starts from whichever known point does best under this weight, which lets the path change valleys. */
    Solution solve(double weight) {
        Solution start = Collections.min(
                known,
                Comparator.comparingDouble(
                        solution -> Math.pow(solution.error(), 2) + (weight > 0 ? weight * solution.distance() : 0)));
        Misfit misfit = misfit(weight);
        return remember(weight, Descent.on(misfit).descend(misfit.at(start.x()), TOLERANCE));
    }

    private Solution remember(double weight, Point point) {
        double away = point.feasible() ? distance.at(plain.problem().space(), point.x()) : Double.POSITIVE_INFINITY;
        Solution solution = new Solution(weight, point.x(), plain.error(point), away);
        known.add(solution);
        return solution;
    }

    private boolean spreadsCanBeMet() {
        return plain.spreadError() >= unregularised.error();
    }

    /** The error that Morozov's principle allows. */
    double target() {
        return spreadsCanBeMet() ? plain.spreadError() : SLACK * unregularised.error();
    }

    /** The solution with the largest weight whose error is within the target. */
    Solution morozov() {
        Solution within = unregularised;
        double target = target();
        double weight = Math.max(target * target, 1e-30) / Math.max(1e-4, Math.min(unregularised.distance(), 1e4));
        double beyond = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_DECADES || Double.isFinite(beyond) && within.weight() > 0; step++) {
            Solution solution = solve(weight);
            if (solution.error() <= target) {
                within = solution;
            } else {
                beyond = weight;
            }
            if (keepsThePrior(within) || within.error() > (1 - 1e-3) * target || beyond < 1.01 * within.weight()) {
                break;
            }
            if (Double.isInfinite(beyond)) {
                weight *= 10;
            } else {
                weight = within.weight() > 0 ? Math.sqrt(within.weight() * beyond) : weight / 10;
            }
        }
        return within;
    }

    /** Where the prior itself meets the target there is no largest weight, and any that pins the fit to it will do. */
    private boolean keepsThePrior(Solution solution) {
        return solution.weight() > 0 && solution.distance() <= 1e-4 * Math.min(1, unregularised.distance());
    }

    String explain(Solution chosen) {
        String choice = "Morozov's principle chose the weight " + Words.number(chosen.weight()) + ": the error is "
                + Words.number(chosen.error()) + ", against " + Words.number(unregularised.error())
                + " without the prior."
                + (keepsThePrior(chosen) ? " The prior is good enough, and is all but kept." : "");
        if (spreadsCanBeMet()) {
            return choice + " The bid-ask spreads allow " + Words.number(target()) + ".";
        }
        String reason = Double.isNaN(plain.spreadError())
                ? " The quotes have no spreads"
                : " Even that misses the bid-ask spreads' " + Words.number(plain.spreadError());
        return choice + reason + ", so the target is " + SLACK + " times the best error.";
    }
}
