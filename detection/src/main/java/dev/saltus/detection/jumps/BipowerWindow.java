package dev.saltus.detection.jumps;

/** The latest products of the sizes of neighbouring returns, in a ring. A lone jump hardly moves their mean. */
final class BipowerWindow {
    /** With fewer non-zero products than this share, their mean is too noisy to judge a return by. */
    private static final double LEAST_SHARE_MOVING = 0.1;

    private final double[] products;
    private final StalePrices stale;
    private int next;
    private boolean full;
    private double sum;
    private int zeros;
    private double previousSize = Double.NaN;

    BipowerWindow(LeeMykland test) {
        products = new double[test.window() - 2];
        stale = test.stale();
        zeros = products.length;
    }

    void add(double logReturn) {
        double product = previousSize * Math.abs(logReturn);
        previousSize = Math.abs(logReturn);
        if (Double.isNaN(product)) {
            return;
        }
        sum += product - products[next];
        zeros += (product == 0 ? 1 : 0) - (products[next] == 0 ? 1 : 0);
        products[next++] = product;
        if (next == products.length) {
            next = 0;
            full = true;
            // Adding up afresh on each lap keeps rounding errors from building up.
            sum = 0;
            for (double kept : products) {
                sum += kept;
            }
        }
    }

    /** Whether the window has filled, and holds enough moves to measure a volatility. */
    boolean ready() {
        return full && products.length - zeros >= LEAST_SHARE_MOVING * products.length;
    }

    /**
     * The s² by which to judge the next return.
     *
     * @param repeats the zero returns just before it: a price that was stale makes up for them all at once
     */
    double variance(int repeats) {
        // Each zero return spoils two products.
        int counted = stale.leavesOut(zeros / 2.0 / products.length) ? products.length - zeros : products.length;
        return sum / counted * (stale == StalePrices.CORRECT ? 1 + repeats : 1);
    }
}
