package dev.saltus.pricing.classic;

import dev.saltus.api.model.Complex;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Legendre series on [−1, 1] and their Fourier transforms, ∫ Pₙ(x) exp(izx) dx = 2iⁿ jₙ(z). */
final class Legendre {
    static final int TERMS = 20;

    /** From so far above the last order, the continued fraction for jₙ / jₙ₋₁ has forgotten its start. */
    private static final int RUN_UP = 24;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(TERMS);
    private static final double[][] PROJECTION = projection();

    private Legendre() {}

    /** The Gauss nodes, in increasing order. */
    static double node(int j) {
        return RULE.getPoint(j);
    }

    /** The coefficients of the polynomial that takes these values at the nodes. */
    static double[] series(double[] values) {
        double[] coefficients = new double[TERMS];
        for (int j = 0; j < TERMS; j++) {
            for (int n = 0; n < TERMS; n++) {
                coefficients[n] += PROJECTION[j][n] * values[j];
            }
        }
        return coefficients;
    }

    /** ∫ p(x) exp(izx) dx for the polynomial p with these real and imaginary coefficients. */
    static Complex transform(double[] re, double[] im, double z) {
        double[] bessel = sphericalBessel(z);
        Complex sum = Complex.ZERO;
        for (int n = TERMS - 1; n >= 0; n--) {
            sum = sum.timesI().plus(new Complex(re[n] * bessel[n], im[n] * bessel[n]));
        }
        return sum.times(2);
    }

    /** The same from −1 to infinity, integrated by parts until the polynomial is used up. It needs |z| ≫ 1. */
    static Complex transformOnward(double[] re, double[] im, double z) {
        Complex sum = Complex.ZERO;
        for (int n = 0; n < TERMS; n++) {
            Complex term = new Complex(re[n], im[n]).timesI().times((n % 2 == 0 ? 1 : -1) / z);
            for (int m = 1; m <= n + 1; m++) {
                sum = sum.plus(term);
                term = term.timesI().times(-(n + m) * (n - m + 1) / (2 * m * z));
            }
        }
        return sum.times(new Complex(0, -z).exp());
    }

    /** The recurrence is stable upward only to the order |z|; beyond it, the ratios are stable downward. */
    private static double[] sphericalBessel(double z) {
        double[] bessel = new double[TERMS];
        int upward = (int) Math.min(Math.abs(z), TERMS - 1);
        bessel[0] = z == 0 ? 1 : Math.sin(z) / z;
        for (int n = 1; n <= upward; n++) {
            bessel[n] = (2 * n - 1) / z * bessel[n - 1] - (n == 1 ? Math.cos(z) / z : bessel[n - 2]);
        }
        if (upward < TERMS - 1) {
            double ratio = 0;
            for (int n = TERMS + Math.min(RUN_UP, 4 + 2 * upward); n > upward; n--) {
                ratio = z / (2 * n + 1 - z * ratio);
                bessel[Math.min(n, TERMS - 1)] = ratio;
            }
            for (int n = upward + 1; n < TERMS; n++) {
                bessel[n] *= bessel[n - 1];
            }
        }
        return bessel;
    }

    private static double[][] projection() {
        double[][] projection = new double[TERMS][TERMS];
        for (int j = 0; j < TERMS; j++) {
            double previous = 0;
            double polynomial = 1;
            for (int n = 0; n < TERMS; n++) {
                projection[j][n] = (n + 0.5) * RULE.getWeight(j) * polynomial;
                double next = ((2 * n + 1) * node(j) * polynomial - n * previous) / (n + 1);
                previous = polynomial;
                polynomial = next;
            }
        }
        return projection;
    }
}
