package dev.saltus.pricing.classic;

import dev.saltus.api.model.Complex;
import dev.saltus.pricing.numerics.Approximation;
import dev.saltus.pricing.numerics.LegendreSeries;
import java.util.Arrays;

/** One stretch of a Fourier integral, on which the integrand is a pure wave times a {@link LegendreSeries}. */
final class Panel {
    private static final int LAST = LegendreSeries.TERMS - 1;
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** A step in ln|φ| between two nodes that is large enough to hide a peak. */
    private static final double STEEP = 2;

    /** A misfit below this share of the height is noise, which a turning wave averages out. */
    private static final double NOISE_FLOOR = 1e-10;

    private final double from;
    private final double to;
    private final double frequency;
    private final LegendreSeries series;
    private final double noise;
    private final double misfit;

    Panel(FourierIntegral.Integrand integrand, double from, double to) {
        this.from = from;
        this.to = to;
        Complex[] logs = new Complex[LegendreSeries.TERMS];
        Arrays.setAll(logs, j -> integrand.logTransform().apply(node(j)));
        frequency = (logs[LAST].im() - logs[0].im()) / (node(LAST) - node(0));

        series = new LegendreSeries(j -> {
            Complex calm = new Complex(logs[j].re(), logs[j].im() - frequency * (node(j) - middle()));
            return Math.exp(calm.re()) == 0
                    ? Complex.ZERO
                    : calm.exp().times(integrand.weight().apply(node(j)));
        });

        double height = series.peak();
        double unresolved = Math.sqrt(2) * series.size(LAST - 1);
        double rounding = height == 0 ? 0 : ROUNDING * height * (4 + Math.abs(logs[LAST].im()));
        boolean resolved = unresolved <= 4 * rounding + NOISE_FLOOR * height;
        double hidden = hiddenPeak(logs) * integrand.weight().apply(node(0)).abs();
        noise = rounding + (resolved ? unresolved : 0);
        misfit = (hidden + (resolved ? 0 : unresolved)) * (to - from);
    }

    /** Jumps of nearly one size make |φ| die and revive in narrow peaks, which only its logarithm gives away. */
    private static double hiddenPeak(Complex[] logs) {
        double highest = logs[0].re();
        double rise = 0;
        for (int j = 1; j <= LAST; j++) {
            highest = Math.max(highest, logs[j].re());
            rise = Math.max(rise, logs[j].re() - logs[j - 1].re());
        }
        return rise > STEEP ? Math.exp(Math.min(highest + rise, 0)) : 0;
    }

    private double node(int j) {
        return middle() + (to - from) / 2 * LegendreSeries.node(j);
    }

    double from() {
        return from;
    }

    double middle() {
        return (from + to) / 2;
    }

    double to() {
        return to;
    }

    /** The error from the polynomial's fit, whatever the strike. Halving the panel lessens it. */
    double misfit() {
        return misfit;
    }

    /** The most that the panel can add to the integral. */
    double mass() {
        return series.peak() * (to - from) + misfit;
    }

    /** 1 or −1, for the wave's direction, if it turns many times while the rest is smooth over an octave; else 0. */
    int outrunBy(double k) {
        double turns = turns(k);
        return to >= 2 * from && Math.abs(turns) >= LegendreSeries.MANY_TURNS ? (int) Math.signum(turns) : 0;
    }

    /** Re ∫ exp(−iuk) g(u) du over the panel. */
    Approximation integral(double k) {
        return realPart(series.transform(turns(k)), k);
    }

    /** The same from the panel's start to infinity, if this panel and all later ones are outrun in one direction. */
    Approximation integralOnward(double k) {
        return realPart(series.transformOnward(turns(k)), k);
    }

    private double turns(double k) {
        return (k - frequency) * (to - from) / 2;
    }

    private Approximation realPart(Complex transform, double k) {
        double half = (to - from) / 2;
        double value = transform.times(new Complex(0, -k * middle()).exp()).re() * half;
        double rounding = noise + ROUNDING * series.peak() * Math.abs(k) * to;
        return new Approximation(value, misfit + rounding * half * Math.min(2, 8 / Math.abs(turns(k))));
    }
}
