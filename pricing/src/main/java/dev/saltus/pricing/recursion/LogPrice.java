package dev.saltus.pricing.recursion;

import dev.saltus.api.Interval;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.LevyProcess;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The log price of a unit put's underlying: the process, mirrored for a call, with the drift of the carry. */
final class LogPrice {
    private static final double STEEPEST_TILT = 1e4;
    private static final int TILTS = 120;

    private final LevyProcess process;
    private final UnitPut put;
    private final double martingaleDrift;

    LogPrice(LevyProcess process, UnitPut put) {
        this.process = process;
        this.put = put;
        martingaleDrift = process.martingaleDrift();
    }

    /** ln E exp(iu ΔX) per year. Under the share's measure, the inverse price has the exponent ψ(−u − i). */
    Complex exponent(Complex u) {
        Complex point = put.mirrored() ? new Complex(-u.re(), -u.im() - 1) : u;
        return process.exponent(point)
                .plus(point.timesI().times(martingaleDrift))
                .plus(u.timesI().times(put.rate() - put.dividend()));
    }

    /** A span that paths from any of the starts leave before maturity with at most this chance at each end. */
    Span range(double[] starts, double chance) {
        Interval strip = process.strip();
        double steepestDown = put.mirrored() ? strip.high() - 1 : -strip.low();
        double steepestUp = put.mirrored() ? 1 - strip.low() : strip.high();
        DoubleSummaryStatistics all = Arrays.stream(starts).summaryStatistics();
        return new Span(all.getMin() - reach(-1, steepestDown, chance), all.getMax() + reach(1, steepestUp, chance));
    }

    /** Doob's inequality: P(max X > a) ≤ exp(−θa) max(1, E exp(θX_T)) for every tilt θ in the strip. */
    private double reach(int direction, double steepest, double chance) {
        double least = Double.POSITIVE_INFINITY;
        double tilt = 0.98 * Math.min(steepest, STEEPEST_TILT);
        for (int i = 0; i < TILTS; i++, tilt *= 0.9) {
            double growth =
                    put.maturity() * exponent(new Complex(0, -direction * tilt)).re();
            double distance = (Math.max(growth, 0) - Math.log(chance)) / tilt;
            if (distance > 0 && distance < least) {
                least = distance;
            }
        }
        return least;
    }
}
