package dev.saltus.calibration.returns;

import dev.saltus.api.InputException;
import dev.saltus.api.Settings;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.JumpDiffusion;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.pricing.density.Distribution;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The law of one return: a drift plus the increment of a Lévy process.
 *
 * @param drift the linear term of the log price, per year
 * @param step in years
 */
public record ReturnLaw(LevyProcess process, double drift, double step) {
    /**
     * The law that a fit to returns describes.
     *
     * @param values the model's parameters and {@link Fit#DRIFT}
     * @throws InputException if they give no Lévy process
     */
    public static ReturnLaw of(Candidate candidate, Map<String, Double> values, double step) {
        if (!(candidate.model().process(candidate.values(values)) instanceof LevyProcess process)) {
            throw new InputException(candidate.model().id() + " is not a Lévy model");
        }
        return new ReturnLaw(process, values.getOrDefault(Fit.DRIFT, 0.0), step);
    }

    public Distribution distribution() {
        return Distribution.ofIncrement(process, step).shifted(drift * step);
    }

    /** The same under the settings of the calibrator that made the fit, which may allow only one jump a step. */
    public Distribution distribution(Settings settings) {
        return settings.get(MaximumLikelihood.FORM) == MaximumLikelihood.Form.BALL_TOROUS
                ? withAtMostOneJump()
                : distribution();
    }

    public Cumulants cumulants() {
        Cumulants increment = Cumulants.ofIncrement(process, step);
        return new Cumulants(
                increment.mean() + drift * step, increment.variance(), increment.third(), increment.fourth());
    }

    /** The drift that would give a return this mean. */
    double driftFor(double mean) {
        return drift + (mean - cumulants().mean()) / step;
    }

    /** The expected number of jumps in a step, where they can be counted; otherwise zero. */
    double expectedJumps() {
        return process instanceof JumpDiffusion jumps ? jumps.lambda() * step : 0;
    }

    /** Ball and Torous (1983): a step has one jump with probability λΔt, or else none. */
    private Distribution withAtMostOneJump() {
        return withJumpCount(jump -> jump.minus(1).times(expectedJumps()).plus(1));
    }

    /** The Poisson law of the number of jumps, cut off after {@code most} and renormalised. */
    Distribution withAtMost(int most) {
        double total = partialExp(new Complex(expectedJumps(), 0), most).re();
        return withJumpCount(
                jump -> partialExp(jump.times(expectedJumps()), most).times(1 / total));
    }

    private static Complex partialExp(Complex z, int degree) {
        Complex sum = Complex.ONE;
        for (int k = degree; k > 0; k--) {
            sum = sum.times(z).times(1.0 / k).plus(1);
        }
        return sum;
    }

    /** The law in which the number of jumps has another generating function. */
    private Distribution withJumpCount(UnaryOperator<Complex> generating) {
        if (!(process instanceof JumpDiffusion jumps) || jumps.lambda() == 0) {
            return distribution();
        }
        double halfVariance = jumps.sigma() * jumps.sigma() * step / 2;
        return Distribution.ofTransform(
                        u -> generating
                                .apply(jumps.jumpTransform(u))
                                .log()
                                .minus(u.times(u).times(halfVariance)),
                        process.strip())
                .shifted(drift * step);
    }

    /** |φ| at a frequency: the share of the law that lies in features narrower than its inverse. */
    double modulus(double frequency) {
        return Math.exp(step * process.exponent(new Complex(frequency, 0)).re());
    }
}
