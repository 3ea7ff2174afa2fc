package dev.saltus.model.bjn;

/** The cheapest hedge that always covers the option, or the dearest that never exceeds it. */
enum Bound {
    UPPER,
    LOWER
}
