package dev.saltus.app.compare;

import dev.saltus.api.calibration.Fit;
import dev.saltus.app.spec.ModelSpec;
import dev.saltus.app.table.Figure;
import dev.saltus.app.table.Table;
import dev.saltus.calibration.options.Errors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Each model's errors, added up over the days, and the ranking that follows. */
final class Standings {
    private final Map<String, Standing> byName = new LinkedHashMap<>();
    private final List<LocalDate> dates = new ArrayList<>();

    /**
     * One model so far.
     *
     * @param failure the reason for its latest failed fit; empty if none failed
     */
    record Standing(ModelSpec model, int days, Errors inSample, Errors heldOut, String failure) {
        String name() {
            return model.name();
        }

        boolean fitted() {
            return days > 0;
        }

        String status() {
            if (failure.isEmpty()) {
                return Fit.OK;
            }
            return fitted() ? "failed on some days" : "failed: " + failure;
        }
    }

    Standings(CompareSpec spec) {
        spec.models().forEach(model -> byName.put(model.name(), new Standing(model, 0, Errors.NONE, Errors.NONE, "")));
    }

    void add(FittedDay fitted) {
        dates.add(fitted.day().date());
        for (FittedDay.Entry entry : fitted.models()) {
            byName.computeIfPresent(
                    entry.name(),
                    (name, old) -> new Standing(
                            old.model(),
                            old.days() + 1,
                            old.inSample().plus(entry.valued().errors()),
                            entry.fit().heldOut().stream().reduce(old.heldOut(), Errors::plus),
                            old.failure()));
        }
    }

    void fail(String model, String reason) {
        byName.computeIfPresent(
                model, (name, old) -> new Standing(old.model(), old.days(), old.inSample(), old.heldOut(), reason));
    }

    /** The days on which some model was fitted. */
    List<LocalDate> dates() {
        return Collections.unmodifiableList(dates);
    }

    /** Best first: by held-out error, and then, for those without one, by the error in sample. NaN sorts last. */
    List<Standing> ranked() {
        return byName.values().stream()
                .sorted(Comparator.comparingDouble(
                                (Standing one) -> one.heldOut().ivRmse())
                        .thenComparingDouble(one -> one.inSample().ivRmse()))
                .toList();
    }

    /** The leaderboard, for the terminal and for its file. */
    Table table() {
        Table table =
                Table.of("model", "quotes", "iv_rmse", "price_rmse", "holdout_iv_rmse", "inside_spread", "status");
        for (Standing one : ranked()) {
            Errors errors = one.inSample();
            table.add(
                    one.name(),
                    errors.quotes(),
                    errors.ivRmse(),
                    errors.priceRmse(),
                    one.heldOut().ivRmse(),
                    Figure.percent(errors.shareInsideSpread()),
                    one.status());
        }
        return table;
    }
}
