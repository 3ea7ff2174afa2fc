package dev.saltus.app.compare;

import dev.saltus.api.InputException;
import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.app.run.Task;
import dev.saltus.app.spec.ModelSpec;
import dev.saltus.calibration.options.Errors;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Fits one model to one day, and values each quote with a fold that did not see it. */
final class FitTask implements Task<FitTask.Input, ModelFit> {
    private final CompareSpec spec;
    private final Days days;

    /** The model is its place in the spec's list. */
    record Input(LocalDate date, int model) {}

    @Inject
    FitTask(CompareSpec spec, Days days) {
        this.spec = spec;
        this.days = days;
    }

    @Override
    public ModelFit compute(Input input, long seed) {
        ModelSpec model = spec.models().get(input.model());
        Calibrator calibrator = spec.calibration().calibrator();
        FitRequest request =
                spec.calibration().request(model, days.surface(input.date())).withSeed(seed);
        calibrator.decline(model.model(), request.data()).ifPresent(reason -> {
            throw new InputException(reason);
        });
        Fit fit = calibrator.fit(request);
        if (!fit.ok()) {
            throw new InputException(fit.status());
        }
        List<String> warnings = new ArrayList<>(fit.warnings());
        List<Errors> heldOut = heldOut(request, fit, warnings);
        return new ModelFit(fit.estimates(), fit.objective(), fit.correlations(), fit.rivals(), warnings, heldOut);
    }

    private List<Errors> heldOut(FitRequest request, Fit fit, List<String> warnings) {
        CompareSpec.Validation validation = spec.validation();
        if (validation.folds() == 0) {
            return List.of();
        }
        try {
            Map<LocalDate, Errors> byExpiry = new TreeMap<>();
            validation
                    .holdOut()
                    .value(spec.calibration().calibrator(), request, fit, validation.folds())
                    .forEach(valued -> byExpiry.merge(valued.quote().expiry(), Errors.of(valued), Errors::plus));
            return List.copyOf(byExpiry.values());
        } catch (InputException e) {
            warnings.add("There is no held-out error: " + e.getMessage() + ".");
            return List.of();
        }
    }

    @Override
    public String describe(Input input) {
        return spec.models().get(input.model()).name() + " on " + input.date();
    }
}
