package dev.saltus.calibration.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The distinct minima that descents have reached, best first. */
final class Minima {
    /** Points whose errors differ by less than this share give the same prices, for a search. */
    private static final double SAME_PRICES = 0.05;

    /** In typical ranges. */
    private static final double NEAR = 0.2;

    private static final double RIDGE = 1.01;

    private final Misfit misfit;
    private final List<Point> found = new ArrayList<>();

    Minima(Misfit misfit) {
        this.misfit = misfit;
    }

    /** Keeps the better of two ends of one valley. */
    void add(Point end) {
        if (end.feasible()) {
            List<Point> valley =
                    found.stream().filter(other -> same(end, other)).collect(Collectors.toCollection(ArrayList::new));
            found.removeAll(valley);
            valley.add(end);
            found.add(Collections.min(valley, Point.BEST_FIRST));
            found.sort(Point.BEST_FIRST);
        }
    }

    /** Whether a descent from here would only find a known minimum again. */
    boolean explain(Point point) {
        return found.stream()
                .anyMatch(minimum -> minimum.cost() <= point.cost()
                        && near(point, minimum)
                        && point.resembles(minimum, SAME_PRICES));
    }

    List<Point> bestFirst() {
        return List.copyOf(found);
    }

    /** Distant points with the same prices lie in one flat valley, unless there is a ridge between them. */
    private boolean same(Point one, Point other) {
        if (one.exact() && other.exact()) {
            return true;
        }
        double[] middle = IntStream.range(0, one.x().length)
                .mapToDouble(j -> (one.x()[j] + other.x()[j]) / 2)
                .toArray();
        return one.resembles(other, SAME_PRICES)
                && (near(one, other) || misfit.at(middle).cost() <= RIDGE * Math.max(one.cost(), other.cost()));
    }

    private static boolean near(Point one, Point other) {
        return IntStream.range(0, one.x().length).allMatch(j -> Math.abs(one.x()[j] - other.x()[j]) < NEAR);
    }
}
