package dev.saltus.model.vg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Estimate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Returns;
import dev.saltus.api.model.Cumulants;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SmallSkewMomentsTest {
    @Test
    void reproducesDaviesFromHisMoments() {
        double variance = 1.4043e-4;
        Cumulants sample =
                new Cumulants(3.614e-4, variance, -0.00368 * Math.pow(variance, 1.5), 3.1058 * variance * variance);
        List<Estimate> perStep = SmallSkewMoments.estimates(sample, 1);

        assertThat(perStep.get(1).value()).isCloseTo(1.0353, within(5e-5));
        assertThat(perStep.get(2).value()).isCloseTo(-1.4041e-5, within(5e-10));
    }

    @Test
    void recoversTheParametersOfASimulatedSample() {
        VarianceGammaProcess truth = new VarianceGammaProcess(0.2, 0.004, -0.2);
        SplittableRandom random = new SplittableRandom(2);
        double[] returns = new double[50_000];
        Arrays.setAll(returns, i -> truth.sample(1.0 / 252, random));
        Fit fit = new SmallSkewMoments()
                .fit(FitRequest.of(Candidate.of(new VarianceGamma()), Returns.of(returns, 1.0 / 252)));

        assertThat(fit.values().get("sigma")).isCloseTo(0.2, within(0.004));
        assertThat(fit.values().get("nu")).isCloseTo(0.004, within(0.0006));
        assertThat(fit.values().get("theta")).isCloseTo(-0.2, within(0.1));
    }
}
