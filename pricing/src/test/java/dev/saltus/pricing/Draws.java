package dev.saltus.pricing;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.Plugins;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Values;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.Market;
import dev.saltus.api.pricing.OptionType;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random cases for property tests: any model with a transform, far beyond its typical range, an hour to 30 years. */
public final class Draws {
    private static final Plugins PLUGINS = Plugins.load();

    private Draws() {}

    /** A model with values, and a European option within a few deviations of the money. */
    public record Case(Model model, Values values, Contract contract) {
        public CharacteristicFunction process() {
            return (CharacteristicFunction) model.process(values);
        }

        @Override
        public String toString() {
            return model.id() + " " + values + " " + contract;
        }
    }

    public static Case of(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Model> models = PLUGINS.models().stream()
                .filter(model -> model.process(Values.typical(model)) instanceof CharacteristicFunction)
                .toList();
        Model model = models.get(random.nextInt(models.size()));
        Values values = values(model, random);
        double maturity = logUniform(1 / 8760.0, 30, random);
        double deviation = Math.min(((CharacteristicFunction) model.process(values)).spread(maturity), 0.7);
        Market market = new Market(100, random.nextDouble(-0.01, 0.08), random.nextDouble(0, 0.04));
        double strike = market.forward(maturity) * Math.exp(deviation * random.nextDouble(-3, 3));
        OptionType type = random.nextBoolean() ? OptionType.CALL : OptionType.PUT;
        return new Case(model, values, Contract.european(market, type, strike, maturity));
    }

    /** The process of an installed model, with values in the order of its parameters. */
    public static PriceProcess process(String id, double... values) {
        Model model = PLUGINS.model(id);
        return model.process(Values.of(model, values));
    }

    private static Values values(Model model, RandomGenerator random) {
        while (true) {
            try {
                Values values = Values.of(
                        model,
                        model.parameters().stream()
                                .mapToDouble(parameter -> around(parameter.typical(), random))
                                .toArray());
                model.process(values);
                return values;
            } catch (InputException outsideTheDomain) {
                continue;
            }
        }
    }

    private static double around(Interval typical, RandomGenerator random) {
        double margin = (typical.high() - typical.low()) / 2;
        return typical.low() > 0
                ? logUniform(typical.low() / 5, typical.high() * 5, random)
                : random.nextDouble(typical.low() - margin, typical.high() + margin);
    }

    private static double logUniform(double low, double high, RandomGenerator random) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
