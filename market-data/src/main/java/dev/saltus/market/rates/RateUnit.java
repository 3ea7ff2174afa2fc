package dev.saltus.market.rates;

/** Whether five percent is written as 5 or as 0.05. */
public enum RateUnit {
    /** By the file's names, signs and sizes, with a doubt where only the sizes speak. */
    AUTO,
    PERCENT,
    DECIMAL
}
