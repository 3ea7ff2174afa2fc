package dev.saltus.calibration.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Kelley's implicit filtering, for residuals that move in steps: Gauss-Newton on secants across a stencil that is wide
 * enough to see past the steps, and shrinks when it finds nothing better. It takes no derivative.
 */
final class ImplicitFiltering implements Descent {
    private static final double WIDEST = 1.0 / 8;
    private static final double NARROWEST = 1.0 / 200;

    private final Misfit misfit;
    private final SearchSpace space;

    ImplicitFiltering(Misfit misfit) {
        this.misfit = misfit;
        space = misfit.problem().space();
    }

    @Override
    public Point descend(Point start, double tolerance, Predicate<Point> known) {
        Point point = start;
        double width = WIDEST;
        while (width > Math.max(NARROWEST, Math.sqrt(tolerance))
                && point.feasible()
                && !known.test(point)
                && !misfit.problem().deadline().passed()) {
            List<Point> tried = new ArrayList<>(List.of(point));
            Linearisation linear = new Linearisation(space, point, secants(misfit, point, width, tried::add));
            tried.add(misfit.at(space.move(point.x(), linear.step(0.1 * point.cost()))));
            Point best = Collections.min(tried, Point.BEST_FIRST);
            if (best.cost() > point.cost() * (1 - 1e-3)) {
                width /= 4;
            }
            point = best;
        }
        return point;
    }

    /** The linear model across a stencil that is wide enough to see past the steps. */
    static Linearisation trend(Misfit misfit, Point point) {
        return new Linearisation(misfit.problem().space(), point, secants(misfit, point, WIDEST / 4, tried -> {}));
    }

    /** The slopes of the residuals between the points a width away on either side, one array for each axis. */
    private static double[][] secants(Misfit misfit, Point point, double width, Consumer<Point> tried) {
        double[][] columns = new double[point.x().length][point.residuals().length];
        for (int j = 0; j < columns.length; j++) {
            Point below = neighbour(misfit, point, j, -width);
            Point above = neighbour(misfit, point, j, width);
            tried.accept(below);
            tried.accept(above);
            double run = above.x()[j] - below.x()[j];
            Arrays.setAll(columns[j], i -> run > 0 ? (above.residuals()[i] - below.residuals()[i]) / run : 0);
        }
        return columns;
    }

    private static Point neighbour(Misfit misfit, Point point, int j, double distance) {
        double[] x = misfit.problem().space().move(point.x(), j, distance);
        Point neighbour = x[j] == point.x()[j] ? point : misfit.at(x);
        return neighbour.feasible() ? neighbour : point;
    }
}
