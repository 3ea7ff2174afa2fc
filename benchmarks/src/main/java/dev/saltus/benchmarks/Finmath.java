package dev.saltus.benchmarks;

import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import net.finmath.exception.CalculationException;
import net.finmath.fouriermethod.models.CharacteristicFunctionModel;
import net.finmath.fouriermethod.models.MertonModel;
import net.finmath.fouriermethod.models.VarianceGammaModel;
import net.finmath.fouriermethod.products.smile.EuropeanOptionSmileByCarrMadan;

/** The models of finmath-lib, priced by its Carr-Madan method at its default settings. */
enum Finmath {
    /** Its Fourier model has the wrong compensator; these arguments undo that, and give the right prices. */
    MERTON("merton", "Merton") {
        @Override
        CharacteristicFunctionModel model(Market market, Values values) {
            double jumpVol = values.get("jumpVol");
            double logGrowth = values.get("jumpMean") + jumpVol * jumpVol / 2;
            double rate = market.rate() - values.get("lambda") * Math.expm1(logGrowth);
            return new MertonModel(
                    market.spot(),
                    rate - market.dividend(),
                    rate,
                    values.get("sigma"),
                    values.get("lambda"),
                    logGrowth,
                    jumpVol);
        }
    },
    VARIANCE_GAMMA("vg", "VG") {
        @Override
        CharacteristicFunctionModel model(Market market, Values values) {
            return new VarianceGammaModel(
                    market.spot(),
                    market.rate() - market.dividend(),
                    market.rate(),
                    values.get("sigma"),
                    values.get("theta"),
                    values.get("nu"));
        }
    };

    private final String modelId;
    private final String title;

    Finmath(String modelId, String title) {
        this.modelId = modelId;
        this.title = title;
    }

    abstract CharacteristicFunctionModel model(Market market, Values values);

    /** Pricing the first so many expiries of the standard surface, with new parameters each time. */
    Work pricing(int expiries) {
        String label = "finmath, " + title + (expiries == 1 ? ", one expiry" : "");
        return Work.call(label, () -> repricing(expiries));
    }

    private Callable<double[]> repricing(int expiries) {
        StandardSurface surface = StandardSurface.of(modelId);
        List<Contract> contracts = surface.contracts().subList(0, expiries * StandardSurface.STRIKES);
        Supplier<Values> values = surface.varying();
        return () -> prices(contracts, values.get());
    }

    double largestError() throws CalculationException {
        StandardSurface surface = StandardSurface.of(modelId);
        double[] prices = prices(surface.contracts(), surface.values());
        return surface.largestError(i -> prices[i]);
    }

    private double[] prices(List<Contract> contracts, Values values) throws CalculationException {
        CharacteristicFunctionModel model = model(contracts.get(0).market(), values);
        double[] prices = new double[contracts.size()];
        for (int first = 0; first < prices.length; first += StandardSurface.STRIKES) {
            double[] strikes = contracts.subList(first, first + StandardSurface.STRIKES).stream()
                    .mapToDouble(Contract::strike)
                    .toArray();
            var smile = new EuropeanOptionSmileByCarrMadan(contracts.get(first).maturity(), strikes);
            Function<Double, Double> price =
                    Objects.requireNonNull(smile.getValue(0, model).get("valuePerStrike"));
            for (int i = 0; i < strikes.length; i++) {
                prices[first + i] = price.apply(strikes[i]);
            }
        }
        return prices;
    }
}
