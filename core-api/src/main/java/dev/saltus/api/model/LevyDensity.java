package dev.saltus.api.model;

/** A Lévy process that knows how often it jumps by how much. Relative entropy needs this. */
public interface LevyDensity extends LevyProcess {
    /** The volatility of the Brownian part, annualised; zero for a process of pure jumps. */
    double sigma();

    /** ν(x): jumps a year, per unit of log price, at the size {@code x ≠ 0}. */
    double levyDensity(double x);
}
