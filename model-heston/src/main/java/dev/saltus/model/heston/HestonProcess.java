package dev.saltus.model.heston;

import dev.saltus.api.Interval;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Values;
import java.util.Map;

/** A {@link Heston} process. */
record HestonProcess(double v0, double kappa, double theta, double xi, double rho) implements CharacteristicFunction {
    /** The edges of the strip are sought between these distances from [0, 1]. */
    private static final double NEAREST = 1e-15;

    private static final double FARTHEST = 1e9;

    static HestonProcess of(Values values) {
        return new HestonProcess(
                values.get("v0"), values.get("kappa"), values.get("theta"), values.get("xi"), values.get("rho"));
    }

    Map<String, Double> derived() {
        return xi == 0 ? Map.of() : Map.of("fellerRatio", 2 * kappa * theta / (xi * xi));
    }

    /**
     * The solution of the Riccati equations in the form with e^(−dt), whose principal logarithm is continuous (Lord and
     * Kahl 2010), arranged so that nothing is divided by ξ or d where they vanish.
     */
    @Override
    public Complex logTransform(Complex u, double t) {
        Complex source = u.times(u).plus(u.timesI());
        if (source.re() == 0 && source.im() == 0) {
            return Complex.ZERO;
        }
        Complex b = u.timesI().times(-rho * xi).plus(kappa);
        Complex d = b.times(b).plus(source.times(xi * xi)).sqrt();
        if (b.abs() + d.abs() < 1e-100) {
            return source.times(-v0 * t / 2);
        }
        Complex settled =
                b.re() >= 0 ? source.negate().dividedBy(b.plus(d)) : b.minus(d).times(1 / (xi * xi));
        Complex memory = expm1OverItself(d.times(-t)).times(t);
        Complex w = settled.times(memory).times(xi * xi / 2);
        Complex fromToday = source.times(memory).dividedBy(w.plus(1)).times(-v0 / 2);
        Complex fromLongRun = settled.times(memory.times(log1pOverItself(w)).minus(t));
        return fromToday.minus(fromLongRun.times(kappa * theta));
    }

    private static Complex expm1OverItself(Complex z) {
        double size = z.abs();
        if (size < 1e-16) {
            return Complex.ONE;
        }
        return (size > 0.5 ? z.exp().minus(1) : z.expm1()).dividedBy(z);
    }

    private static Complex log1pOverItself(Complex z) {
        return z.abs() < 1e-16 ? Complex.ONE : z.log1p().dividedBy(z);
    }

    /** Each moment beyond [0, 1] may explode in finite time, so the strip narrows as {@code t} grows. */
    @Override
    public Interval strip(double t) {
        double low = -reach(0, -1, t);
        double high = 1 + reach(1, 1, t);
        return new Interval(low, low == 0, high, high == 1);
    }

    /** How far from {@code start} the moments stay finite, erring on the safe side by a few millionths. */
    private double reach(double start, int direction, double t) {
        double finite = NEAREST;
        double exploded = FARTHEST;
        if (explosionTime(start + direction * exploded) > t) {
            return Double.POSITIVE_INFINITY;
        }
        while (exploded > finite * (1 + 4e-6)) {
            double middle = Math.sqrt(finite * exploded);
            if (explosionTime(start + direction * middle) > t) {
                finite = middle;
            } else {
                exploded = middle;
            }
        }
        return finite == NEAREST ? 0 : finite;
    }

    /** When E S^a becomes infinite, for a outside [0, 1] (Andersen and Piterbarg 2007). */
    private double explosionTime(double a) {
        double b = kappa - rho * xi * a;
        double convexity = xi * xi * a * (a - 1);
        double discriminant = b * b - convexity;
        double root = Math.sqrt(Math.abs(discriminant));
        if (discriminant < 0) {
            return 2 * Math.atan2(root, -b) / root;
        }
        if (b >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return root == 0 ? -2 / b : Math.log1p(2 * root * (root - b) / convexity) / root;
    }
}
