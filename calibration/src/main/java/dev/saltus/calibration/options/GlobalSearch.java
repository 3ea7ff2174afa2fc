package dev.saltus.calibration.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Finds the minima of a problem without starting values. It works on a sample of the quotes at a loose tolerance:
 * scores quasi-random points, and descends from the best of them until the lowest minimum has been found often enough.
 */
final class GlobalSearch {
    private static final int SAMPLE_MATURITIES = 8;
    private static final int SAMPLE_QUOTES = 128;
    private static final int POINTS_PER_AXIS = 8;
    private static final double TOLERANCE = 1e-4;

    /** Descents that run side by side. It is fixed, and each has its own pricer, so threads cannot change the result. */
    private static final int LANES = 2;

    /** Two points whose errors differ by less than this share belong to one minimum. */
    static final double SAME_MINIMUM = 0.05;

    private final Problem problem;
    private final List<Misfit> lanes;
    private final List<Point> ends = new ArrayList<>();

    private GlobalSearch(Problem problem) {
        this.problem = problem;
        lanes = Stream.generate(problem::rough).limit(LANES).toList();
    }

    /**
     * The distinct minima of the sample, best first; none if the model gave no prices anywhere.
     *
     * @param hints points that are worth a descent whatever their score
     */
    static List<Point> minima(Problem problem, long seed, List<double[]> hints) {
        GlobalSearch search =
                new GlobalSearch(problem.with(Quotes.sample(problem.quotes(), SAMPLE_MATURITIES, SAMPLE_QUOTES)));
        List<double[]> starts = new ArrayList<>(hints);
        starts.addAll(search.promising(seed));
        for (int next = 0; next < starts.size() && !search.settled(); next += LANES) {
            search.descendFrom(starts.subList(next, Math.min(next + LANES, starts.size())));
        }
        return distinct(search.ends);
    }

    /** The best of each group of points that resemble one another, best first. */
    static List<Point> distinct(List<Point> points) {
        List<Point> distinct = new ArrayList<>();
        points.stream().filter(Point::feasible).sorted(Point.BEST_FIRST).forEach(point -> {
            if (distinct.stream().noneMatch(better -> point.exact() || point.resembles(better, SAME_MINIMUM))) {
                distinct.add(point);
            }
        });
        return distinct;
    }

    /** Sobol points, shifted at random by the seed, in the order of their costs. */
    private List<double[]> promising(long seed) {
        SearchSpace space = problem.space();
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(space.size());
        double[] shift = new SplittableRandom(seed).doubles(space.size()).toArray();
        int wanted = POINTS_PER_AXIS * space.size();
        List<Point> scored = new ArrayList<>();
        for (int tried = 0; scored.size() < wanted && tried < 16 * wanted; tried++) {
            double[] x = sobol.nextVector();
            Arrays.setAll(x, j -> space.axis(j).start((x[j] + shift[j]) % 1));
            Optional.of(lanes.get(0).at(x)).filter(Point::feasible).ifPresent(scored::add);
            if (problem.deadline().passed()) {
                break;
            }
        }
        return scored.stream().sorted(Point.BEST_FIRST).map(Point::x).toList();
    }

    private void descendFrom(List<double[]> starts) {
        List<Point> minima = distinct(ends);
        Predicate<Point> known = point -> minima.stream()
                .anyMatch(minimum -> minimum.cost() <= point.cost() && point.resembles(minimum, SAME_MINIMUM));
        ends.addAll(IntStream.range(0, starts.size())
                .parallel()
                .mapToObj(k -> Descent.on(lanes.get(k)).descend(lanes.get(k).at(starts.get(k)), TOLERANCE, known))
                .filter(Point::feasible)
                .toList());
    }

    /** Each further minimum is a sign of a rough landscape, and buys more descents. */
    private boolean settled() {
        if (ends.isEmpty()) {
            return false;
        }
        int dimension = Math.max(2, problem.space().size());
        List<Point> minima = distinct(ends);
        int enough = Math.min(2 * dimension + 4 * (minima.size() - 1), 4 * dimension);
        return minima.get(0).exact()
                || ends.size() >= enough
                || problem.deadline().passed();
    }
}
