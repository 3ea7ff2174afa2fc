package dev.saltus.pricing.recursion;

/** A stretch of log price. It is empty where {@code high} does not exceed {@code low}. */
record Span(double low, double high) {
    static final Span ALL = below(Double.POSITIVE_INFINITY);

    static Span below(double high) {
        return new Span(Double.NEGATIVE_INFINITY, high);
    }

    static Span above(double low) {
        return new Span(low, Double.POSITIVE_INFINITY);
    }

    double length() {
        return Math.max(high - low, 0);
    }

    boolean contains(double x) {
        return x > low && x < high;
    }

    Span within(Span other) {
        double from = Math.min(Math.max(low, other.low), other.high);
        return new Span(from, Math.max(from, Math.min(high, other.high)));
    }
}
