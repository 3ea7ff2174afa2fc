package dev.saltus.model.kou;

import dev.saltus.api.Interval;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.JumpSampler;
import dev.saltus.api.model.LevyDensity;
import java.util.random.RandomGenerator;

/** A {@link Kou} process. */
record KouProcess(double sigma, double lambda, double pUp, double etaUp, double etaDown)
        implements JumpSampler, LevyDensity {

    @Override
    public Complex jumpTransform(Complex u) {
        return excess(u).plus(1);
    }

    @Override
    public Complex exponent(Complex u) {
        return u.times(u).times(-sigma * sigma / 2).plus(excess(u).times(lambda));
    }

    @Override
    public void exponent(double[] uRe, double[] uIm, int count, double[] outRe, double[] outIm) {
        double rateUp = lambda * pUp;
        double rateDown = lambda * (1 - pUp);
        double halfVariance = sigma * sigma / 2;
        for (int j = 0; j < count; j++) {
            double x = -uIm[j];
            double y = uRe[j];
            double up = rateUp / ((etaUp - x) * (etaUp - x) + y * y);
            double down = rateDown / ((etaDown + x) * (etaDown + x) + y * y);
            double overZRe = halfVariance * x + up * (etaUp - x) - down * (etaDown + x);
            double overZIm = (halfVariance + up + down) * y;
            outRe[j] = x * overZRe - y * overZIm;
            outIm[j] = x * overZIm + y * overZRe;
        }
    }

    @Override
    public double martingaleDrift() {
        return -sigma * sigma / 2 - lambda * (pUp / (etaUp - 1) - (1 - pUp) / (etaDown + 1));
    }

    /** E exp(iuJ) − 1 with the ones cancelled by hand, which keeps its digits when jumps are many and small. */
    private Complex excess(Complex u) {
        Complex z = u.timesI();
        Complex up = z.negate().plus(etaUp).reciprocal().times(pUp);
        Complex down = z.plus(etaDown).reciprocal().times(1 - pUp);
        return z.times(up.minus(down));
    }

    @Override
    public Interval strip() {
        return Interval.open(-etaDown, etaUp);
    }

    /** The poles lie on the imaginary axis, so only the diffusion limits the cone. */
    @Override
    public double cone() {
        return sigma > 0 ? Math.PI / 4 : Math.PI / 2;
    }

    @Override
    public double sampleJump(RandomGenerator random) {
        return random.nextDouble() < pUp ? random.nextExponential() / etaUp : -random.nextExponential() / etaDown;
    }

    @Override
    public double levyDensity(double x) {
        return Math.exp(logLevyDensity(x));
    }

    @Override
    public double logLevyDensity(double x) {
        return x > 0
                ? Math.log(lambda * pUp * etaUp) - etaUp * x
                : Math.log(lambda * (1 - pUp) * etaDown) + etaDown * x;
    }
}
