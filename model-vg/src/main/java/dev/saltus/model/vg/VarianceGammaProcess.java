package dev.saltus.model.vg;

import dev.saltus.api.Interval;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.ComplexArrays;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyDensity;
import dev.saltus.api.model.Sampler;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** A {@link VarianceGamma} process; {@code volatility} is the model's σ, which is not that of a Brownian part. */
record VarianceGammaProcess(double volatility, double nu, double theta) implements Sampler, Density, LevyDensity {
    /** A clock with less variance than this keeps time to the last digit. */
    private static final double STEADY = 1e-30;

    private boolean steady() {
        return nu < STEADY;
    }

    @Override
    public Complex exponent(Complex u) {
        Complex brownian = u.timesI().times(theta).minus(u.times(u).times(volatility * volatility / 2));
        return steady() ? brownian : brownian.times(-nu).log1p().times(-1 / nu);
    }

    @Override
    public void exponent(double[] uRe, double[] uIm, int count, double[] outRe, double[] outIm) {
        double factor = steady() ? 1 : -nu;
        double variance = volatility * volatility;
        for (int j = 0; j < count; j++) {
            outRe[j] = factor * (variance / 2 * (uIm[j] * uIm[j] - uRe[j] * uRe[j]) - theta * uIm[j]);
            outIm[j] = factor * uRe[j] * (theta - variance * uIm[j]);
        }
        if (!steady()) {
            ComplexArrays.log1p(outRe, outIm, count);
            double inverse = 1 / factor;
            for (int j = 0; j < count; j++) {
                outRe[j] *= inverse;
                outIm[j] *= inverse;
            }
        }
    }

    @Override
    public double martingaleDrift() {
        double growth = theta + volatility * volatility / 2;
        return steady() ? -growth : Math.log1p(-nu * growth) / nu;
    }

    @Override
    public Interval strip() {
        return steady() ? Interval.REAL : Interval.open(-1 / jumpScale(-1), 1 / jumpScale(1));
    }

    /** The process is the difference of two gamma processes; this is the scale of the one on the side given. */
    private double jumpScale(double side) {
        double shift = side * theta * nu / 2;
        double product = volatility * volatility * nu / 2;
        double root = Math.sqrt(shift * shift + product);
        return shift >= 0 ? root + shift : product / (root - shift);
    }

    @Override
    public double cone() {
        return steady() ? 0 : Math.PI / 2;
    }

    @Override
    public double sample(double t, RandomGenerator random) {
        double clock = steady() || t == 0
                ? t
                : AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, t / nu, nu)
                        .sample();
        return theta * clock + volatility * Math.sqrt(clock) * random.nextGaussian();
    }

    @Override
    public double logDensity(double x, double t) {
        return new GammaMixture(t / nu, theta * t, volatility * volatility * t).logDensity(x);
    }

    @Override
    public double sigma() {
        return steady() ? volatility : 0;
    }

    @Override
    public double levyDensity(double x) {
        return Math.exp(logLevyDensity(x));
    }

    @Override
    public double logLevyDensity(double x) {
        double size = Math.abs(x);
        return steady() ? Double.NEGATIVE_INFINITY : -size / jumpScale(Math.signum(x)) - Math.log(nu * size);
    }
}
