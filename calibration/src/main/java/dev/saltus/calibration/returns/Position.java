package dev.saltus.calibration.returns;

/**
 * A point of a search with its likelihood.
 *
 * @param height the log-likelihood; minus infinity outside the model, where there are no terms
 */
record Position(double[] point, double[] terms, double height) {
    boolean feasible() {
        return Double.isFinite(height);
    }

    double[] moved(int axis, double by) {
        double[] moved = point.clone();
        moved[axis] += by;
        return moved;
    }
}
