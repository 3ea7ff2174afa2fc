package dev.saltus.app.eventstudy;

import dev.saltus.api.InputException;
import dev.saltus.api.Setting;
import dev.saltus.app.detect.FitHistory;
import dev.saltus.app.detect.ScanFindings;
import dev.saltus.app.report.Report;
import dev.saltus.app.report.Section;
import dev.saltus.app.run.Experiment;
import dev.saltus.app.run.Notices;
import dev.saltus.app.run.Outputs;
import dev.saltus.app.run.Tasks;
import dev.saltus.app.spec.ModelSpec;
import dev.saltus.app.table.Cells;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** Prices options bar by bar from what was known at the time, and measures their response to each jump. */
public final class EventStudyExperiment implements Experiment {
    public static final Kind KIND = new Kind("event-study", EventStudySpec.class, EventStudyExperiment.class);

    private final EventStudySpec spec;
    private final StudyData data;
    private final Alignment alignment;
    private final Tasks tasks;
    private final PricingTask pricing;
    private final FitHistory fits;
    private final DayTables tables;
    private final JumpCharts charts;
    private final Outputs outputs;
    private final Notices notices;
    private int studied;

    @Inject
    EventStudyExperiment(
            EventStudySpec spec,
            StudyData data,
            Alignment alignment,
            Tasks tasks,
            PricingTask pricing,
            FitHistory fits,
            DayTables tables,
            JumpCharts charts,
            Outputs outputs,
            Notices notices) {
        this.spec = spec;
        this.data = data;
        this.alignment = alignment;
        this.tasks = tasks;
        this.pricing = pricing;
        this.fits = fits;
        this.tables = tables;
        this.charts = charts;
        this.outputs = outputs;
        this.notices = notices;
    }

    @Override
    public Findings run() {
        try (data) {
            List<Integer> days = alignment.days();
            ScanFindings found = new ScanFindings(data.scan());
            data.warnings().forEach(notices::warn);
            found.warnings().forEach(notices::warn);
            tasks.each(pricing, days, (day, outcome) -> outcome.value().ifPresent(models -> record(day, models)));
            if (studied == 0) {
                throw new InputException(spec.chain().name() + ": no option could be priced on any day"
                        + (spec.select() == null ? "" : "; if it has no monthly expiry, set select.monthly to false"));
            }
            Summaries summaries =
                    new Summaries(spec.models().stream().map(ModelSpec::name).toList(), tables.responses());
            found.write(outputs);
            outputs.write("summary", summaries.byModel());
            outputs.write("lags", summaries.lagsByGroup());
            outputs.write("errors", summaries.errorsByGroup());
            return new Findings(report(found, summaries, data.grid(days.get(0))), summaries.byModel());
        }
    }

    private void record(int place, List<ModelDay> models) {
        if (models.isEmpty()) {
            return;
        }
        MarketDay day = data.load(place);
        for (ModelDay model : models) {
            fits.add(model.fit());
            tables.add(day, model);
            if (!model.problem().isEmpty()) {
                notices.fail(model.fit().model() + " on " + day.date(), model.problem());
            }
        }
        if (models.stream().anyMatch(model -> model.fit().ok())) {
            charts.add(day, models);
            studied++;
        }
    }

    private Report report(ScanFindings found, Summaries summaries, Grid grid) {
        EventStudySpec.Measure measure = spec.response();
        List<Section> sections = List.of(
                Section.titled("Summary").table(summaries.byModel()),
                charts.section(),
                Section.titled("Lead and lag")
                        .text("The lag is where the cross-correlation of the model's and the market's "
                                + Setting.spell(measure.correlate()) + " peaks, within " + measure.minutes()
                                + " minutes either side of a jump. It is positive if the market comes later. A peak within"
                                + " three standard errors of zero gives no lag.")
                        .charts(summaries.lagChart(grid, measure.maxLag()))
                        .table(summaries.lagsByGroup()),
                Section.titled("Errors at equilibrium")
                        .text(
                                "The model's price minus the market's, at the end of the window, or where the next jump's"
                                        + " window begins, plus the lag, if that is sooner. Moneyness is the strike over the spot.")
                        .charts(summaries.errorCharts())
                        .table(summaries.errorsByGroup()),
                fits.section(originOfParameters()),
                found.overview(),
                found.sessions());
        String subject = spec.chain().name() + " against " + spec.prices().name() + ": " + found.subject();
        return new Report("How options follow jumps", subject, verdict(summaries), sections);
    }

    private String originOfParameters() {
        if (spec.allGiven()) {
            return "The spec gives the parameters.";
        }
        return spec.parameters() == EventStudySpec.Source.RETURNS
                ? spec.fits().describe()
                : "Each day's parameters are fitted to the prices of its first " + PricingTask.FIRST_BARS
                        + " quoted bars.";
    }

    private String verdict(Summaries summaries) {
        String days = " on the " + Cells.count(studied, "day") + " with options.";
        if (charts.jumps() == 0) {
            return "No jump" + days + " day_lags.csv has the lags over whole days.";
        }
        StringJoiner verdict = new StringJoiner(" ").add(Cells.count(charts.jumps(), "jump") + days);
        double lag = summaries.medianLag();
        if (Double.isNaN(lag)) {
            verdict.add("No option shows a clear lag.");
        } else if (lag == 0) {
            verdict.add("The median option follows within the same bar.");
        } else {
            verdict.add("The median option moves " + Cells.brief(Math.abs(lag)) + " min "
                    + (lag > 0 ? "after" : "before") + " the models.");
        }
        summaries.models().stream()
                .filter(model -> summaries.errors(model).getN() > 0)
                .min(Comparator.comparingDouble(model -> summaries.errors(model).getQuadraticMean()))
                .ifPresent(model -> verdict.add("The least root mean square error at equilibrium is "
                        + Cells.brief(summaries.errors(model).getQuadraticMean()) + ", under " + model + "."));
        return verdict.toString();
    }
}
