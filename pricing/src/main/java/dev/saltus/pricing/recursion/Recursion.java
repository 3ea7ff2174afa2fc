package dev.saltus.pricing.recursion;

import dev.saltus.api.model.Complex;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.pricing.numerics.Approximation;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** Values one unit put at several log prices, doubling the number of modes until the values settle. */
final class Recursion {
    /** The most dates for which the limit on work leaves room to refine. */
    private static final int MOST_DATES = 20_000;

    private static final int FEWEST_MODES = 64;
    private static final int MOST_MODES = 1 << 18;
    private static final long MOST_MODES_TIMES_DATES = 1L << 25;
    private static final double ROUNDING_PER_DATE = 1e-15;

    private final UnitPut put;
    private final LogPrice logPrice;
    private final double[] starts;
    private final Span span;
    private final double escapeError;
    private int firstModes = FEWEST_MODES;

    /** The span is wide enough for the paths that leave it to use up a small part of {@code tolerance}. */
    Recursion(LevyProcess process, UnitPut put, double[] starts, double tolerance) {
        this.put = put;
        this.starts = starts;
        logPrice = new LogPrice(process, put);
        escapeError = tolerance / 100;
        double greatestValue = Math.max(1, Math.exp(-put.rate() * put.maturity()));
        span = logPrice.range(starts, escapeError / (2 * greatestValue));
    }

    /** Why there can be no values, or nothing if there can. */
    Optional<String> obstacle() {
        if (put.dates() > MOST_DATES) {
            return Optional.of("a recursion takes at most " + MOST_DATES + " dates, but this has " + put.dates());
        }
        return Double.isFinite(span.length())
                ? Optional.empty()
                : Optional.of("the model's tails are too heavy for a recursion: its strip must reach below 0 for a put"
                        + " and above 1 for a call");
    }

    Approximation[] european(double tolerance) {
        return knockOut(Span.ALL, 1, tolerance);
    }

    Approximation[] knockOut(Span alive, int dates, double tolerance) {
        return refine(dates, tolerance, sweep -> sweep.knockOut(alive, dates));
    }

    /** Exercise is possible at the end of each of these steps, in years. */
    Approximation[] bermudan(double[] steps, double tolerance) {
        return refine(steps.length, tolerance, sweep -> sweep.exercise(steps));
    }

    /**
     * The error is taken as the last change. While the transform of one step has not died out, convergence is slow and
     * uneven, and two values may agree by chance; then a quarter of the change before counts too.
     */
    private Approximation[] refine(int dates, double tolerance, Function<Sweep, Series> pass) {
        long mostModes = Math.min(MOST_MODES, MOST_MODES_TIMES_DATES / dates);
        int modes = (int) Math.min(firstModes, Long.highestOneBit(mostModes / 4));
        double[] values = valuesWith(modes, pass);
        double[] changes = new double[starts.length];
        Arrays.fill(changes, 1);
        Approximation[] best = new Approximation[starts.length];
        do {
            Complex last = logPrice.exponent(new Complex(2 * Math.PI * modes / span.length(), 0));
            double unresolved = Math.exp(last.re() * put.maturity() / dates);
            modes *= 2;
            double[] finer = valuesWith(modes, pass);
            for (int i = 0; i < starts.length; i++) {
                double change = Math.abs(finer[i] - values[i]);
                double error = Math.max(change, changes[i] * unresolved / 4);
                best[i] = new Approximation(finer[i], error + escapeError + ROUNDING_PER_DATE * dates);
                changes[i] = change;
            }
            values = finer;
        } while (!Approximation.allWithin(best, tolerance) && 2 * modes <= mostModes);
        firstModes = Math.max(modes / 4, FEWEST_MODES);
        return best;
    }

    private double[] valuesWith(int modes, Function<Sweep, Series> pass) {
        Series today = pass.apply(new Sweep(put, logPrice, span, modes));
        return Arrays.stream(starts).map(today::valueAt).toArray();
    }

    UnitPut put() {
        return put;
    }

    /** Today's log prices, in the order of the results. */
    double[] starts() {
        return starts;
    }
}
