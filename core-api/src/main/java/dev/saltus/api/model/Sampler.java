package dev.saltus.api.model;

import java.util.random.RandomGenerator;

/** A Lévy process whose increments can be drawn exactly. */
public interface Sampler extends LevyProcess {
    /** One draw of X_t, without the martingale drift, for {@code t} years. */
    double sample(double t, RandomGenerator random);
}
