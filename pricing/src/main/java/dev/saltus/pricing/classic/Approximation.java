package dev.saltus.pricing.classic;

/** A number and an estimate of its absolute error. */
record Approximation(double value, double error) {
    Approximation plus(Approximation other) {
        return new Approximation(value + other.value, error + other.error);
    }

    Approximation plus(double exact) {
        return new Approximation(value + exact, error + Math.ulp(exact));
    }

    Approximation times(double exact) {
        return new Approximation(value * exact, error * Math.abs(exact));
    }

    /** Whichever of the two has the smaller error. */
    Approximation or(Approximation other) {
        return other.error < error || Double.isNaN(error) ? other : this;
    }
}
