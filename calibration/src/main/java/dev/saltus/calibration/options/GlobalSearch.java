package dev.saltus.calibration.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Finds the minima of a problem without starting values. It works on a sample of the quotes at a loose tolerance:
 * scores quasi-random points, and descends from the best of them until more descents seem unlikely to find a new minimum.
 */
final class GlobalSearch {
    private static final int SAMPLE_MATURITIES = 8;
    private static final int SAMPLE_QUOTES = 128;
    private static final int POINTS_PER_AXIS = 8;
    private static final double TOLERANCE = 1e-4;

    /** Descents that run side by side. It is fixed, and each has its own pricer, so threads cannot change the result. */
    private static final int LANES = 2;

    private final Problem problem;
    private final List<Misfit> lanes;
    private final Minima minima;
    private int descents;

    private GlobalSearch(Problem problem) {
        this.problem = problem;
        lanes = Stream.generate(problem::rough).limit(LANES).toList();
        minima = new Minima(lanes.get(0));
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
        return search.minima.bestFirst();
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
        IntStream.range(0, starts.size())
                .parallel()
                .mapToObj(k ->
                        Descent.on(lanes.get(k)).descend(lanes.get(k).at(starts.get(k)), TOLERANCE, minima::explain))
                .toList()
                .forEach(minima::add);
        descents += starts.size();
    }

    /** Each further minimum is a sign of a rough landscape, and buys more descents. */
    private boolean settled() {
        List<Point> found = minima.bestFirst();
        int dimension = Math.max(2, problem.space().size());
        int enough = Math.min(2 * dimension + 4 * (found.size() - 1), 4 * dimension);
        return !found.isEmpty()
                && (found.get(0).exact()
                        || descents >= enough
                        || problem.deadline().passed());
    }
}
