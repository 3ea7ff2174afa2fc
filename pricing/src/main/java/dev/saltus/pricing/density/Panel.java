package dev.saltus.pricing.density;

import dev.saltus.api.model.Complex;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A function g on one stretch of frequencies, as a plane wave times a Legendre series. The integral of each Legendre
 * polynomial against exp(−iux) is a spherical Bessel function (Filon's idea), so the same few samples of g serve every
 * x, however fast the integrand oscillates.
 */
final class Panel {
    private static final int ORDER = 24;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(ORDER);
    private static final double[][] PROJECTION = projection();

    /** Radians over half a panel from which the expansion at its left end stands for everything beyond. */
    private static final double ASYMPTOTIC = 100;

    private final double middle;
    private final double half;
    private final double slope;

    /** The Legendre coefficients, each times (−i)^k. */
    private final double[] re = new double[ORDER];

    private final double[] im = new double[ORDER];
    private final double peak;
    private final double misfit;

    /** Fits g, given by its logarithm, from {@code left} over {@code width}. */
    Panel(DoubleFunction<Complex> logG, double left, double width) {
        half = width / 2;
        middle = left + half;
        Complex first = logG.apply(left);
        slope = (logG.apply(left + width).im() - first.im()) / width;
        double largest = 0;
        for (int j = 0; j < ORDER; j++) {
            double offset = half * GAUSS.getPoint(j);
            Complex sample = withoutWave(logG.apply(middle + offset), offset);
            largest = Math.max(largest, sample.abs());
            for (int k = 0; k < ORDER; k++) {
                re[k] += PROJECTION[j][k] * sample.re();
                im[k] += PROJECTION[j][k] * sample.im();
            }
        }
        peak = largest;
        // The left end is no node: it shows a feature too narrow for the nodes to see.
        misfit = Math.max(
                size(ORDER - 2), atLeftEnd().minus(withoutWave(first, -half)).abs() / ORDER);
        rotate();
    }

    private Complex withoutWave(Complex logValue, double offset) {
        return new Complex(logValue.re(), logValue.im() - slope * offset).exp();
    }

    private Complex atLeftEnd() {
        double sumRe = 0;
        double sumIm = 0;
        for (int k = 0; k < ORDER; k += 2) {
            sumRe += re[k] - re[k + 1];
            sumIm += im[k] - im[k + 1];
        }
        return new Complex(sumRe, sumIm);
    }

    private void rotate() {
        Complex turn = Complex.ONE;
        for (int k = 0; k < ORDER; k++) {
            Complex turned = new Complex(re[k], im[k]).times(turn);
            re[k] = turned.re();
            im[k] = turned.im();
            turn = turn.timesI().negate();
        }
    }

    /** The size of two neighbouring coefficients, since symmetry can make every other one vanish. */
    private double size(int k) {
        return Math.sqrt(re[k] * re[k] + im[k] * im[k] + re[k + 1] * re[k + 1] + im[k + 1] * im[k + 1]);
    }

    double right() {
        return middle + half;
    }

    double width() {
        return 2 * half;
    }

    /** The largest |g| seen. */
    double peak() {
        return peak;
    }

    /** How far the series is from g. */
    double misfit() {
        return misfit;
    }

    /** Whether the coefficients have sunk to the rounding errors of g, so that a narrower panel would do no better. */
    boolean atNoiseFloor() {
        return misfit < 1e-10 * peak && size(ORDER - 8) < 10 * misfit;
    }

    /** Whether g is so smooth here, against the oscillation at x, that {@link #integralOnward} holds. */
    boolean outrunBy(double x) {
        return 5 * half >= middle && half * Math.abs(x - slope) >= ASYMPTOTIC;
    }

    /** An estimate of the error of either integral. */
    double error(double x) {
        return (misfit + Math.ulp(peak)) * width() / Math.max(1, half * Math.abs(x - slope));
    }

    /** Re ∫ g(u) exp(−iux) du over the panel. */
    double integral(double x) {
        double omega = half * (x - slope);
        if (Math.abs(omega) < 1e-8) {
            return width() * realPart(new Complex(re[0] + re[1] * omega / 3, im[0] + im[1] * omega / 3), x);
        }
        double j0 = Math.sin(omega) / omega;
        double j1 = (j0 - Math.cos(omega)) / omega;
        return width() * realPart(Math.abs(omega) > ORDER ? upward(omega, j0, j1) : downward(omega, j0, j1), x);
    }

    /** Re ∫ g(u) exp(−iux) du from the panel's left end to infinity: Hankel's functions in place of Bessel's. */
    double integralOnward(double x) {
        double omega = half * (x - slope);
        double j0 = Math.sin(omega) / omega;
        double y0 = -Math.cos(omega) / omega;
        Complex first = upward(omega, j0, j0 / omega + y0);
        Complex second = upward(omega, y0, y0 / omega - j0);
        return half * realPart(first.plus(second.timesI()), x);
    }

    private double realPart(Complex sum, double x) {
        return sum.re() * Math.cos(middle * x) + sum.im() * Math.sin(middle * x);
    }

    /** The series over the solution of Bessel's recurrence with these first two terms; stable while k < |ω|. */
    private Complex upward(double omega, double zeroth, double first) {
        double inverse = 1 / omega;
        double current = zeroth;
        double next = first;
        double sumRe = 0;
        double sumIm = 0;
        for (int k = 0; k < ORDER; k++) {
            sumRe += re[k] * current;
            sumIm += im[k] * current;
            double following = (2 * k + 3) * inverse * next - current;
            current = next;
            next = following;
        }
        return new Complex(sumRe, sumIm);
    }

    /** The same by Miller's method: recur down from an order where j is negligible, then scale to j₀ or j₁. */
    private Complex downward(double omega, double j0, double j1) {
        double inverse = 1 / omega;
        double above = 0;
        double current = 1e-150;
        double sumRe = 0;
        double sumIm = 0;
        for (int k = (int) (1.4 * Math.abs(omega)) + 16; k > 0; k--) {
            double below = (2 * k + 1) * inverse * current - above;
            above = current;
            current = below;
            if (k <= ORDER) {
                sumRe += re[k - 1] * current;
                sumIm += im[k - 1] * current;
            }
        }
        return new Complex(sumRe, sumIm).times(Math.abs(j0) > Math.abs(j1) ? j0 / current : j1 / above);
    }

    /** The weight of the sample at node j in the coefficient of order k. */
    private static double[][] projection() {
        double[][] weights = new double[ORDER][ORDER];
        for (int j = 0; j < ORDER; j++) {
            double previous = 0;
            double legendre = 1;
            for (int k = 0; k < ORDER; k++) {
                weights[j][k] = (k + 0.5) * GAUSS.getWeight(j) * legendre;
                double next = ((2 * k + 1) * GAUSS.getPoint(j) * legendre - k * previous) / (k + 1);
                previous = legendre;
                legendre = next;
            }
        }
        return weights;
    }
}
