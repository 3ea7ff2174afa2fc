package dev.saltus.market.chain;

/** When the options of a chain may be exercised. */
public enum Exercise {
    EUROPEAN,
    AMERICAN,
    /** Neither the file nor the user says, and the underlying is not one whose options are known. */
    UNKNOWN
}
