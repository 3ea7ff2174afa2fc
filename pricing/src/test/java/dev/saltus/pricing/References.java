package dev.saltus.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.Interval;
import dev.saltus.api.Plugins;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Unit;
import dev.saltus.api.model.Values;
import dev.saltus.testing.ReferencePrice;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The European reference prices whose models have a characteristic function. */
public final class References {
    private static final Map<String, Model> MODELS = Stream.concat(
                    Plugins.load().models().stream(), Stream.of(new Uniform()))
            .collect(Collectors.toMap(Model::id, model -> model));

    private References() {}

    public static List<ReferencePrice> withTransform() {
        List<ReferencePrice> rows = ReferencePrice.european().stream()
                .filter(row -> process(row) instanceof CharacteristicFunction)
                .toList();
        assertThat(rows).hasSize(433);
        return rows;
    }

    public static PriceProcess process(ReferencePrice row) {
        return row.process(MODELS.get(row.modelId()));
    }

    /** The example plugin's model, with nothing but an exponent: the least that a pricer can be given. */
    private record Uniform() implements Model {
        @Override
        public String id() {
            return "uniform";
        }

        @Override
        public String description() {
            return "Uniform jumps";
        }

        @Override
        public List<Parameter> parameters() {
            return Stream.of("sigma", "lambda", "jumpMin", "jumpMax")
                    .map(name -> Parameter.of(name, name, Unit.NONE, Interval.REAL, 0, 1))
                    .toList();
        }

        @Override
        public PriceProcess process(Values values) {
            return LevyProcess.of(Interval.REAL, u -> {
                Complex span = u.timesI().times(values.get("jumpMax") - values.get("jumpMin"));
                Complex jump = span.abs() == 0
                        ? Complex.ONE
                        : u.timesI()
                                .times(values.get("jumpMin"))
                                .exp()
                                .times(span.expm1())
                                .dividedBy(span);
                Complex diffusion = u.times(u).times(-Math.pow(values.get("sigma"), 2) / 2);
                return diffusion.plus(jump.minus(1).times(values.get("lambda")));
            });
        }
    }
}
