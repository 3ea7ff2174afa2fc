package dev.saltus.market.cleaning;

/** A number with the words for where it came from. NaN means that this source does not have it. */
record Sourced(double value, String source) {
    static final Sourced UNKNOWN = new Sourced(Double.NaN, "");

    boolean isKnown() {
        return !Double.isNaN(value);
    }

    /** This if it is known, else the other. */
    Sourced or(double other, String otherSource) {
        return isKnown() ? this : new Sourced(other, otherSource);
    }
}
