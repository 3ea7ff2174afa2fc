package dev.saltus.model.merton;

import dev.saltus.api.Interval;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Merton (1976): Brownian motion plus λ jumps a year, each normal in log price with mean m and deviation δ.
 *
 * <pre>ψ(u) = −σ²u²/2 + λ(exp(ium − δ²u²/2) − 1)</pre>
 */
public final class Merton implements Model {
    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.SIGMA,
            Parameter.LAMBDA,
            Parameter.of("jumpMean", "mean of a jump", Unit.LOG_PRICE, Interval.REAL, -0.4, 0.1)
                    .boundedBy(-1, 1),
            Parameter.of("jumpVol", "standard deviation of a jump", Unit.LOG_PRICE, Interval.NON_NEGATIVE, 0.02, 0.4)
                    .boundedBy(0, 2));

    @Override
    public String id() {
        return "merton";
    }

    @Override
    public String description() {
        return "Merton: a diffusion with normal jumps in log price";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public PriceProcess process(Values values) {
        return new MertonProcess(
                values.get("sigma"), values.get("lambda"), values.get("jumpMean"), values.get("jumpVol"));
    }

    /** The mean and the standard deviation of a jump as a share of the price. */
    @Override
    public Map<String, Double> derived(Values values) {
        MertonProcess process = (MertonProcess) process(values);
        double mean = Math.expm1(process.logGrowthPerJump());
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("meanJump", mean);
        figures.put("jumpDeviation", (1 + mean) * Math.sqrt(Math.expm1(process.jumpVol() * process.jumpVol())));
        return figures;
    }
}
