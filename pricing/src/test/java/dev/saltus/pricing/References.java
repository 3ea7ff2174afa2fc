package dev.saltus.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.Plugins;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.testing.ReferencePrice;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The European reference prices whose models are installed here and have a characteristic function. */
public final class References {
    private static final Map<String, Model> MODELS =
            Plugins.load().models().stream().collect(Collectors.toMap(Model::id, model -> model));

    private References() {}

    public static List<ReferencePrice> withTransform() {
        List<ReferencePrice> rows = ReferencePrice.european().stream()
                .filter(row -> MODELS.containsKey(row.modelId()) && process(row) instanceof CharacteristicFunction)
                .toList();
        assertThat(rows).hasSizeGreaterThan(400);
        return rows;
    }

    public static PriceProcess process(ReferencePrice row) {
        return row.process(MODELS.get(row.modelId()));
    }
}
