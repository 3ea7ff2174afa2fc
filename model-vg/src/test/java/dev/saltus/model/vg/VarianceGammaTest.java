package dev.saltus.model.vg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InputException;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VarianceGammaTest {
    /** From the Bessel form of Madan, Carr and Chang, in mpmath at 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "0.01,   1,   0.16, 0.004, -0.1,  2.8052267329584062",
        "-0.229, 1,   0.16, 0.004, -0.1,  -26.90209951058443",
        "1e-9,   1,   0.16, 0.02,  -0.1,  12.850981695798407",
        "0.3,    252, 0.12, 0.2,   -0.14, -5.6599688735164788",
        "-0.1,   252, 0.2,  0.002, -0.3,  0.19299498494478622",
        "2,      126, 0.05, 1.5,   -0.5,  -804.01194443118202"
    })
    void densityIsTheBesselForm(double x, int days, double sigma, double nu, double theta, double expected) {
        assertThat(new VarianceGammaProcess(sigma, nu, theta).logDensity(x, days / 252.0))
                .isCloseTo(expected, within(1e-11));
    }

    @Test
    void densityAtZeroIsItsLimitOrInfinite() {
        Density process = new VarianceGammaProcess(0.2, 0.1, -0.1);
        assertThat(process.logDensity(0, 0.2)).isCloseTo(process.logDensity(1e-14, 0.2), within(1e-11));
        assertThat(process.logDensity(0, 0.05)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void withoutVolatilityItIsAGammaProcess() {
        Density process = new VarianceGammaProcess(0, 0.5, -0.2);
        assertThat(process.logDensity(-0.3, 0.5)).isCloseTo(Math.log(10) - 3, within(1e-14));
        assertThat(process.logDensity(0.3, 0.5)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-20, 1e-11})
    void aSteadyClockGivesBrownianMotion(double nu) {
        Density process = new VarianceGammaProcess(0.2, nu, -0.1);
        assertThat(process.exponent(new Complex(3, 0))
                        .minus(new Complex(-0.18, -0.3))
                        .abs())
                .isLessThan(1e-11);
        assertThat(process.logDensity(0.1, 1)).isCloseTo(-0.5 - Math.log(0.08 * Math.PI) / 2, within(1e-9));
    }

    @Test
    void refusesValuesWithoutAForward() {
        Model model = new VarianceGamma();
        assertThatThrownBy(() -> model.process(Values.of(model, 1, 2, 0.1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nu=2.0");
    }
}
