package dev.saltus.app.compare;

import dev.saltus.app.run.Task;
import dev.saltus.app.spec.ModelSpec;
import dev.saltus.calibration.options.Valuation;
import dev.saltus.market.cleaning.CleanChain;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sets one day's market beside the prices of the fitted models. */
final class DayTask implements Task<DayTask.Input, Day> {
    private final CompareSpec spec;
    private final Days days;

    /** The values are those of each fitted model, by its name. */
    record Input(LocalDate date, Map<String, Map<String, Double>> values) {
        static Input of(LocalDate date, Map<String, ModelFit> fits) {
            Map<String, Map<String, Double>> values = new TreeMap<>();
            fits.forEach((model, fit) -> values.put(model, fit.values()));
            return new Input(date, values);
        }
    }

    @Inject
    DayTask(CompareSpec spec, Days days) {
        this.spec = spec;
        this.days = days;
    }

    @Override
    public Day compute(Input input, long seed) {
        CleanChain chain = days.cleaned(input.date());
        Map<String, Day.Valued> models = spec.models().parallelStream()
                .filter(model -> input.values().containsKey(model.name()))
                .collect(Collectors.toMap(
                        ModelSpec::name,
                        model -> Day.Valued.of(Valuation.of(
                                spec.calibration().request(model, chain.surface()),
                                input.values().getOrDefault(model.name(), Map.of())))));
        return new Day(
                input.date(),
                chain.surface().quotes().stream().map(Day.Quoted::of).toList(),
                chain.forwards(),
                chain.dropped().stream().map(Day.Dropped::of).toList(),
                days.premiums(input.date()),
                chain.warnings(),
                models);
    }

    @Override
    public String describe(Input input) {
        return "the quotes of " + input.date();
    }
}
