package dev.saltus.api.model;

/** A Lévy process whose increments have a density in closed form. */
public interface Density extends LevyProcess {
    /** The log of the density of X_t, without the martingale drift, at {@code x}, for {@code t} years. */
    double logDensity(double x, double t);
}
