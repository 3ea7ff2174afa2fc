package dev.saltus.app.compare;

import dev.saltus.api.Setting;
import dev.saltus.app.report.Report;
import dev.saltus.app.report.Section;
import dev.saltus.app.table.Cells;
import dev.saltus.app.table.Figure;
import dev.saltus.app.table.Table;
import dev.saltus.calibration.options.Errors;
import java.time.LocalDate;
import java.util.List;

/** The report of a comparison: the leaderboard, and then the latest day in detail. */
final class CompareReport {
    private CompareReport() {}

    static Report of(String source, CompareSpec spec, Standings standings, FittedDay latest) {
        String on = standings.dates().size() == 1 ? "" : " on " + latest.day().date();
        List<Smile> smiles = Smile.of(latest.day());
        return new Report(
                "Which model fits these options?",
                source + " · " + extent(standings, latest),
                Verdict.of(standings, latest),
                List.of(
                        leaderboard(spec, standings),
                        ParameterSection.of("Parameters" + on, latest),
                        SmileSections.smiles("Smiles" + on, latest, smiles),
                        SmileSections.residuals("Residuals" + on, latest, smiles),
                        DensitySection.of("Implied densities" + on, latest, smiles),
                        Premiums.section("Early exercise" + on, latest.day()),
                        MarketSections.forwards("Forwards" + on, latest.day()),
                        MarketSections.dropped("Dropped quotes" + on, latest.day())));
    }

    private static String extent(Standings standings, FittedDay latest) {
        List<LocalDate> dates = standings.dates();
        if (dates.size() > 1) {
            return Cells.count(dates.size(), "day") + ", " + dates.get(0) + " to "
                    + latest.day().date();
        }
        List<Day.Quoted> quotes = latest.day().quotes();
        long expiries = quotes.stream().map(Day.Quoted::expiry).distinct().count();
        return dates.get(0) + " · " + Cells.count(quotes.size(), "quote") + " · " + Cells.count(expiries, "expiry");
    }

    private static Section leaderboard(CompareSpec spec, Standings standings) {
        Table table = Table.of(
                "Model",
                "Free parameters",
                "Held-out error, points",
                "In-sample error, points",
                "Price error",
                "Inside the spread",
                "Status");
        for (Standings.Standing one : standings.ranked()) {
            Errors errors = one.inSample();
            table.add(
                    one.name(),
                    one.model().freeParameters(),
                    Verdict.points(one.heldOut().ivRmse()),
                    Verdict.points(errors.ivRmse()),
                    errors.priceRmse(),
                    Figure.percent(errors.shareInsideSpread()),
                    one.status());
        }
        CompareSpec.Validation validation = spec.validation();
        String ranking = validation.folds() == 0
                ? "No quotes were held out, so the ranking flatters the models with more parameters."
                : "The ranking is by the held-out error: each of " + validation.folds() + " folds hides some "
                        + Setting.spell(validation.holdOut()) + " from the fit, which is then judged on them.";
        return Section.titled("Leaderboard")
                .text("Errors are root mean squares; a point is one percentage point of implied volatility. " + ranking
                        + " The objective of the fits was \""
                        + Setting.spell(spec.calibration().objective()) + "\".")
                .table(table);
    }
}
