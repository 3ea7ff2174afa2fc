package dev.saltus.pricing.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.Plugins;
import dev.saltus.api.Settings;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import dev.saltus.pricing.AutoPricer;
import java.util.List;

/** Processes and contracts for the tests of this package. */
final class Processes {
    static final Plugins PLUGINS = Plugins.load();
    static final Market MARKET = new Market(100, 0.05, 0.02);
    static final PriceProcess KOU = of("kou", 0.15, 3, 0.3, 25, 12);
    static final PriceProcess VG = of("vg", 0.12, 0.2, -0.14);
    static final List<PriceProcess> SMOOTH =
            List.of(of("bs", 0.25), of("merton", 0.2, 1, -0.1, 0.1), KOU, of("nig", 15, -5, 0.8));

    private Processes() {}

    static PriceProcess of(String id, double... values) {
        Model model = PLUGINS.model(id);
        return model.process(Values.of(model, values));
    }

    static Prices price(Pricer pricer, Settings settings, PriceProcess process, Contract... contracts) {
        Prices prices = new Prices(contracts.length);
        pricer.prepare(List.of(contracts), settings).price(process, prices);
        return prices;
    }

    /** The value by the best pricer, which must meet its default tolerance. */
    static double value(PriceProcess process, Contract contract) {
        Prices prices = AutoPricer.of(PLUGINS.pricers()).price(process, contract);
        assertThat(prices.status(0)).isEqualTo(Prices.OK);
        return prices.value(0);
    }

    static Contract styled(Contract contract, Style style) {
        return new Contract(contract.market(), contract.type(), contract.strike(), contract.maturity(), style);
    }
}
