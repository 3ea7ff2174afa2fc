package dev.saltus.model.heston;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.Complex;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HestonTest {
    private static final double V0 = 0.04;
    private static final double THETA = 0.09;

    /** The equations know no branch of the logarithm, so this also shows that the closed form keeps to the right one. */
    @Property(seed = "1", tries = 300)
    void solvesItsRiccatiEquationsAcrossTheStrip(
            @ForAll @DoubleRange(min = 0, max = 5) double kappa,
            @ForAll @DoubleRange(min = 0, max = 3) double xi,
            @ForAll @DoubleRange(min = -1, max = 1) double rho,
            @ForAll @DoubleRange(min = 0.01, max = 10) double t,
            @ForAll @DoubleRange(min = -10, max = 10) double frequency,
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double acrossStrip) {
        HestonProcess process = new HestonProcess(V0, kappa, THETA, xi, rho);
        double low = Math.max(process.strip(t).low(), -10);
        double power = low + acrossStrip * (Math.min(process.strip(t).high(), 10) - low);
        Complex u = new Complex(frequency, -power);

        Complex expected = integrate(process, u, t);
        assertThat(process.logTransform(u, t).minus(expected).abs()).isLessThan(1e-7 * (1 + expected.abs()));
    }

    @ParameterizedTest
    @CsvSource({"1.5, 0.5, -0.7, 1", "0.2, 2, 0.8, 2", "0, 1, 0, 0.1"})
    void momentsExplodeAtTheEdgesOfTheStrip(double kappa, double xi, double rho, double t) {
        HestonProcess process = new HestonProcess(V0, kappa, THETA, xi, rho);
        for (double edge :
                new double[] {process.strip(t).low(), process.strip(t).high()}) {
            double margin = 0.02 * (edge > 0 ? edge - 1 : edge);
            assertThat(integrate(process, new Complex(0, margin - edge), t).re())
                    .isBetween(0.0, 1e3);
            assertThat(integrate(process, new Complex(0, -margin - edge), t).re() < 1e6)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-200, 1e-12})
    void withoutVolatilityOfVarianceItIsBlackScholes(double xi) {
        double variance = THETA * 2 + (V0 - THETA) * -Math.expm1(-3.0) / 1.5;
        Complex actual = new HestonProcess(V0, 1.5, THETA, xi, -0.7).logTransform(new Complex(3, 0), 2);
        assertThat(actual.minus(new Complex(-4.5 * variance, -1.5 * variance)).abs())
                .isLessThan(1e-11);
    }

    /** Runge and Kutta's rule on D′ = ξ²D²/2 − (κ − ρξiu)D − (u² + iu)/2 and C′ = κθD. */
    private static Complex integrate(HestonProcess process, Complex u, double t) {
        Complex b = u.timesI().times(-process.rho() * process.xi()).plus(process.kappa());
        Complex source = u.times(u).plus(u.timesI()).times(0.5);
        UnaryOperator<Complex> rate =
                d -> d.times(d.times(process.xi() * process.xi() / 2).minus(b)).minus(source);
        int steps = 10_000;
        double h = t / steps;
        Complex d = Complex.ZERO;
        Complex area = Complex.ZERO;
        for (int i = 0; i < steps; i++) {
            Complex k1 = rate.apply(d);
            Complex k2 = rate.apply(d.plus(k1.times(h / 2)));
            Complex k3 = rate.apply(d.plus(k2.times(h / 2)));
            Complex k4 = rate.apply(d.plus(k3.times(h)));
            area = area.plus(d.plus(k1.plus(k2).plus(k3).times(h / 6)).times(h));
            d = d.plus(k1.plus(k2.plus(k3).times(2)).plus(k4).times(h / 6));
        }
        return area.times(process.kappa() * THETA).plus(d.times(V0));
    }
}
