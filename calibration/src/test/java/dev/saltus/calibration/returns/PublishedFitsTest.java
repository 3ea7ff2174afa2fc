package dev.saltus.calibration.returns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.calibration.Fit;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits to the S&P 500, against values computed outside the project. */
class PublishedFitsTest {
    @ParameterizedTest
    @CsvSource({"bs, 8048.865", "merton, 8242.218", "kou, 8246.586", "vg, 8242.132"})
    void exactLikelihoodOf1992To2001(String model, double logLikelihood) {
        Fit fit = Samples.fit("mle", model, Samples.sp500(1992, 2001));

        assertThat(fit.ok()).isTrue();
        assertThat(fit.residuals()).hasSize(2521);
        assertThat(-fit.objective()).isCloseTo(logLikelihood, within(0.002));
        assertThat(Arrays.stream(fit.residuals()).sum()).isCloseTo(logLikelihood, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"mle, 0.0822, 149.9, -5.15e-4, 0.01078", "binned, 0.0871, 123.1, -6.95e-4, 0.01183"})
    void mertonOf1992To2001(String method, double sigma, double lambda, double mean, double deviation) {
        Map<String, Double> values =
                Samples.fit(method, "merton", Samples.sp500(1992, 2001)).values();

        assertThat(values.get("sigma")).isCloseTo(sigma, withinPercentage(0.2));
        assertThat(values.get("lambda")).isCloseTo(lambda, withinPercentage(0.2));
        assertThat(values.get("jumpMean")).isCloseTo(mean, withinPercentage(0.2));
        assertThat(values.get("jumpVol")).isCloseTo(deviation, withinPercentage(0.2));
    }

    @Test
    void binnedKouOf1992To2001() {
        Map<String, Double> values =
                Samples.fit("binned", "kou", Samples.sp500(1992, 2001)).values();
        double p = values.get("pUp");
        double up = 1 / values.get("etaUp");
        double down = 1 / values.get("etaDown");
        double mean = p * up - (1 - p) * down;

        assertThat(values.get("sigma")).isCloseTo(0.0841, withinPercentage(0.2));
        assertThat(values.get("lambda")).isCloseTo(204.7, withinPercentage(0.2));
        assertThat(Math.sqrt(2 * p * up * up + 2 * (1 - p) * down * down - mean * mean))
                .isCloseTo(9.32e-3, withinPercentage(0.2));
    }

    /**
     * References, in SciPy at the fitted values and without any transform: Merton's mixture, VG's and NIG's Bessel forms,
     * and Kou's mixture of gamma laws convolved with the normal by quadrature. CGMY has no such form: its value is
     * from NumPy's FFT of the exponentially tilted law, on two grids that agree to 1e-7.
     */
    @ParameterizedTest
    @CsvSource({"merton, 73750.5898", "kou, 73880.1808", "vg, 73706.9284", "nig, 73990.1217", "cgmy, 74006.0663"})
    void ninetyYearsWithOctober1987(String model, double logLikelihood) {
        Fit fit = Samples.fit("mle", model, Samples.sp500(1927, 2019));

        assertThat(fit.ok()).isTrue();
        assertThat(fit.warnings()).isEmpty();
        assertThat(-fit.objective()).isCloseTo(logLikelihood, within(0.002));
    }
}
