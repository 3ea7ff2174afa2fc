package dev.saltus.model.merton;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.ComplexArrays;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.JumpSampler;
import dev.saltus.api.model.LevyDensity;
import dev.saltus.api.model.Normal;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;

/** A {@link Merton} process. Given the number of jumps, its increment is normal. */
record MertonProcess(double sigma, double lambda, double jumpMean, double jumpVol)
        implements JumpSampler, Density, LevyDensity {

    /** A term below this share of a sum of doubles does not change it. */
    private static final double NEGLIGIBLE = 1e-17;

    /** A smaller Poisson weight moves into the exponent, before the next factor can make it underflow. */
    private static final double LEAST_WEIGHT = 1e-20;

    MertonProcess {
        if (!Double.isFinite(Math.exp(jumpMean + jumpVol * jumpVol / 2))) {
            throw new InputException("the mean jump overflows with jumpMean " + jumpMean + " and jumpVol " + jumpVol
                    + "; both are in log price, so a fall of 10% is about -0.1");
        }
    }

    /** ln E exp(J). */
    double logGrowthPerJump() {
        return jumpMean + jumpVol * jumpVol / 2;
    }

    /** Of the increment over {@code t} years, given the number of its jumps. */
    double variance(double t, long jumps) {
        return sigma * sigma * t + jumps * jumpVol * jumpVol;
    }

    @Override
    public Complex jumpTransform(Complex u) {
        return logJumpTransform(u).exp();
    }

    private Complex logJumpTransform(Complex u) {
        return u.timesI().times(jumpMean).minus(u.times(u).times(jumpVol * jumpVol / 2));
    }

    /** With expm1, which keeps its digits when jumps are many and small. */
    @Override
    public Complex exponent(Complex u) {
        Complex diffusion = u.times(u).times(-sigma * sigma / 2);
        return lambda == 0
                ? diffusion
                : diffusion.plus(logJumpTransform(u).expm1().times(lambda));
    }

    @Override
    public void exponent(double[] uRe, double[] uIm, int count, double[] outRe, double[] outIm) {
        double mean = lambda == 0 ? 0 : jumpMean;
        double halfVariance = lambda == 0 ? 0 : jumpVol * jumpVol / 2;
        for (int j = 0; j < count; j++) {
            outRe[j] = halfVariance * (uIm[j] * uIm[j] - uRe[j] * uRe[j]) - mean * uIm[j];
            outIm[j] = uRe[j] * (mean - 2 * halfVariance * uIm[j]);
        }
        ComplexArrays.expm1(outRe, outIm, count);
        double variance = sigma * sigma;
        for (int j = 0; j < count; j++) {
            outRe[j] = lambda * outRe[j] + variance / 2 * (uIm[j] * uIm[j] - uRe[j] * uRe[j]);
            outIm[j] = lambda * outIm[j] - variance * uRe[j] * uIm[j];
        }
    }

    @Override
    public double martingaleDrift() {
        return -sigma * sigma / 2 - lambda * Math.expm1(logGrowthPerJump());
    }

    @Override
    public Interval strip() {
        return Interval.REAL;
    }

    @Override
    public double sampleJump(RandomGenerator random) {
        return jumpMean + jumpVol * random.nextGaussian();
    }

    @Override
    public double levyDensity(double x) {
        return Math.exp(logLevyDensity(x));
    }

    @Override
    public double logLevyDensity(double x) {
        return Math.log(lambda) + (lambda == 0 ? 0 : Normal.logDensity(x - jumpMean, jumpVol * jumpVol));
    }

    /** The Poisson mixture of normals, summed both ways from the likeliest count. */
    @Override
    public double logDensity(double x, double t) {
        double expected = lambda * t;
        if (expected == 0) {
            return Normal.logDensity(x, variance(t, 0));
        }
        if (variance(t, 1) == 0 || variance(t, 0) == 0 && x == 0) {
            boolean reachable = x == 0 || x / jumpMean > 0 && x / jumpMean == Math.rint(x / jumpMean);
            return reachable ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        long mode = (long) expected;
        double logWeight = mode * Math.log(expected) - expected - LogGamma.value(mode + 1.0);
        return logWeight + logSum(logMixture(x, t, mode + 1, expected / (mode + 1), 1), logMixture(x, t, mode, 1, -1));
    }

    /**
     * The part of the mixture from {@code first} jumps on, in one direction; its terms rise to one peak and fall. Far
     * tails underflow, so the sum is kept relative to the largest exponent so far, at one exponential a term.
     */
    private double logMixture(double x, double t, long first, double firstWeight, int direction) {
        long fewest = variance(t, 0) > 0 ? 0 : 1;
        double weight = firstWeight;
        double logScale = 0;
        double largest = -Double.MAX_VALUE;
        double sum = 0;
        for (long n = first; n >= fewest; n += direction) {
            if (weight < LEAST_WEIGHT) {
                logScale += Math.log(weight);
                weight = 1;
            }
            double precision = 1 / variance(t, n);
            double exponent = logScale - (x - n * jumpMean) * (x - n * jumpMean) * precision / 2;
            double term = weight * Math.sqrt(precision);
            if (exponent > largest) {
                sum *= Math.exp(largest - exponent);
                largest = exponent;
            } else {
                term *= Math.exp(exponent - largest);
            }
            if (!(term > NEGLIGIBLE * sum)) {
                break;
            }
            sum += term;
            weight *= direction > 0 ? lambda * t / (n + 1) : n / (lambda * t);
        }
        return largest + Math.log(sum / Math.sqrt(2 * Math.PI));
    }

    private static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(Math.min(a, b)) ? larger : larger + Math.log(1 + Math.exp(-Math.abs(a - b)));
    }
}
