package dev.saltus.model.heston;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;

/** A {@link Bates} process. */
final class BatesProcess implements CharacteristicFunction {
    private final HestonProcess diffusion;
    private final double lambda;
    private final double jumpMean;
    private final double jumpVariance;
    private final double relativeJump;

    BatesProcess(HestonProcess diffusion, double lambda, double jumpMean, double jumpVol) {
        this.diffusion = diffusion;
        this.lambda = lambda;
        this.jumpMean = jumpMean;
        jumpVariance = jumpVol * jumpVol;
        relativeJump = Math.expm1(jumpMean + jumpVariance / 2);
        if (!Double.isFinite(relativeJump)) {
            throw new InputException("the mean jump overflows with jumpMean " + jumpMean + " and jumpVol " + jumpVol
                    + "; both are in log price, so a fall of 10% is about -0.1");
        }
    }

    @Override
    public Complex logTransform(Complex u, double t) {
        Complex withoutJumps = diffusion.logTransform(u, t);
        if (lambda == 0) {
            return withoutJumps;
        }
        Complex z = u.timesI();
        Complex jump = z.times(z.times(jumpVariance / 2).plus(jumpMean)).exp();
        return withoutJumps.plus(jump.minus(1).minus(z.times(relativeJump)).times(lambda * t));
    }

    @Override
    public Interval strip(double t) {
        return diffusion.strip(t);
    }
}
