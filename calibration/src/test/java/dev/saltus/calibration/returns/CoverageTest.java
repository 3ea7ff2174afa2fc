package dev.saltus.calibration.returns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.calibration.Candidate;
import dev.saltus.api.calibration.Estimate;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.model.Values;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A short form of the study in the benchmarks. Each fit starts from the truth, which saves the global search. */
class CoverageTest {
    private static final int SAMPLES = 40;

    @ParameterizedTest
    @CsvSource({
        "mle, merton, 0.12 40 -0.005 0.02",
        "mle, vg, 0.18 0.002 -0.3",
        "binned, merton, 0.12 40 -0.005 0.02",
        "moments, vg, 0.18 0.002 -0.3"
    })
    void intervalsCoverTheTruthAboutAsOftenAsTheySay(String method, String id, String parameters) {
        double[] values = Arrays.stream(parameters.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Candidate candidate = Samples.model(id);
        Map<String, Double> truth = Values.of(candidate.model(), values).toMap();
        truth.put(Fit.DRIFT, 0.0);
        int covered = 0;
        for (int seed = 0; seed < SAMPLES; seed++) {
            Fit fit = Samples.method(method)
                    .fit(FitRequest.of(candidate, Samples.simulated(id, 2500, seed, values))
                            .withStart(truth));
            for (Estimate estimate : fit.estimates()) {
                covered += Math.abs(estimate.value() - truth.get(estimate.name())) < 1.96 * estimate.standardError()
                        ? 1
                        : 0;
            }
        }

        assertThat(covered / (double) (SAMPLES * truth.size())).isBetween(0.9, 0.985);
    }
}
