package dev.saltus.pricing.density;

/** A computed number and an estimate of its absolute error. */
record Approximation(double value, double error) {
    static Approximation exact(double value) {
        return new Approximation(value, 0);
    }

    /** The log of a positive quantity. One that drowned in its error is given as that error, which bounds it. */
    Approximation log() {
        return value > error
                ? new Approximation(Math.log(value), error / value)
                : new Approximation(Math.log(error), Double.POSITIVE_INFINITY);
    }

    Approximation plus(double shift) {
        return new Approximation(value + shift, error);
    }
}
