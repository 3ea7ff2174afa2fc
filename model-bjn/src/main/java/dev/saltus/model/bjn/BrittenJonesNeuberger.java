package dev.saltus.model.bjn;

import dev.saltus.api.Interval;
import dev.saltus.api.Setting;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import java.util.List;

/**
 * Britten-Jones and Neuberger (1996): the price bounds that hold for every path whose squared log returns add up to
 * σ²T and whose jumps are limited. The log forward moves on a grid of δ = σ√(T/steps). A move of n ≠ 0 grid steps uses
 * n² of the units of variance left, and the upper bound is the least concave function above the values reached:
 *
 * <pre>V(i, j) = envelope of {V(i + n, j − n²) : −down ≤ n ≤ up, n² ≤ j} at the forward of node i</pre>
 */
public final class BrittenJonesNeuberger implements Model {
    private static final Setting<Integer> STEPS =
            Setting.integer("steps", "units into which the total variance is cut", 128, 1, 2048);
    private static final Setting<Bound> BOUND = Setting.choice("bound", "which bound is the price", Bound.UPPER);
    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.of("sigma", "total volatility, jumps included", Unit.VOLATILITY, Interval.NON_NEGATIVE, 0.08, 0.8)
                    .boundedBy(1e-3, 5),
            largestJump("maxUp", "largest jump up"),
            largestJump("maxDown", "largest jump down"));

    private static Parameter largestJump(String name, String meaning) {
        return Parameter.of(name, meaning, Unit.LOG_PRICE, Interval.NON_NEGATIVE, 0.003, 0.5)
                .boundedBy(1e-4, 5)
                .stepwise();
    }

    @Override
    public String id() {
        return "bjn";
    }

    @Override
    public String description() {
        return "Britten-Jones and Neuberger: price bounds for a known variance and limited jumps";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(STEPS, BOUND);
    }

    @Override
    public PriceProcess process(Values values) {
        return new BoundedJumps(
                values.get("sigma"), values.get("maxUp"), values.get("maxDown"), values.get(STEPS), values.get(BOUND));
    }
}
