package dev.saltus.pricing.fourier;

import dev.saltus.api.model.Complex;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the integrand dies away along a line, from a ladder of heights u that grow by √2.
 *
 * <p>Jumps of nearly one size make |φ| fall and then revive, with peaks too narrow for any ladder to hit. But they show
 * in ln |φ| as a wide ripple on a curve that is otherwise convex in u², so the envelope is raised by the ripple's height.
 */
final class Envelope {
    private static final int RUNGS = 45;
    private static final double LOG_RATIO = Math.log(2) / 2;
    private static final double LOG_PI = Math.log(Math.PI);
    private static final double[] HEIGHTS = IntStream.range(0, RUNGS)
            .mapToDouble(rung -> Math.pow(2, rung / 2.0))
            .toArray();

    /** The rungs meet a ripple at chance phases, so they see only a part of it. */
    private static final double RIPPLE_MARGIN = 3;

    private static final int RIPPLE_LOOKBACK = 2;

    private final Transform transform;
    private final double[] ceilings = new double[RUNGS];
    private final double[] logSizes = new double[RUNGS];
    private double power = Double.NaN;
    private long epoch;
    private int top;

    Envelope(Transform transform) {
        this.transform = transform;
    }

    void survey(Line line) {
        if (epoch != transform.epoch() || power != line.power) {
            epoch = transform.epoch();
            power = line.power;
            findCeilings();
        }
        double scale = transform.scale();
        Weight weight = line.weight;
        for (int rung = 0; rung <= top; rung++) {
            double decay = scale * ceilings[rung] - line.logMoment;
            logSizes[rung] = (decay > 0 ? 0 : decay) - LOG_PI - rung * LOG_RATIO + logFactor(weight, rung);
        }
    }

    private double logFactor(@Nullable Weight weight, int rung) {
        if (weight == null) {
            return 0;
        }
        Complex factor = weight.at(new Complex(HEIGHTS[rung], -power), transform.maturity());
        return Math.log(factor.abs() + Double.MIN_NORMAL);
    }

    /** The ladder ends early where a model's formula overflows. */
    private void findCeilings() {
        for (int rung = 0; rung < RUNGS; rung++) {
            transform.setPoint(rung, power, HEIGHTS[rung]);
        }
        transform.evaluate(RUNGS);
        double[] logs = transform.re;
        top = 1;
        while (top + 1 < RUNGS && Double.isFinite(logs[top + 1])) {
            top++;
        }
        double ripple = 0;
        for (int rung = top; rung >= -RIPPLE_LOOKBACK; rung--) {
            if (rung > 0 && rung < top) {
                double chord = (2 * logs[rung - 1] + logs[rung + 1]) / 3;
                ripple = Math.max(ripple, logs[rung] - chord - 1e-9 * Math.abs(chord));
            }
            int above = rung + RIPPLE_LOOKBACK;
            if (above <= top) {
                ceilings[above] = logs[above] + RIPPLE_MARGIN * ripple;
            }
        }
    }

    /** The height beyond which the integral is less than exp(logLevel); infinite if the integrand does not decay. */
    double cutoff(double logLevel) {
        int rung = top;
        while (rung >= 0 && logSizes[rung] <= logLevel) {
            rung--;
        }
        if (rung < 0) {
            return HEIGHTS[0];
        }
        double excess = logSizes[rung] - logLevel;
        if (rung == top) {
            return lastFall() > 0 ? HEIGHTS[top] * Math.exp(LOG_RATIO * excess / lastFall()) : Double.POSITIVE_INFINITY;
        }
        return HEIGHTS[rung] * Math.sqrt(1 + excess / (logSizes[rung] - logSizes[rung + 1]));
    }

    /** About how much an octave of the integrand at this height adds up to, without cancellation. */
    double size(double height) {
        double rung = Math.max(Math.log(height) / LOG_RATIO, 0);
        return Math.exp(rung < top ? logSizes[(int) rung] : logSizes[top] - (rung - top) * lastFall());
    }

    /** The log of the greatest {@link #size} at or above a height. */
    double logPeak(double height) {
        double peak = logSizes[top];
        for (int rung = top - 1; rung >= 0 && HEIGHTS[rung + 1] > height; rung--) {
            peak = Math.max(peak, logSizes[rung]);
        }
        return peak;
    }

    private double lastFall() {
        return logSizes[top - 1] - logSizes[top];
    }
}
