package dev.saltus.app.compare;

import dev.saltus.api.InputException;
import dev.saltus.api.market.Surface;
import dev.saltus.app.input.ReadingNotices;
import dev.saltus.app.run.Experiment;
import dev.saltus.app.run.Notices;
import dev.saltus.app.run.Tasks;
import dev.saltus.app.spec.ModelSpec;
import dev.saltus.app.table.Cells;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits every model to every day, a block of days at a time so that memory does not grow with the panel. */
public final class CompareExperiment implements Experiment {
    public static final Kind KIND = new Kind("compare", CompareSpec.class, CompareExperiment.class);

    private static final int DAYS_A_BLOCK = 250;

    private final CompareSpec spec;
    private final Days days;
    private final Tasks tasks;
    private final FitTask fitTask;
    private final DayTask dayTask;
    private final DayTables tables;
    private final Notices notices;
    private final ReadingNotices readings;
    private final Standings standings;
    private @Nullable FittedDay latest;

    @Inject
    CompareExperiment(
            CompareSpec spec,
            Days days,
            Tasks tasks,
            FitTask fitTask,
            DayTask dayTask,
            DayTables tables,
            Notices notices,
            ReadingNotices readings) {
        this.spec = spec;
        this.days = days;
        this.tasks = tasks;
        this.fitTask = fitTask;
        this.dayTask = dayTask;
        this.tables = tables;
        this.notices = notices;
        this.readings = readings;
        this.standings = new Standings(spec);
    }

    @Override
    public Findings run() {
        try (days) {
            days.readings().forEach(readings::tell);
            return compareAll(days.dates());
        }
    }

    private Findings compareAll(List<LocalDate> dates) {
        if (dates.size() == 1) {
            requireEnoughQuotes(days.surface(dates.get(0)));
        }
        tasks.expect((long) dates.size() * (spec.models().size() + 1));
        for (int from = 0; from < dates.size(); from += DAYS_A_BLOCK) {
            compare(dates.subList(from, Math.min(from + DAYS_A_BLOCK, dates.size())));
        }
        if (latest == null) {
            throw new InputException(
                    "no model could be fitted to any day of " + spec.chain().name() + "; the reasons are above");
        }
        tables.leaderboard(standings);
        return new Findings(CompareReport.of(spec.chain().name(), spec, standings, latest), standings.table());
    }

    private void requireEnoughQuotes(Surface surface) {
        ModelSpec smallest = Collections.min(spec.models(), Comparator.comparingInt(ModelSpec::freeParameters));
        if (surface.size() < smallest.freeParameters()) {
            throw new InputException(
                    spec.chain().name() + ": " + Cells.count(surface.size(), "quote") + " cannot determine the "
                            + Cells.count(smallest.freeParameters(), "free parameter") + " of " + smallest.name()
                            + "; give more quotes, try --all-quotes, or fix some parameters");
        }
    }

    private void compare(List<LocalDate> dates) {
        Map<LocalDate, Map<String, ModelFit>> fits = fit(dates);
        List<DayTask.Input> inputs = dates.stream()
                .map(date -> DayTask.Input.of(date, fits.getOrDefault(date, Map.of())))
                .toList();
        tasks.each(
                dayTask,
                inputs,
                (input, outcome) -> outcome.value()
                        .map(day -> FittedDay.of(day, spec.models(), fits.getOrDefault(input.date(), Map.of())))
                        .ifPresent(this::record));
    }

    private Map<LocalDate, Map<String, ModelFit>> fit(List<LocalDate> dates) {
        // The slowest fits start first, so that no thread is left alone with one at the end.
        List<Integer> order = IntStream.range(0, spec.models().size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        model -> -spec.models().get(model).freeParameters()))
                .toList();
        List<FitTask.Input> inputs = dates.stream()
                .flatMap(date -> order.stream().map(model -> new FitTask.Input(date, model)))
                .toList();
        Map<LocalDate, Map<String, ModelFit>> fits = new HashMap<>();
        tasks.each(fitTask, inputs, (input, outcome) -> {
            String model = spec.models().get(input.model()).name();
            outcome.value()
                    .ifPresentOrElse(
                            fit -> fits.computeIfAbsent(input.date(), date -> new TreeMap<>())
                                    .put(model, fit),
                            () -> standings.fail(model, outcome.failure()));
        });
        return fits;
    }

    private void record(FittedDay fitted) {
        fitted.day().warnings().forEach(warning -> notices.warn(fitted.day().date() + ": " + warning));
        tables.add(fitted);
        if (!fitted.models().isEmpty()) {
            standings.add(fitted);
            latest = fitted;
        }
    }
}
