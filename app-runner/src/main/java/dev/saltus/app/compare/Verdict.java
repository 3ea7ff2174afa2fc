package dev.saltus.app.compare;

import dev.saltus.app.table.Figure;
import dev.saltus.calibration.options.Errors;
import dev.saltus.calibration.statistics.TTest;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The finding of a comparison, in a sentence or two. */
final class Verdict {
    private static final double LEVEL = 0.05;
    private static final int FEWEST_FOR_A_TEST = 4;

    private Verdict() {}

    static String of(Standings standings, FittedDay latest) {
        List<Standings.Standing> ranked =
                standings.ranked().stream().filter(Standings.Standing::fitted).toList();
        Standings.Standing best = ranked.get(0);
        boolean heldOut = best.heldOut().quotes() > 0;
        ToDoubleFunction<Standings.Standing> error = one -> (heldOut ? one.heldOut() : one.inSample()).ivRmse();
        String misses = (heldOut ? "held-out" : "in-sample") + " implied volatilities by "
                + points(error.applyAsDouble(best)) + " points";
        if (ranked.size() == 1) {
            return best.name() + " misses the " + misses + " (root mean square).";
        }
        Standings.Standing next = ranked.get(1);
        Standings.Standing worst = ranked.get(ranked.size() - 1);
        String others = Stream.of(next, worst)
                .distinct()
                .filter(one -> !Double.isNaN(error.applyAsDouble(one)))
                .map(one -> points(error.applyAsDouble(one)) + " for " + one.name())
                .collect(Collectors.joining(" and "));
        return best.name() + " fits best: it misses the " + misses + (others.isEmpty() ? "" : ", against " + others)
                + "." + (standings.dates().size() == 1 ? lead(latest, best.name(), next.name()) : "");
    }

    /** Errors at neighbouring strikes move together, so the unit of evidence is an expiry. */
    private static String lead(FittedDay day, String best, String next) {
        double[] first = lossesByExpiry(day, best);
        double[] second = lossesByExpiry(day, next);
        if (Math.min(first.length, second.length) < FEWEST_FOR_A_TEST) {
            return "";
        }
        double p = TTest.dieboldMariano(first, second).pValue();
        String test = Double.isNaN(p) ? "." : " (p " + (p < 0.001 ? "< 0.001" : "= " + Figure.digits(p, 2)) + ").";
        return p < LEVEL
                ? " Its lead over " + next + " holds across the expiries" + test
                : " These " + first.length + " expiries cannot tell " + best + " and " + next + " apart" + test;
    }

    private static double[] lossesByExpiry(FittedDay day, String model) {
        return day.models().stream()
                .filter(entry -> entry.name().equals(model))
                .flatMap(entry -> entry.fit().heldOut().stream())
                .mapToDouble(Errors::volatilitySquares)
                .toArray();
    }

    /** A volatility in points: hundredths. */
    static Figure points(double volatility) {
        return Figure.digits(100 * volatility, 3);
    }
}
