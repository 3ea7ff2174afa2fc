package dev.saltus.model.nig;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import java.util.List;

/**
 * Barndorff-Nielsen (1997): a Brownian motion with drift β, run on an inverse Gaussian clock.
 *
 * <pre>ψ(u) = −δ(√(α² − (β + iu)²) − √(α² − β²))</pre>
 */
public final class NormalInverseGaussian implements Model {
    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.of("alpha", "steepness of the tails", Unit.PER_LOG_PRICE, Interval.above(0.5), 4, 40)
                    .boundedBy(0.6, 1000),
            Parameter.of("beta", "asymmetry of the tails", Unit.PER_LOG_PRICE, Interval.REAL, -12, 1)
                    .boundedBy(-1000, 1000),
            Parameter.of("delta", "scale", Unit.LOG_PRICE_PER_YEAR, Interval.POSITIVE, 0.08, 2)
                    .boundedBy(1e-3, 200));

    @Override
    public String id() {
        return "nig";
    }

    @Override
    public String description() {
        return "Normal inverse Gaussian: pure jumps, from Brownian motion on an inverse Gaussian clock";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public PriceProcess process(Values values) {
        double alpha = values.get("alpha");
        double beta = values.get("beta");
        if (!(beta > -alpha && beta < alpha - 1)) {
            throw new InputException("nig needs beta between -alpha and alpha - 1, but has " + values
                    + "; raise alpha or move beta toward -0.5");
        }
        return new NormalInverseGaussianProcess(alpha, beta, values.get("delta"));
    }
}
