package dev.saltus.pricing.fourier;

import dev.saltus.api.Settings;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import java.util.List;
import java.util.stream.DoubleStream;

/** Shorthand for the tests of this package. Spot and forward are 100. */
final class Smiles {
    static final Market MARKET = new Market(100, 0, 0);

    private Smiles() {}

    static List<Contract> outOfTheMoney(Style style, double maturity, double... strikes) {
        return DoubleStream.of(strikes)
                .mapToObj(
                        strike -> new Contract(MARKET, OptionType.outOfTheMoney(100, strike), strike, maturity, style))
                .toList();
    }

    static Prices price(PriceProcess process, List<Contract> contracts) {
        return price(process, contracts, Settings.DEFAULTS);
    }

    static Prices price(PriceProcess process, List<Contract> contracts, Settings settings) {
        Prices prices = new Prices(contracts.size());
        new FourierPricer().prepare(contracts, settings).price(process, prices);
        return prices;
    }

    static Settings tolerance(double tolerance) {
        return Settings.DEFAULTS.with(Pricer.TOLERANCE, tolerance);
    }
}
