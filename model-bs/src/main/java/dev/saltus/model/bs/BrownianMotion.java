package dev.saltus.model.bs;

import dev.saltus.api.Interval;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyDensity;
import dev.saltus.api.model.Normal;
import dev.saltus.api.model.Sampler;
import java.util.random.RandomGenerator;

/** X_t = σW_t. */
record BrownianMotion(double sigma) implements Sampler, Density, LevyDensity {
    @Override
    public Complex exponent(Complex u) {
        return u.times(u).times(-sigma * sigma / 2);
    }

    @Override
    public Interval strip() {
        return Interval.REAL;
    }

    @Override
    public double cone() {
        return Math.PI / 4;
    }

    @Override
    public double sample(double t, RandomGenerator random) {
        return sigma * Math.sqrt(t) * random.nextGaussian();
    }

    @Override
    public double logDensity(double x, double t) {
        return Normal.logDensity(x, sigma * sigma * t);
    }

    @Override
    public double levyDensity(double x) {
        return 0;
    }
}
