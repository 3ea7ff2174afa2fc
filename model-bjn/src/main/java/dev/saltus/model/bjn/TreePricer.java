package dev.saltus.model.bjn;

import dev.saltus.api.Interval;
import dev.saltus.api.Setting;
import dev.saltus.api.Settings;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.PreparedPricer;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Style;
import java.util.List;
import java.util.Optional;

/**
 * Prices European and digital options under {@link BrittenJonesNeuberger}. Its details are both bounds and the hedge
 * ratio of the chosen one, in units of the underlying. From a tolerance of 1e-6 up, it interpolates European prices
 * between lattices.
 */
public final class TreePricer implements Pricer {
    private static final Setting<Double> ACCURACY =
            Setting.number(TOLERANCE, "error allowed, as a share of spot", 1e-10, Interval.closed(1e-15, 0.1));

    @Override
    public String id() {
        return "tree";
    }

    @Override
    public String description() {
        return "Britten-Jones and Neuberger's tree: both bounds and the hedge ratio";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ACCURACY);
    }

    @Override
    public int rank() {
        return 200;
    }

    @Override
    public Optional<String> decline(PriceProcess process, Contract contract) {
        if (!(process instanceof BoundedJumps)) {
            return Optional.of("tree prices only the bjn model");
        }
        return contract.style() instanceof Style.European || contract.style() instanceof Style.Digital
                ? Optional.empty()
                : Optional.of("tree does not price " + contract.style().label() + " options");
    }

    @Override
    public PreparedPricer prepare(List<Contract> contracts, Settings settings) {
        return new PreparedTree(contracts, settings.get(ACCURACY));
    }
}
