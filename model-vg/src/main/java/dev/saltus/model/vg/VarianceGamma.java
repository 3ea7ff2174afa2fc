package dev.saltus.model.vg;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import java.util.List;

/**
 * Madan, Carr and Chang (1998): a Brownian motion with drift θ and volatility σ, run on a gamma clock of variance ν a
 * year. At ν = 0 the clock keeps time, and the model is Black and Scholes's.
 *
 * <pre>ψ(u) = −ln(1 − iuθν + σ²νu²/2) / ν</pre>
 */
public final class VarianceGamma implements Model {
    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.of("sigma", "volatility on the gamma clock", Unit.VOLATILITY, Interval.NON_NEGATIVE, 0.08, 0.6)
                    .boundedBy(1e-3, 5),
            Parameter.of("nu", "variance of the clock: fat tails", Unit.YEARS, Interval.NON_NEGATIVE, 0.02, 1.5)
                    .boundedBy(1e-4, 20),
            Parameter.of("theta", "drift on the clock: skew", Unit.LOG_PRICE_PER_YEAR, Interval.REAL, -0.6, 0.1)
                    .boundedBy(-20, 20));

    @Override
    public String id() {
        return "vg";
    }

    @Override
    public String description() {
        return "Variance Gamma: pure jumps, from Brownian motion on a gamma clock";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public PriceProcess process(Values values) {
        double sigma = values.get("sigma");
        double nu = values.get("nu");
        double theta = values.get("theta");
        double margin = 1 - theta * nu - sigma * sigma * nu / 2;
        if (!(margin > 0)) {
            throw new InputException("vg has a forward only if 1 - theta nu - sigma^2 nu / 2 is positive, but with "
                    + values + " it is " + margin + "; lower one of them");
        }
        return new VarianceGammaProcess(sigma, nu, theta);
    }
}
