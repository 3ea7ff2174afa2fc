package dev.saltus.pricing.fourier;

/**
 * The error allowed in a price.
 *
 * @param tolerance the absolute error allowed, as a share of spot
 * @param relative the relative error allowed in small prices; infinite where they need none
 * @param least the error that is small enough for any price, as a multiple of the tolerance
 */
record Accuracy(double tolerance, double relative, double least) {
    private static final double SIX_DIGITS = 5e-7;
    private static final double SMALLEST_PRICE = 1e-12;
    private static final int MOST_NODES = 1 << 18;

    /** Six digits down to 1e-12 of spot at the default tolerance or a tighter one; a looser one eases both in step. */
    static Accuracy withWings(double tolerance) {
        double easing = Math.max(tolerance / FourierPricer.TOLERANCE.defaultValue(), 1);
        double relative = Math.min(SIX_DIGITS * easing, 0.1);
        return new Accuracy(tolerance, relative, relative * SMALLEST_PRICE * easing / tolerance);
    }

    static Accuracy absolute(double tolerance) {
        return new Accuracy(tolerance, Double.POSITIVE_INFINITY, 1);
    }

    /** The error allowed in a price of this size, where {@code absolute} is the tolerance in the same units. */
    double allowed(double size, double absolute) {
        double scaled = size > 0 ? relative * size : 0;
        double floor = least * absolute;
        return scaled > absolute ? absolute : scaled > floor ? scaled : floor;
    }

    /**
     * The limit on the nodes of one line. It is low for many contracts at a loose tolerance, since that is a search,
     * which must not linger on absurd values.
     */
    int mostNodes(int contracts) {
        double affordable = Math.max(4 / Math.sqrt(tolerance), (double) MOST_NODES / contracts);
        return (int) Math.max(MOST_NODES >> 6, Math.min(affordable, MOST_NODES));
    }
}
