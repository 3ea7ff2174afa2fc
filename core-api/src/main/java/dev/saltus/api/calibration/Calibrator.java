package dev.saltus.api.calibration;

import dev.saltus.api.InputException;
import dev.saltus.api.Plugin;
import dev.saltus.api.market.Observations;
import dev.saltus.api.model.Model;
import java.util.Optional;

/** A way to fit a model to option quotes or to returns. The same request gives the same fit on any thread. */
public interface Calibrator extends Plugin {
    /** The reason why this method cannot fit the model to this kind of data, or nothing if it can. */
    Optional<String> decline(Model model, Observations data);

    /** The same for a model as it enters a fit. Override it where fixed parameters change the answer. */
    default Optional<String> decline(Candidate candidate, Observations data) {
        return decline(candidate.model(), data);
    }

    /**
     * Fits a model that {@link #decline} accepted.
     *
     * @throws InputException if the data cannot give a fit, such as fewer quotes than parameters
     */
    Fit fit(FitRequest request);
}
