package dev.saltus.calibration.returns;

import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The search for the highest maximum: a rough climb from the best start of each regime, then the best are finished. */
final class Search {
    private static final double ROUGH = 2e-3;
    private static final double FINE = 1e-6;

    /** A rough summit this far below the best may still overtake it on the whole sample. */
    private static final double HOPEFUL = 5;

    /** Rough summits whose heights differ by less are the same. */
    private static final double SAME = 0.05;

    /** A maximum within this much log-likelihood of the best is its rival. */
    private static final double RIVAL = 2;

    /** With no more axes, there is little room for rivals: it is enough that the first two climbs meet. */
    private static final int FEW_AXES = 3;

    private final FitRequest request;
    private final int[] axes;
    private final long started = System.nanoTime();

    /** A search that moves along these axes alone. */
    Search(FitRequest request, int[] axes) {
        this.request = request;
        this.axes = axes;
    }

    /**
     * The maxima found, best first; none if no start lies inside the model.
     *
     * @param sketch a cheap likeness of the likelihood, for the rough climbs
     */
    List<Summit> summits(Likelihood likelihood, Likelihood sketch) {
        Optional<Summit> refined = likelihood
                .space()
                .warmStart(request.start())
                .map(likelihood::admit)
                .map(likelihood::at)
                .filter(Position::feasible)
                .map(start -> finish(likelihood, axes, start))
                .filter(summit -> !summit.spike());
        if (refined.isPresent()) {
            return List.of(refined.get());
        }
        List<Position> starts = likelihood.space().starts(axes.length).stream()
                .flatMap(
                        regime -> regime.stream()
                                .map(sketch::admit)
                                .map(sketch::at)
                                .max(Comparator.comparing(Position::height))
                                .stream())
                .filter(Position::feasible)
                .sorted(Comparator.comparing(Position::height).reversed())
                .toList();
        List<Summit> rough = distinct(climbRoughly(sketch, starts), HOPEFUL);
        // The sketch has ties of its own, so its spikes prove nothing.
        List<Position> hopes = rough.isEmpty()
                ? starts.stream().limit(1).toList()
                : rough.stream().map(Summit::position).toList();
        return distinct(
                hopes.stream()
                        .map(hope -> likelihood.at(hope.point()))
                        .filter(Position::feasible)
                        .map(start -> finish(likelihood, axes, start))
                        .toList(),
                RIVAL);
    }

    private List<Summit> climbRoughly(Likelihood sketch, List<Position> starts) {
        List<Summit> summits = new ArrayList<>();
        for (Position start : starts) {
            Summit summit = Ascent.climb(sketch, axes, start, ROUGH, this::late);
            if (!summit.spike()) {
                summits.add(summit);
            }
            if (axes.length <= FEW_AXES
                    && summits.size() == 2
                    && Math.abs(summits.get(0).height() - summits.get(1).height()) < SAME) {
                break;
            }
        }
        return summits;
    }

    Summit finish(Likelihood likelihood, int[] along, Position start) {
        return Ascent.climb(likelihood, along, start, FINE, this::late);
    }

    private static List<Summit> distinct(List<Summit> summits, double depth) {
        List<Summit> kept = new ArrayList<>();
        for (Summit summit : summits.stream().sorted(Summit.BEST_FIRST).toList()) {
            if (kept.isEmpty()
                    || !summit.spike()
                            && summit.height() > kept.get(0).height() - depth
                            && summit.height() < kept.get(kept.size() - 1).height() - SAME) {
                kept.add(summit);
            }
        }
        return kept;
    }

    private boolean late() {
        return Duration.ofNanos(System.nanoTime() - started).compareTo(request.timeLimit()) >= 0;
    }

    /** The status of a fit that ends on a summit. */
    String status(Summit summit) {
        if (late()) {
            return "the time limit ended the search";
        }
        return summit.ending() == Summit.Ending.UNFINISHED
                ? "the likelihood was still rising when the search ended; fix or bound a parameter"
                : Fit.OK;
    }
}
