package dev.saltus.api.model;

import dev.saltus.api.Interval;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The first four cumulants of a log return. Each is NaN where the distribution has no exponential moments. */
public record Cumulants(double mean, double variance, double third, double fourth) {
    private static final int POINTS = 64;

    /** Of ln(S_t / F_t), over {@code t} years. */
    public static Cumulants of(CharacteristicFunction process, double t) {
        return of(u -> process.logTransform(u, t), process.strip(t));
    }

    /** Of X_t, without the martingale drift, over {@code t} years. */
    public static Cumulants ofIncrement(LevyProcess process, double t) {
        return of(u -> process.exponent(u).times(t), process.strip());
    }

    /** Of one step, from the plain moments of a sample, with no adjustment for its size. */
    public static Cumulants ofSample(double[] returns) {
        double mean = Arrays.stream(returns).average().orElse(Double.NaN);
        double[] central = new double[3];
        for (double value : returns) {
            double square = (value - mean) * (value - mean);
            central[0] += square / returns.length;
            central[1] += square * (value - mean) / returns.length;
            central[2] += square * square / returns.length;
        }
        return new Cumulants(mean, central[0], central[1], central[2] - 3 * central[0] * central[0]);
    }

    /** Cauchy's integral around zero gives the derivatives without the cancellation of differences. */
    private static Cumulants of(UnaryOperator<Complex> logTransform, Interval strip) {
        double radius = radius(logTransform, strip);
        double[] sums = new double[5];
        for (int j = 0; j < POINTS; j++) {
            double angle = 2 * Math.PI * (j + 0.5) / POINTS;
            Complex value = logTransform.apply(new Complex(radius * Math.sin(angle), -radius * Math.cos(angle)));
            for (int n = 1; n < sums.length; n++) {
                sums[n] += (value.re() * Math.cos(n * angle) + value.im() * Math.sin(n * angle)) / POINTS;
            }
        }
        return new Cumulants(
                sums[1] / radius,
                2 * sums[2] / Math.pow(radius, 2),
                6 * sums[3] / Math.pow(radius, 3),
                24 * sums[4] / Math.pow(radius, 4));
    }

    /** As wide as the strip and the transform's growth allow: the higher derivatives drown in a small circle. */
    private static double radius(UnaryOperator<Complex> logTransform, Interval strip) {
        double limit = Math.min(-strip.low(), strip.high()) / 2;
        double radius = Math.min(limit, 0.25);
        double growth = growth(logTransform, radius);
        while (2 * radius <= Math.min(limit, 1e4)) {
            double next = growth(logTransform, 2 * radius);
            if (!(next < 1 && next <= 16 * growth)) {
                break;
            }
            radius *= 2;
            growth = next;
        }
        return radius;
    }

    private static double growth(UnaryOperator<Complex> logTransform, double a) {
        return logTransform.apply(new Complex(0, -a)).re()
                + logTransform.apply(new Complex(0, a)).re();
    }

    public double skewness() {
        return third / Math.pow(variance, 1.5);
    }

    /** Zero for a normal distribution. */
    public double excessKurtosis() {
        return fourth / (variance * variance);
    }
}
