package dev.saltus.app.spec;

import dev.saltus.api.InputException;
import dev.saltus.api.Plugins;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.pricing.AutoPricer;
import java.util.ArrayList;
import java.util.List;

/** The pricers that a user may name: the installed ones, and the one that chooses among them. */
public final class Pricers {
    private Pricers() {}

    public static Pricer byId(Plugins plugins, String id) {
        List<Pricer> choices = new ArrayList<>(List.of(AutoPricer.of(plugins.pricers())));
        choices.addAll(plugins.pricers());
        return choices.stream()
                .filter(pricer -> pricer.id().equals(id))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "pricer", id, choices.stream().map(Pricer::id).toList()));
    }
}
