package dev.saltus.calibration.returns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.Settings;
import dev.saltus.api.calibration.Calibrator;
import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Estimate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Returns;
import dev.saltus.api.model.Cumulants;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OtherMethodsTest {
    private static final Returns JUMPY = Samples.simulated("merton", 3000, 1, 0.12, 25, -0.01, 0.025);

    @Test
    void aBinnedFitHasTheMeanAndVarianceOfTheSample() {
        Candidate held = Samples.model("kou").fixing("lambda", 25);
        Fit fit = Samples.method("binned")
                .fit(FitRequest.of(held, JUMPY).withSettings(Settings.DEFAULTS.with("bins", 50)));
        Cumulants model = ReturnLaw.of(held, fit.values(), JUMPY.step()).cumulants();
        Cumulants sample = Cumulants.ofSample(JUMPY.toArray());

        assertThat(fit.estimates().get(1).state()).isEqualTo(Estimate.State.FIXED);
        assertThat(model.mean()).isCloseTo(sample.mean(), within(1e-12));
        assertThat(model.variance()).isCloseTo(sample.variance(), withinPercentage(1e-6));
    }

    @Test
    void aBinnedFitWithoutJumpsIsNormal() {
        Fit fit = Samples.method("binned")
                .fit(FitRequest.of(Samples.model("merton").fixing("lambda", 0), JUMPY));

        assertThat(fit.objective()).isCloseTo(Samples.fit("binned", "bs", JUMPY).objective(), within(1e-6));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("do not determine jumpMean, jumpVol"));
    }

    /** The moments of Variance Gamma are those of Madan, Carr and Chang (1998), not our cumulants. */
    @Test
    void momentsAreMatchedExactly() {
        Cumulants sample = Cumulants.ofSample(JUMPY.toArray());
        Map<String, Double> values = Samples.fit("moments", "vg", JUMPY).values();
        double s2 = Math.pow(values.get("sigma"), 2);
        double nu = values.get("nu");
        double theta = values.get("theta");
        double skewVariance = theta * theta * nu;

        assertThat((values.get("drift") + theta) / 252).isCloseTo(sample.mean(), withinPercentage(1e-4));
        assertThat((s2 + skewVariance) / 252).isCloseTo(sample.variance(), withinPercentage(1e-4));
        assertThat(theta * nu * (2 * skewVariance + 3 * s2) / 252).isCloseTo(sample.third(), withinPercentage(1e-4));
        assertThat(nu * (3 * s2 * s2 + 12 * s2 * skewVariance + 6 * skewVariance * skewVariance) / 252)
                .isCloseTo(sample.fourth(), withinPercentage(1e-4));
    }

    @Test
    void momentsSayWhatTheyCannotDo() {
        Returns flat = Returns.of(
                IntStream.range(0, 500).mapToDouble(i -> 0.01 * Math.sin(i)).toArray(), Samples.DAY);
        Calibrator moments = Samples.method("moments");

        assertThat(Samples.fit("moments", "vg", flat).status()).contains("excess kurtosis of -1.50");
        assertThat(moments.decline(Samples.model("kou"), JUMPY))
                .get()
                .asString()
                .contains("fix 2 of them");
        assertThat(moments.fit(FitRequest.of(Samples.model("merton").fixing("lambda", 25), JUMPY))
                        .ok())
                .isTrue();
    }

    /** Under the tilt h, Merton's jumps keep δ and get the mean m + hδ² and the intensity λ exp(hm + h²δ²/2). */
    @Test
    void theEsscherTransformOfMertonIsMerton() {
        FitRequest request = FitRequest.of(Samples.model("merton"), JUMPY);
        Fit fit = Samples.method("mle").fit(request);
        Map<String, Double> before = fit.values();
        Esscher measure = Esscher.of(ReturnLaw.of(request.candidate(), before, JUMPY.step()), 0.03)
                .orElseThrow();
        Map<String, Double> after = measure.values(request, fit).orElseThrow();
        double h = measure.tilt();
        double m = before.get("jumpMean");
        double d2 = Math.pow(before.get("jumpVol"), 2);
        double lambda = before.get("lambda") * Math.exp(h * m + h * h * d2 / 2);

        assertThat(after.get("lambda")).isCloseTo(lambda, withinPercentage(1e-4));
        assertThat(after.get("jumpMean")).isCloseTo(m + h * d2, withinPercentage(1e-4));
        assertThat(before.get("drift")
                        + Math.pow(before.get("sigma"), 2) * (h + 0.5)
                        + lambda * Math.expm1(m + h * d2 + d2 / 2))
                .isCloseTo(0.03, within(1e-10));
    }

    /** For Merton λκ = λ(exp(m + δ²/2) − 1), and with all else fixed its error is that of λ times κ. */
    @Test
    void theJumpsReturnCarriesTheErrorOfItsParameters() {
        Candidate held = Samples.model("merton").fixing("jumpMean", -0.01).fixing("jumpVol", 0.025);
        Fit fit = Samples.method("mle").fit(FitRequest.of(held, JUMPY));
        Estimate lambda = fit.estimates().get(1);
        double kappa = Math.expm1(-0.01 + 0.025 * 0.025 / 2);

        assertThat(JumpReturn.of(held, fit).value()).isCloseTo(lambda.value() * kappa, withinPercentage(1e-8));
        assertThat(JumpReturn.of(held, fit).error()).isCloseTo(-lambda.standardError() * kappa, withinPercentage(1e-3));
    }

    @Test
    void thereIsNoTiltWhereTheTailsCannotOffsetTheDrift() {
        Map<String, Double> values = Map.of("alpha", 5.0, "beta", 0.0, "delta", 0.1, "drift", 3.0);

        assertThat(Esscher.of(ReturnLaw.of(Samples.model("nig"), values, Samples.DAY), 0))
                .isEmpty();
    }
}
