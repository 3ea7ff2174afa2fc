package dev.saltus.pricing.greeks;

import dev.saltus.api.InputException;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Processes near a given one, and the weights that turn results there into a derivative by one parameter.
 *
 * @param size the parameter's magnitude, never zero
 */
record Stencil(List<PriceProcess> processes, List<Double> weights, double size) {
    /** Rules, each of offsets in steps and their weights: of fourth order on both sides, else of third on either. */
    static final double[][][] FINE = {
        {{-2, -1, 1, 2}, {1.0 / 12, -8.0 / 12, 8.0 / 12, -1.0 / 12}},
        {{0, 1, 2, 3}, {-11.0 / 6, 3, -1.5, 1.0 / 3}},
        {{0, -1, -2, -3}, {11.0 / 6, -3, 1.5, -1.0 / 3}}
    };

    /** Rules of second order, for results that are dear and have few digits. */
    static final double[][][] COARSE = {
        {{-1, 1}, {-0.5, 0.5}}, {{0, 1, 2}, {-1.5, 2, -0.5}}, {{0, -1, -2}, {1.5, -2, 0.5}}
    };

    /** The derivative by each parameter, from stencils whose step is {@code share} of its size; NaN if none fits. */
    static Map<String, Double> byParameter(
            Model model, Values values, double[][][] rules, double share, ToDoubleFunction<Stencil> derivative) {
        Map<String, Double> derivatives = new LinkedHashMap<>();
        for (Parameter parameter : model.parameters()) {
            derivatives.put(
                    parameter.name(),
                    of(model, values, parameter, rules, share)
                            .map(derivative::applyAsDouble)
                            .orElse(Double.NaN));
        }
        return derivatives;
    }

    /** The first rule that stays inside the model's domain. */
    private static Optional<Stencil> of(
            Model model, Values values, Parameter parameter, double[][][] rules, double share) {
        double value = values.get(parameter.name());
        double range = parameter.typical().high() - parameter.typical().low();
        double size = Math.max(Math.abs(value), range / 100);
        double step = share * size;
        for (double[][] rule : rules) {
            try {
                return Optional.of(new Stencil(
                        Arrays.stream(rule[0])
                                .mapToObj(offset -> model.process(values.with(parameter.name(), value + offset * step)))
                                .toList(),
                        Arrays.stream(rule[1]).mapToObj(weight -> weight / step).toList(),
                        size));
            } catch (InputException outsideTheDomain) {
                continue;
            }
        }
        return Optional.empty();
    }

    /** Results are taken relative to the first, so that a parameter without effect gives exactly zero. */
    Complex derivative(Function<PriceProcess, Complex> result) {
        Complex first = result.apply(processes.get(0));
        Complex sum = Complex.ZERO;
        for (int j = 1; j < processes.size(); j++) {
            sum = sum.plus(result.apply(processes.get(j)).minus(first).times(weights.get(j)));
        }
        return sum;
    }
}
