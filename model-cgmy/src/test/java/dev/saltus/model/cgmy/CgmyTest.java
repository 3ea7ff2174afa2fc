package dev.saltus.model.cgmy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgmyTest {
    /** The textbook formula in mpmath at 70 digits, with 1e-25 added to Y to step off the poles. */
    @ParameterizedTest
    @CsvSource({
        "-1,          -0.051324786324786325, -0.032820512820512821",
        "0,           -0.15159312949387309,  -0.12435499454676144",
        "1e-9,        -0.15159312969968392,  -0.12435499474178515",
        "0.49,        -0.32223379754449855,  -0.29041040112423055",
        "0.5,         -0.32791742751939539,  -0.29604393691656023",
        "1,           -0.90842463179666353,  -0.88522618909664893",
        "1.000000001, -0.90842463395960669,  -0.88522619132188294",
        "1.9,         -44.506033582205859,   -47.231671402648394"
    })
    void exponentIsSmoothThroughThePolesOfGamma(double y, double re, double im) {
        Complex expected = new Complex(re, im);
        Complex actual = new CgmyProcess(0.5, 4, 9, y).exponent(new Complex(3, -0.5));
        assertThat(actual.minus(expected).abs()).isLessThan(1e-14 * expected.abs());
    }
}
