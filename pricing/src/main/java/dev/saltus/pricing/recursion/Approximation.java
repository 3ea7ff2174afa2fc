package dev.saltus.pricing.recursion;

import java.util.Arrays;

/** A value with an estimate of its absolute error. */
record Approximation(double value, double error) {
    static final Approximation ZERO = new Approximation(0, 0);

    Approximation minus(Approximation other) {
        return new Approximation(value - other.value, error + other.error);
    }

    Approximation atLeast(double floor) {
        return new Approximation(Math.max(value, floor), error);
    }

    static boolean allWithin(Approximation[] all, double tolerance) {
        return Arrays.stream(all).allMatch(each -> each.error <= tolerance);
    }
}
