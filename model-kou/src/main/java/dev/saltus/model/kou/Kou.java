package dev.saltus.model.kou;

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
 * Kou (2002): Brownian motion plus λ jumps a year, up with probability p, and exponential in size with the rates η₁ up
 * and η₂ down.
 *
 * <pre>ψ(u) = −σ²u²/2 + λ(pη₁/(η₁ − iu) + (1 − p)η₂/(η₂ + iu) − 1)</pre>
 */
public final class Kou implements Model {
    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.SIGMA,
            Parameter.LAMBDA,
            Parameter.of("pUp", "chance that a jump is up", Unit.NONE, Interval.closed(0, 1), 0.05, 0.7),
            Parameter.of("etaUp", "1 / mean size of a jump up", Unit.PER_LOG_PRICE, Interval.above(1), 3, 60)
                    .boundedBy(1.05, 1000),
            Parameter.of("etaDown", "1 / mean size of a jump down", Unit.PER_LOG_PRICE, Interval.POSITIVE, 1.5, 40)
                    .boundedBy(0.5, 1000));

    @Override
    public String id() {
        return "kou";
    }

    @Override
    public String description() {
        return "Kou: a diffusion with exponential jumps up and down";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public PriceProcess process(Values values) {
        return new KouProcess(
                values.get("sigma"),
                values.get("lambda"),
                values.get("pUp"),
                values.get("etaUp"),
                values.get("etaDown"));
    }

    /** Jumps a year in each direction, as Ramezani and Zeng write the model. */
    @Override
    public Map<String, Double> derived(Values values) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("lambdaUp", values.get("lambda") * values.get("pUp"));
        figures.put("lambdaDown", values.get("lambda") * (1 - values.get("pUp")));
        return figures;
    }
}
