package dev.saltus.model.bs;

import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Values;
import java.util.List;

/** Black and Scholes (1973): the log price is a Brownian motion, ψ(u) = −σ²u²/2. */
public final class BlackScholes implements Model {
    private static final List<Parameter> PARAMETERS = List.of(Parameter.SIGMA);

    @Override
    public String id() {
        return "bs";
    }

    @Override
    public String description() {
        return "Black-Scholes: one volatility and no jumps";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public PriceProcess process(Values values) {
        return new BrownianMotion(values.get("sigma"));
    }
}
