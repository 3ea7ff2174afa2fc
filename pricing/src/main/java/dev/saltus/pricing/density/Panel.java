package dev.saltus.pricing.density;

import dev.saltus.api.model.Complex;
import dev.saltus.pricing.numerics.LegendreSeries;
import java.util.function.DoubleFunction;

/** A function g on one stretch of frequencies, as a plane wave times a {@link LegendreSeries}. */
final class Panel {
    private static final int TERMS = LegendreSeries.TERMS;

    private final double middle;
    private final double half;
    private final double slope;
    private final LegendreSeries series;
    private final double misfit;
    private final double rounding;

    /** Fits g, given by its logarithm, from {@code left} over {@code width}. */
    Panel(DoubleFunction<Complex> logG, double left, double width) {
        half = width / 2;
        middle = left + half;
        Complex first = logG.apply(left);
        slope = (logG.apply(left + width).im() - first.im()) / width;
        series = new LegendreSeries(j -> {
            double offset = half * LegendreSeries.node(j);
            return withoutWave(logG.apply(middle + offset), offset);
        });
        // The left end is no node: it shows a feature too narrow for the nodes to see.
        misfit = Math.max(
                series.size(TERMS - 2),
                series.leftEnd().minus(withoutWave(first, -half)).abs() / TERMS);
        rounding = Math.ulp(series.peak());
    }

    private Complex withoutWave(Complex logValue, double offset) {
        return new Complex(logValue.re(), logValue.im() - slope * offset).exp();
    }

    double right() {
        return middle + half;
    }

    double width() {
        return 2 * half;
    }

    /** The largest |g| seen. */
    double peak() {
        return series.peak();
    }

    /** How far the series is from g. */
    double misfit() {
        return misfit;
    }

    /** Whether the coefficients have sunk to the rounding errors of g, so that a narrower panel would do no better. */
    boolean atNoiseFloor() {
        return misfit < 1e-10 * peak() && series.size(TERMS - 8) < 10 * misfit;
    }

    /** Whether g is so smooth here, against the oscillation at x, that {@link #integralOnward} holds. */
    boolean outrunBy(double x) {
        return 5 * half >= middle && half * Math.abs(x - slope) >= LegendreSeries.MANY_TURNS;
    }

    /** An estimate of the error of either integral. */
    double error(double x) {
        return (misfit + rounding) * width() / Math.max(1, half * Math.abs(x - slope));
    }

    /** Re ∫ g(u) exp(−iux) du over the panel. */
    double integral(double x) {
        return realPart(series.transform(half * (x - slope)), x);
    }

    /** The same from the panel's left end to infinity. */
    double integralOnward(double x) {
        return realPart(series.transformOnward(half * (x - slope)), x);
    }

    private double realPart(Complex transform, double x) {
        return half * (transform.re() * Math.cos(middle * x) + transform.im() * Math.sin(middle * x));
    }
}
