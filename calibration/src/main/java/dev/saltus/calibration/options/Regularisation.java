package dev.saltus.calibration.options;

/** The distance from a prior that a fit pays for. */
public enum Regularisation {
    NONE,
    /** The sum of squared differences, each in units of its parameter's typical range. */
    EUCLIDEAN,
    /** The relative entropy of the two processes up to the last expiry (Cont and Tankov, 2004). */
    ENTROPY
}
