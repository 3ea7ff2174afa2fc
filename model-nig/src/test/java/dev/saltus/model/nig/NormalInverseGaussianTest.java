package dev.saltus.model.nig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InputException;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalInverseGaussianTest {
    /** From Barndorff-Nielsen's form, in mpmath at 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "0,      0.003968253968253968, 60,  -4, 1.5, 4.2219690975049613",
        "-0.229, 0.003968253968253968, 60,  -4, 1.5, -14.231130582242511",
        "0.2,    2,                    6,   -3, 0.2, -0.81744678963202367",
        "1e-6,   1e-5,                 6,   -3, 0.2, 11.754497331480417",
        "-0.5,   10,                   900, -3, 30,  -0.74463698959017983"
    })
    void densityIsTheBesselForm(double x, double t, double alpha, double beta, double delta, double expected) {
        assertThat(new NormalInverseGaussianProcess(alpha, beta, delta).logDensity(x, t))
                .isCloseTo(expected, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, 4})
    void refusesValuesWithoutAForward(double beta) {
        Model model = new NormalInverseGaussian();
        assertThatThrownBy(() -> model.process(Values.of(model, 5, beta, 0.2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("beta=" + beta);
    }
}
