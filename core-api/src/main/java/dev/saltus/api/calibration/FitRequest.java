package dev.saltus.api.calibration;

import dev.saltus.api.Settings;
import dev.saltus.api.market.Observations;
import dev.saltus.api.pricing.Pricer;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a fit depends on. Start from {@link #of} and change what differs.
 *
 * @param settings the calibrator's settings
 * @param pricer values the quotes; {@code null} leaves the choice to the calibrator
 * @param start values to refine instead of searching globally; empty for a global search
 * @param prior values to regularise toward, if the settings ask for that; may be empty
 * @param timeLimit after which the search ends and says so
 */
public record FitRequest(
        Candidate candidate,
        Observations data,
        Settings settings,
        @Nullable Pricer pricer,
        Map<String, Double> start,
        Map<String, Double> prior,
        long seed,
        Duration timeLimit) {

    public FitRequest {
        start = Map.copyOf(start);
        prior = Map.copyOf(prior);
    }

    /** A global fit with the default settings. */
    public static FitRequest of(Candidate candidate, Observations data) {
        return new FitRequest(candidate, data, Settings.DEFAULTS, null, Map.of(), Map.of(), 0, Duration.ofMinutes(5));
    }

    public FitRequest withCandidate(Candidate other) {
        return new FitRequest(other, data, settings, pricer, start, prior, seed, timeLimit);
    }

    public FitRequest withData(Observations other) {
        return new FitRequest(candidate, other, settings, pricer, start, prior, seed, timeLimit);
    }

    public FitRequest withSettings(Settings other) {
        return new FitRequest(candidate, data, other, pricer, start, prior, seed, timeLimit);
    }

    public FitRequest withPricer(Pricer other) {
        return new FitRequest(candidate, data, settings, other, start, prior, seed, timeLimit);
    }

    public FitRequest withStart(Map<String, Double> other) {
        return new FitRequest(candidate, data, settings, pricer, other, prior, seed, timeLimit);
    }

    public FitRequest withPrior(Map<String, Double> other) {
        return new FitRequest(candidate, data, settings, pricer, start, other, seed, timeLimit);
    }

    public FitRequest withSeed(long other) {
        return new FitRequest(candidate, data, settings, pricer, start, prior, other, timeLimit);
    }

    public FitRequest withTimeLimit(Duration other) {
        return new FitRequest(candidate, data, settings, pricer, start, prior, seed, other);
    }
}
