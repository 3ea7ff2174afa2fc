package dev.saltus.model.nig;

import dev.saltus.api.Interval;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyDensity;
import dev.saltus.api.model.Sampler;
import java.util.random.RandomGenerator;

/** A {@link NormalInverseGaussian} process. */
record NormalInverseGaussianProcess(double alpha, double beta, double delta) implements Sampler, Density, LevyDensity {
    private double gamma() {
        return Math.sqrt((alpha - beta) * (alpha + beta));
    }

    /** The difference of the roots is written as a quotient, which does not cancel when α is large. */
    @Override
    public Complex exponent(Complex u) {
        Complex z = u.timesI();
        Complex root = z.negate().plus(alpha - beta).times(z.plus(alpha + beta)).sqrt();
        return z.times(z.plus(2 * beta)).dividedBy(root.plus(gamma())).times(delta);
    }

    @Override
    public Interval strip() {
        return Interval.open(-alpha - beta, alpha - beta);
    }

    @Override
    public double cone() {
        return Math.PI / 2;
    }

    /** The clock is drawn as by Michael, Schucany and Haas (1976): one of the two roots of a quadratic. */
    @Override
    public double sample(double t, RandomGenerator random) {
        if (t == 0) {
            return 0;
        }
        double normal = random.nextGaussian();
        double excess = normal * normal / (2 * delta * t * gamma());
        double largerRoot = 1 + excess + Math.sqrt(excess * (2 + excess));
        double root = random.nextDouble() * (1 + largerRoot) < 1 ? largerRoot : 1 / largerRoot;
        double clock = root * delta * t / gamma();
        return beta * clock + Math.sqrt(clock) * random.nextGaussian();
    }

    @Override
    public double logDensity(double x, double t) {
        double scale = delta * t;
        double distance = Math.hypot(scale, x);
        double factor = alpha * scale * scaledBesselK1(alpha * distance) / (Math.PI * distance);
        return Math.log(factor) + scale * gamma() + beta * x - alpha * distance;
    }

    @Override
    public double sigma() {
        return 0;
    }

    @Override
    public double levyDensity(double x) {
        return Math.exp(logLevyDensity(x));
    }

    @Override
    public double logLevyDensity(double x) {
        double size = Math.abs(x);
        return Math.log(delta * alpha * scaledBesselK1(alpha * size) / (Math.PI * size)) + beta * x - alpha * size;
    }

    /** e^x K₁(x) = ∫₀^∞ exp(−x(cosh s − 1)) cosh s ds, by the trapezoid rule, which is exact here to rounding. */
    private static double scaledBesselK1(double x) {
        double step = 1 / Math.sqrt(18 + 2.5 * x);
        double growth = Math.expm1(step);
        double rise = 0;
        double sum = 0.5;
        double term = 1;
        while (term > 1e-17 * sum) {
            rise += growth * (1 + rise);
            double coshExcess = rise / (2 + 2 / rise);
            term = Math.exp(-x * coshExcess) * (1 + coshExcess);
            sum += term;
        }
        return step * sum;
    }
}
