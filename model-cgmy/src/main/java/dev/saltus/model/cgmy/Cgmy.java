package dev.saltus.model.cgmy;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import java.util.List;

/**
 * Carr, Geman, Madan and Yor (2002): pure jumps with the Lévy density C·e^(−Mx)/x^(1+Y) up and C·e^(−G|x|)/|x|^(1+Y)
 * down. Y = 0 is Variance Gamma; from Y = 1 on, the paths have infinite variation.
 *
 * <pre>ψ(u) = CΓ(−Y)((M − iu)^Y − M^Y + (G + iu)^Y − G^Y)</pre>
 */
public final class Cgmy implements Model {
    private static final Interval BELOW_TWO = Interval.open(Double.NEGATIVE_INFINITY, 2);
    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.of("c", "overall activity of jumps", Unit.PER_YEAR, Interval.POSITIVE, 0.02, 5)
                    .boundedBy(1e-5, 1e4),
            Parameter.of("g", "rate at which jumps down thin out", Unit.PER_LOG_PRICE, Interval.POSITIVE, 1, 20)
                    .boundedBy(0.01, 1000),
            Parameter.of("m", "rate at which jumps up thin out", Unit.PER_LOG_PRICE, Interval.above(1), 4, 50)
                    .boundedBy(1.05, 1000),
            Parameter.of("y", "weight of the small jumps", Unit.NONE, BELOW_TWO, 0, 1.5)
                    .boundedBy(-1, 1.98));

    @Override
    public String id() {
        return "cgmy";
    }

    @Override
    public String description() {
        return "CGMY: pure jumps, tempered stable, from Variance Gamma to nearly Brownian";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public PriceProcess process(Values values) {
        CgmyProcess process = new CgmyProcess(values.get("c"), values.get("g"), values.get("m"), values.get("y"));
        if (!Double.isFinite(process.martingaleDrift())) {
            throw new InputException("the rate of jumps overflows with " + values + "; move y toward zero");
        }
        return process;
    }
}
