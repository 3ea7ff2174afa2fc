package dev.saltus.calibration.options;

import dev.saltus.api.InputException;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.model.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The free parameters of a candidate, as a box in which all directions have about the same scale. */
final class SearchSpace {
    private final Candidate candidate;
    private final List<Axis> axes = new ArrayList<>();
    private final double[] template;
    private final int[] positions;

    /** Refuses, with an {@link InputException}, a fixed value or a bound that the model does not allow. */
    SearchSpace(Candidate candidate) {
        this.candidate = candidate;
        List<Parameter> parameters = candidate.model().parameters();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        Stream.concat(candidate.fixed().keySet().stream(), candidate.bounds().keySet().stream())
                .filter(name -> !names.contains(name))
                .sorted()
                .forEach(name -> {
                    throw InputException.unknown(candidate.model().id() + " parameter", name, names);
                });
        template = new double[parameters.size()];
        for (int i = 0; i < template.length; i++) {
            Parameter parameter = parameters.get(i);
            Double fixed = candidate.fixed().get(parameter.name());
            if (fixed == null) {
                axes.add(new Axis(parameter, candidate.bounds().getOrDefault(parameter.name(), parameter.bounds())));
            } else {
                template[i] = parameter.domain().require(parameter.name(), fixed);
            }
        }
        positions = axes.stream().mapToInt(axis -> names.indexOf(axis.name())).toArray();
    }

    Candidate candidate() {
        return candidate;
    }

    int size() {
        return axes.size();
    }

    Axis axis(int j) {
        return axes.get(j);
    }

    /** Where a free parameter stands among all of the model's. */
    int position(int j) {
        return positions[j];
    }

    /** False even if the stepwise parameter is fixed: the others may decide where its steps fall. */
    boolean smooth() {
        return candidate.model().parameters().stream().allMatch(Parameter::smooth);
    }

    /**
     * The pricer's tolerance, as a share of spot, that is enough to tell one minimum from another. Where prices move in
     * steps there are no finite differences to protect, and the steps are larger than this.
     */
    double roughTolerance() {
        return smooth() ? 1e-6 : 1e-3;
    }

    boolean atBound(double[] x, int j) {
        return x[j] <= axis(j).low() || x[j] >= axis(j).high();
    }

    Values values(double[] x) {
        double[] values = template.clone();
        for (int j = 0; j < x.length; j++) {
            values[positions[j]] = axis(j).value(x[j]);
        }
        return Values.of(candidate.model(), values).with(candidate.settings());
    }

    /** Empty where the values break a condition that ties them together. */
    Optional<PriceProcess> process(double[] x) {
        try {
            return Optional.of(candidate.model().process(values(x)));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** The nearest point of the box; a parameter that is not named starts in the middle. */
    double[] locate(Map<String, Double> values) {
        return axes.stream()
                .mapToDouble(axis -> {
                    Double value = values.get(axis.name());
                    double coordinate = value == null ? Double.NaN : axis.coordinate(value);
                    return Double.isFinite(coordinate) ? axis.clamp(coordinate) : axis.start(0.5);
                })
                .toArray();
    }

    /** The point a step away, stopped at the bounds. */
    double[] move(double[] x, double[] step) {
        return IntStream.range(0, x.length)
                .mapToDouble(j -> axis(j).clamp(x[j] + step[j]))
                .toArray();
    }

    /** The point a distance away along one axis, stopped at the bounds. */
    double[] move(double[] x, int j, double distance) {
        double[] moved = x.clone();
        moved[j] = axis(j).clamp(x[j] + distance);
        return moved;
    }
}
