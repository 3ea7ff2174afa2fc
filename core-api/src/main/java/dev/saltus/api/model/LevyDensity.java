package dev.saltus.api.model;

/** A Lévy process that knows how often it jumps by how much. Relative entropy needs this. */
public interface LevyDensity extends LevyProcess {
    /** The volatility of the Brownian part, annualised; zero for a process of pure jumps. */
    double sigma();

    /** ν(x): jumps a year, per unit of log price, at the size {@code x ≠ 0}. */
    double levyDensity(double x);

    /** ln ν(x). Override it where ν underflows in its tails: relative entropy reads a zero as "never jumps so far". */
    default double logLevyDensity(double x) {
        return Math.log(levyDensity(x));
    }
}
