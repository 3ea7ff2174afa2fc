package dev.saltus.pricing.recursion;

import dev.saltus.api.model.Complex;
import dev.saltus.pricing.numerics.Fft;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A function of log price as a Fourier series over a span whose ends are joined. Cutting it down to an arc is a
 * convolution of coefficients, which an FFT on four points a mode does without aliasing (Feng and Linetsky 2008).
 *
 * <p>Arrays are in JTransforms' layout for a real transform: mode k has its real part at 2k and its imaginary at 2k + 1.
 */
final class Series {
    private final Span span;
    private final int modes;
    private final int points;
    private final DoubleFFT_1D fft;
    private final double[] data;
    private final double[] mask;
    private @Nullable Span masked;

    /** The zero function; {@code modes} is a power of two. */
    Series(Span span, int modes) {
        this.span = span;
        this.modes = modes;
        points = 4 * modes;
        fft = Fft.of(points);
        data = new double[points];
        mask = new double[points];
    }

    double frequency(int mode) {
        return 2 * Math.PI * mode / span.length();
    }

    /** Adds the put's payoff 1 − eˣ on an arc. */
    void addPayoff(Span arc) {
        addAntiderivative(data, modes, arc.high(), 1, Math.exp(arc.high()));
        addAntiderivative(data, modes, arc.low(), -1, Math.exp(arc.low()));
    }

    /** Multiplies each mode by its factor: an expectation over one step, where those are a characteristic function. */
    void multiply(double[] factors) {
        for (int k = 0; k < 2 * modes; k += 2) {
            double re = data[k];
            data[k] = re * factors[k] - data[k + 1] * factors[k + 1];
            data[k + 1] = re * factors[k + 1] + data[k + 1] * factors[k];
        }
        data[1] = 0;
        Arrays.fill(data, 2 * modes, points, 0);
    }

    /** Sets the function to zero outside an arc. */
    void keep(Span arc) {
        fft.realInverse(data, true);
        cutSamples(arc);
    }

    /** Replaces the function by the put's payoff where, among the candidates, that is greater. */
    void exercise(Span candidates) {
        fft.realInverse(data, true);
        Span region = new Samples(span, data).exerciseRegion(candidates);
        cutSamples(new Span(region.high(), region.low() + span.length()));
        addPayoff(region);
    }

    /** From samples back to modes, with only an arc left, which may run through the joined ends. */
    private void cutSamples(Span arc) {
        if (!arc.equals(masked)) {
            Arrays.fill(mask, 0);
            addAntiderivative(mask, 2 * modes, arc.high(), 1, 0);
            addAntiderivative(mask, 2 * modes, arc.low(), -1, 0);
            fft.realInverse(mask, true);
            masked = arc;
        }
        for (int j = 0; j < points; j++) {
            data[j] *= mask[j];
        }
        fft.realForward(data);
    }

    double valueAt(double x) {
        Complex turn = new Complex(0, frequency(1) * (x - span.low())).exp();
        double re = 1;
        double im = 0;
        double sum = data[0] / 2;
        for (int k = 1; k < modes; k++) {
            double next = re * turn.re() - im * turn.im();
            im = re * turn.im() + im * turn.re();
            re = next;
            sum += data[2 * k] * re - data[2 * k + 1] * im;
        }
        return 2 * sum / points;
    }

    /** Adds to each mode u the antiderivative of (1 − c·exp(y − x)) exp(−iu(y − low)) at y = x, for c = {@code price}. */
    private void addAntiderivative(double[] target, int count, double x, int sign, double price) {
        double scale = sign * points / span.length();
        double first = frequency(1);
        Complex turn = new Complex(0, -first * (x - span.low())).exp();
        double re = scale;
        double im = 0;
        target[0] += scale * (x - price);
        for (int k = 1; k < count; k++) {
            double next = re * turn.re() - im * turn.im();
            im = re * turn.im() + im * turn.re();
            re = next;
            double u = k * first;
            double common = 1 / (u * (1 + u * u));
            double factorRe = -price * u * common;
            double factorIm = (1 + u * u * (1 - price)) * common;
            target[2 * k] += re * factorRe - im * factorIm;
            target[2 * k + 1] += re * factorIm + im * factorRe;
        }
    }
}
