package dev.saltus.calibration.returns;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.model.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** The free parameters of a candidate and its drift, as coordinates on the scale of a sample. */
final class ParameterSpace {
    /** Typical ranges are for options on an asset with about this volatility. */
    private static final double TYPICAL_VOLATILITY = 0.2;

    /**
     * The years in a model for options that one step of returns may resemble: from many small jumps a step to rare
     * large ones. These regimes are often rival maxima, so the search starts in each.
     */
    private static final double[] REGIMES = {1, 0.25, 0.05, 0.005};

    private static final int DRAWS_PER_PARAMETER = 3;

    private final Candidate candidate;
    private final Sample sample;
    private final List<Axis> axes = new ArrayList<>();

    ParameterSpace(Candidate candidate, Sample sample) {
        this.candidate = candidate;
        this.sample = sample;
        List<String> names = names();
        Stream.concat(candidate.fixed().keySet().stream(), candidate.bounds().keySet().stream())
                .filter(name -> !names.contains(name))
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw InputException.unknown(candidate.model().id() + " parameter", name, names);
                });
        for (Parameter parameter : candidate.model().parameters()) {
            add(Axis.of(parameter, scale(parameter, 1), sample), parameter.domain());
        }
        add(Axis.drift(sample), Interval.REAL);
    }

    private void add(Axis axis, Interval domain) {
        Double fixed = candidate.fixed().get(axis.name());
        Interval bounds = candidate.bounds().get(axis.name());
        if (fixed != null) {
            domain.require(axis.name(), fixed);
        } else {
            axes.add(bounds == null ? axis : axis.boundedBy(bounds, domain));
        }
    }

    Candidate candidate() {
        return candidate;
    }

    Sample sample() {
        return sample;
    }

    /** The model's parameters in order, then the drift. */
    List<String> names() {
        return Stream.concat(candidate.model().parameters().stream().map(Parameter::name), Stream.of(Fit.DRIFT))
                .toList();
    }

    int size() {
        return axes.size();
    }

    Axis axis(int index) {
        return axes.get(index);
    }

    /** The index of a parameter's axis, or −1 if it is fixed. */
    int indexOf(String name) {
        return axes.stream().map(Axis::name).toList().indexOf(name);
    }

    /** The indices of all axes but those named. */
    int[] allBut(Collection<String> names) {
        return IntStream.range(0, size())
                .filter(i -> !names.contains(axis(i).name()))
                .toArray();
    }

    /** Every value by name, the fixed ones too. */
    Map<String, Double> values(double[] point) {
        Map<String, Double> values = new HashMap<>(candidate.fixed());
        for (int i = 0; i < size(); i++) {
            values.put(axis(i).name(), axis(i).value(point[i]));
        }
        return values;
    }

    /** The point nearest to some values; the drift may be missing. */
    double[] point(Map<String, Double> values) {
        return axes.stream()
                .mapToDouble(axis -> axis.coordinate(values.getOrDefault(axis.name(), axis.origin())))
                .toArray();
    }

    /** The law with these values, unless they break a condition of the model. */
    Optional<ReturnLaw> law(Map<String, Double> values) {
        try {
            return Optional.of(ReturnLaw.of(candidate, values, sample.step()));
        } catch (InputException outsideTheModel) {
            return Optional.empty();
        }
    }

    /** Quasi-random starts in each regime for a search along so many axes, with the sample's mean and variance. */
    List<List<double[]>> starts(int dimensions) {
        List<Parameter> parameters = candidate.model().parameters();
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(Math.max(1, parameters.size()));
        // The sequence begins in a corner.
        sobol.nextVector();
        return Arrays.stream(REGIMES)
                .mapToObj(regime -> Stream.generate(() -> draw(sobol.nextVector(), regime))
                        .limit((long) DRAWS_PER_PARAMETER * Math.max(dimensions, 1))
                        .flatMap(values -> matchingVariance(values).stream())
                        .map(this::matchingMean)
                        .toList())
                .toList();
    }

    private Map<String, Double> draw(double[] shares, double regime) {
        Map<String, Double> values = new HashMap<>();
        List<Parameter> parameters = candidate.model().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Interval typical = parameters.get(i).typical();
            double value = typical.low() > 0
                    ? typical.low() * Math.pow(typical.high() / typical.low(), shares[i])
                    : typical.low() + (typical.high() - typical.low()) * shares[i];
            values.put(parameters.get(i).name(), value * scale(parameters.get(i), regime));
        }
        return values(point(values));
    }

    private double scale(Parameter parameter, double regime) {
        return parameter
                .unit()
                .scale(sample.deviation() / (TYPICAL_VOLATILITY * Math.sqrt(regime)), sample.step() / regime);
    }

    /** A change of clock scales the variance of any Lévy process. */
    private Optional<Map<String, Double>> matchingVariance(Map<String, Double> values) {
        return law(values).map(law -> {
            double excess = law.cumulants().variance() / sample.cumulants().variance();
            Map<String, Double> scaled = new HashMap<>(values);
            if (Interval.POSITIVE.contains(excess)) {
                candidate
                        .model()
                        .parameters()
                        .forEach(parameter -> scaled.merge(
                                parameter.name(),
                                parameter.unit().scale(1, excess),
                                (value, factor) -> value * factor));
            }
            return values(point(scaled));
        });
    }

    /** The point of these values, with the drift that gives the sample's mean. */
    double[] matchingMean(Map<String, Double> values) {
        Map<String, Double> shifted = new HashMap<>(values);
        law(values)
                .map(law -> law.driftFor(sample.mean()))
                .filter(Double::isFinite)
                .ifPresent(drift -> shifted.put(Fit.DRIFT, drift));
        return point(shifted);
    }

    /** The point from which a request asks to start, if it names every free parameter of the model. */
    Optional<double[]> warmStart(Map<String, Double> start) {
        if (start.isEmpty()
                || !axes.stream().allMatch(axis -> axis.name().equals(Fit.DRIFT) || start.containsKey(axis.name()))) {
            return Optional.empty();
        }
        return Optional.of(start.containsKey(Fit.DRIFT) ? point(start) : matchingMean(values(point(start))));
    }
}
