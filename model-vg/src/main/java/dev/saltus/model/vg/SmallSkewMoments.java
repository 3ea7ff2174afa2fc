package dev.saltus.model.vg;

import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Estimate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Observations;
import dev.saltus.api.market.Returns;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Seneta's (2004) closed form of the method of moments for Variance Gamma, which drops the square of θ. Per step:
 *
 * <pre>σ² = variance, ν = kurtosis/3 − 1, θ = skewness·σ/(3ν), drift = mean − θ</pre>
 */
public final class SmallSkewMoments implements Calibrator {
    /** Beyond this share of the variance, the θ² that was dropped matters. */
    private static final double MUCH_SKEW = 0.02;

    @Override
    public String id() {
        return "vg-moments";
    }

    @Override
    public String description() {
        return "Variance Gamma from the moments of returns, in closed form for a small theta";
    }

    @Override
    public Optional<String> decline(Model model, Observations data) {
        return decline(Candidate.of(model), data);
    }

    @Override
    public Optional<String> decline(Candidate candidate, Observations data) {
        boolean free = candidate.fixed().isEmpty() && candidate.bounds().isEmpty();
        return candidate.model() instanceof VarianceGamma && data instanceof Returns && free
                ? Optional.empty()
                : Optional.of("this formula fits vg to returns, with nothing fixed or bounded; use the method moments");
    }

    @Override
    public Fit fit(FitRequest request) {
        Returns returns = ((Returns) request.data()).requireEnoughFor(4);
        Cumulants sample = Cumulants.ofSample(returns.toArray());
        if (!(sample.excessKurtosis() > 0)) {
            return Fit.failed("the returns have no excess kurtosis, which vg always has; use the method mle");
        }
        List<Estimate> estimates = estimates(sample, returns.step());
        double[] values = estimates.stream().mapToDouble(Estimate::value).toArray();
        Model model = request.candidate().model();
        Density process = (Density) model.process(Values.of(model, values[0], values[1], values[2]));
        double[] logDensities = Arrays.stream(returns.toArray())
                .map(x -> process.logDensity(x - values[3] * returns.step(), returns.step()))
                .toArray();
        boolean skewed = values[2] * values[2] * values[1] > MUCH_SKEW * values[0] * values[0];
        return new Fit(
                Fit.OK,
                estimates,
                -Arrays.stream(logDensities).sum(),
                logDensities,
                new double[0][],
                List.of(),
                skewed
                        ? List.of("theta is not small here; the method moments solves the equations exactly.")
                        : List.of());
    }

    /** σ, ν, θ and the drift, per year, from the cumulants of a step of so many years. */
    static List<Estimate> estimates(Cumulants sample, double step) {
        double sigma = Math.sqrt(sample.variance());
        double nu = sample.excessKurtosis() / 3;
        double theta = sample.skewness() * sigma / (3 * nu);
        return List.of(
                fitted("sigma", sigma / Math.sqrt(step)),
                fitted("nu", nu * step),
                fitted("theta", theta / step),
                fitted(Fit.DRIFT, (sample.mean() - theta) / step));
    }

    private static Estimate fitted(String name, double value) {
        return new Estimate(name, value, Double.NaN, Estimate.State.FITTED);
    }
}
