package dev.saltus.api.pricing;

import org.apache.commons.numbers.gamma.Erfcx;

/**
 * Black's time value as a share of the most it can be, min(F, K), and its inverse.
 *
 * <p>With x = |ln(F/K)|, the deviation s = σ√T, y = x/s and t = s/2, the share is n(y − t)·(R(y − t) − R(y + t)), where n
 * is the normal density and R is Mills's ratio. The first factor is also the derivative by s, and holds all that can
 * underflow; the second is of moderate size.
 */
final class TimeValue {
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
    private static final double LOG_ROOT_TWO_PI = Math.log(ROOT_TWO_PI);
    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** Below this t the two ratios cancel, and Taylor's series takes over. */
    private static final double SMALL_HALF_DEVIATION = 0.2;

    private static final int HIGHEST_TERM = 15;

    /** A step of fourth order that is this small leaves an error below rounding. */
    private static final double LAST_STEP = 2e-5;

    private static final int MOST_STEPS = 50;

    private TimeValue() {}

    static double of(double x, double deviation) {
        double y = x / deviation;
        double t = deviation / 2;
        double density = Math.exp(-(y - t) * (y - t) / 2) / ROOT_TWO_PI;
        if (t > y + 1) {
            return 1 - density * millsSum(y, t);
        }
        return density == 0 ? 0 : density * millsDifference(y, t);
    }

    /**
     * The deviation at which the time value is as given. It solves for the log of whichever is smaller, the time value
     * or the headroom above it. Both are concave in s, so that Newton's method cannot go astray.
     *
     * @param most min(F, K), which is the time value plus the headroom
     */
    static double deviation(double x, double timeValue, double headroom, double most) {
        boolean low = timeValue <= headroom;
        double logTarget = logRatio(low ? timeValue : headroom, most);
        double s = low ? lowGuess(x, logTarget) : highGuess(x, logTarget);
        for (int i = 0; i < MOST_STEPS && s > 0; i++) {
            double y = x / s;
            double t = s / 2;
            double span = low ? millsDifference(y, t) : millsSum(y, t);
            double miss = Math.log(span) - LOG_ROOT_TWO_PI - (y - t) * (y - t) / 2 - logTarget;
            double step = householder(miss, (low ? span : -span) / s, y, t);
            s += s * step;
            if (!(Math.abs(step) > LAST_STEP)) {
                break;
            }
        }
        return s;
    }

    /**
     * The relative step of Householder's method of fourth order, or Newton's while the root is far.
     *
     * @param run the reciprocal of the slope of the miss against ln s
     */
    private static double householder(double miss, double run, double y, double t) {
        double newton = -miss * run;
        double slope = 1 / run;
        double bend = y * y - t * t;
        double second = bend - slope;
        double third = bend * bend - 3 * y * y - t * t + slope * (2 * slope - 3 * bend);
        if (Math.abs(newton * second) > 0.5 || Math.abs(newton) > 0.5) {
            return Math.max(newton, -0.5);
        }
        return newton * (1 + second * newton / 2) / (1 + newton * (second + third * newton / 6));
    }

    /**
     * Bachelier's deviation, which Black's approaches as it gets small. It is x/L times a function of L = ln(1 + x/β),
     * where β is the time value over √(FK); the rational function is a least-squares fit to that, good to 6e-4.
     */
    private static double lowGuess(double x, double logShare) {
        double logBeta = logShare - x / 2;
        double beta = Math.exp(logBeta);
        boolean nearMoney = x <= 1e-5 * beta;
        double l = nearMoney ? 0 : Math.log(beta + x) - logBeta;
        double q = Math.sqrt(l);
        double above = ROOT_TWO_PI + q * (0.013529 + q * (0.25188 + q * (0.057137 + q * 0.027926)));
        double below = 1 + q * (0.0077896 + q * (0.088561 + q * 0.039271));
        return (nearMoney ? beta + x / 2 : x / l) * above / below;
    }

    /** Where exp(−(t − y)²/2) alone is twice the headroom, which is a little beyond the root. */
    private static double highGuess(double x, double logShare) {
        double d = Math.sqrt(-2 * logShare - 1);
        return d + Math.sqrt(d * d + 2 * x);
    }

    private static double logRatio(double a, double b) {
        double ratio = a / b;
        return ratio >= Double.MIN_NORMAL ? Math.log(ratio) : Math.log(a) - Math.log(b);
    }

    /** R(y − t) − R(y + t). The terms tⁿ|R⁽ⁿ⁾(y)|/n! of its series obey a recurrence, which is stable while ty is small. */
    private static double millsDifference(double y, double t) {
        if (t > SMALL_HALF_DEVIATION || t * y > 1) {
            return mills(y - t) - mills(y + t);
        }
        double even = mills(y);
        double odd = t * (1 - y * even);
        double sum = odd;
        double square = t * t;
        double product = t * y;
        for (int n = 3; n <= HIGHEST_TERM && odd * square > 1e-16 * sum; n += 2) {
            even = (square * even - product * odd) * (1.0 / (n - 1));
            odd = (square * odd - product * even) * (1.0 / n);
            sum += odd;
        }
        return 2 * sum;
    }

    /** The headroom over n(y − t). */
    private static double millsSum(double y, double t) {
        return mills(t - y) + mills(t + y);
    }

    private static double mills(double y) {
        return ROOT_TWO_PI / 2 * Erfcx.value(y * ROOT_HALF);
    }
}
