package dev.saltus.api.market;

/** What a model can be fitted to. */
public sealed interface Observations permits Surface, Returns {
    /** The number of quotes or returns. */
    int size();
}
