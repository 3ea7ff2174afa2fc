package dev.saltus.app.compare;

import dev.saltus.api.Settings;
import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Surface;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.app.spec.Field;
import dev.saltus.app.spec.FieldException;
import dev.saltus.app.spec.ModelSpec;
import dev.saltus.calibration.options.LeastSquares;
import dev.saltus.calibration.options.Objective;
import java.time.Duration;

/** The {@code calibration} section of a spec. */
public record CalibrationSpec(
        @Field(value = "The unit of a quote's error.", orElse = "iv")
        Objective objective,

        @Field(value = "The method; `saltus models` lists them.", orElse = LeastSquares.ID)
        Calibrator calibrator,

        @Field(value = "The calibrator's further settings.", orElse = "{}")
        Settings settings,

        @Field(value = "What values the quotes.", orElse = "auto")
        Pricer pricer,

        @Field(value = "Seconds after which one fit ends as not converged.", orElse = "300", min = 0.001, max = 1e6)
        double timeLimit) {

    public CalibrationSpec {
        FieldException.check("settings", () -> Settings.of(calibrator, settings.chosen()));
    }

    public FitRequest request(ModelSpec model, Surface surface) {
        return FitRequest.of(model.candidate(), surface)
                .withSettings(settings.with(LeastSquares.OBJECTIVE.name(), objective))
                .withPricer(pricer)
                .withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimit)));
    }
}
