package dev.saltus.pricing.fourier;

import static dev.saltus.pricing.fourier.Smiles.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.Complex;
import dev.saltus.api.model.Normal;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Black;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import dev.saltus.pricing.Draws;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FourierPropertiesTest {
    private static final int STRIKES = 21;
    private static final double TOLERANCE = 1e-8;

    @Property(seed = "1", tries = 600)
    void smilesAdmitNoArbitrage(@ForAll long seed) {
        Draws.Case draw = Draws.of(seed);
        Contract centre = draw.contract();
        double width = centre.strike() * Math.min(draw.process().spread(centre.maturity()), 0.09);
        List<Contract> calls = IntStream.range(0, STRIKES)
                .mapToObj(
                        i -> like(centre, OptionType.CALL, centre.strike() + (i - STRIKES / 2) * width, Style.EUROPEAN))
                .toList();
        Prices prices = price(draw.process(), calls);
        double discount = centre.discount();
        for (int i = 0; i < STRIKES; i++) {
            double intrinsic =
                    OptionType.CALL.payoff(centre.forward(), calls.get(i).strike());
            assertThat(prices.status(i)).as("%s", draw).isEqualTo(Prices.OK);
            assertThat(prices.value(i)).as("%s", draw).isBetween(discount * intrinsic, discount * centre.forward());
        }
        double lastFall = discount * width;
        for (int i = 1; i < STRIKES; i++) {
            double fall = prices.value(i - 1) - prices.value(i);
            assertThat(fall).as("%s", draw).isBetween(-2 * TOLERANCE, lastFall + 4 * TOLERANCE);
            lastFall = fall;
        }
    }

    /** A call struck at nearly nothing is the underlying itself only if the price is a martingale. */
    @Property(seed = "2", tries = 400)
    void parityAndTheMartingaleConditionHold(@ForAll long seed) {
        Draws.Case draw = Draws.of(seed);
        Contract c = draw.contract();
        Prices call = price(draw.process(), List.of(like(c, OptionType.CALL, c.strike(), Style.EUROPEAN)));
        Prices others = price(
                draw.process(),
                List.of(
                        like(c, OptionType.PUT, c.strike(), Style.EUROPEAN),
                        like(c, OptionType.CALL, 1e-9, Style.EUROPEAN),
                        like(c, OptionType.CALL, c.strike(), Style.DIGITAL),
                        like(c, OptionType.PUT, c.strike(), Style.DIGITAL)));
        assertThat(call.value(0) - others.value(0))
                .as("%s", draw)
                .isCloseTo(c.discount() * (c.forward() - c.strike()), within(2 * TOLERANCE));
        assertThat(others.value(1)).as("%s", draw).isCloseTo(c.discount() * c.forward(), within(TOLERANCE));
        assertThat(others.value(2) + others.value(3)).as("%s", draw).isCloseTo(c.discount(), within(1e-12));
        assertThat(draw.process().logTransform(new Complex(0, -1), c.maturity()).abs())
                .isLessThan(1e-11);
    }

    /** Merton's model has every awkward shape: an atom, a narrow core, far bumps, a near lattice. */
    @Property(seed = "3", tries = 1000)
    void errorEstimatesAreHonestAndWingsKeepSixDigits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double sigma = random.nextInt(8) == 0 ? 0 : logUniform(1e-3, 1, random);
        double jumpMean = logUniform(0.005, 0.3, random) * (random.nextInt(3) == 0 ? 0.5 : -1);
        double jumpVol = Math.abs(jumpMean) * logUniform(0.02, 2, random);
        Mixture merton = new Mixture(sigma, logUniform(0.01, 10, random), jumpMean, jumpVol);
        double[] strikes = random.doubles(6)
                .map(x -> 100 * Math.exp((2 * x - 1) * logUniform(0.002, 2, random)))
                .toArray();
        Style style = random.nextInt(4) == 0 ? Style.DIGITAL : Style.EUROPEAN;
        double tolerance = random.nextBoolean() ? 1e-10 : logUniform(1e-13, 1e-4, random);
        merton.check(Smiles.outOfTheMoney(style, logUniform(1 / 8760.0, 30, random), strikes), tolerance);
    }

    /** Between revivals the transform is far below the tolerance, so that a search for the cutoff stops too soon. */
    @ParameterizedTest
    @CsvSource({
        "0, 138.946239, 0.005731, 5.798e-5, 16.66038, 100.3",
        "0.001423, 5.863383, -0.057891, 0.00221, 7.369506, 100.7",
        "0.004395, 57.569461, -0.057527, 0.001204, 2.662477, 81",
        "0.121277, 18.438674, -0.115185, 0.003902, 0.017497, 38"
    })
    void findsTheRevivalsOfANearLattice(
            double sigma, double lambda, double jumpMean, double jumpVol, double maturity, double strike) {
        Mixture merton = new Mixture(sigma, lambda, jumpMean, jumpVol);
        for (Style style : List.of(Style.EUROPEAN, Style.DIGITAL)) {
            assertThat(merton.check(Smiles.outOfTheMoney(style, maturity, strike), 1e-10)
                            .status(0))
                    .isEqualTo(Prices.OK);
        }
    }

    @Test
    void allowsForTheWeightOfADigitalInTheWings() {
        new Mixture(0, 369.452372, -0.00208687, 0.00136135)
                .check(Smiles.outOfTheMoney(Style.DIGITAL, 0.00535019, 95.93606, 95.20263), 1e-10);
    }

    /** Merton's prices without a transform, as a Poisson mixture of lognormal laws. */
    private record Mixture(double sigma, double lambda, double jumpMean, double jumpVol) {
        Prices check(List<Contract> contracts, double tolerance) {
            PriceProcess process = Draws.process("merton", sigma, lambda, jumpMean, jumpVol);
            Prices prices = price(process, contracts, Smiles.tolerance(tolerance));
            for (int i = 0; i < contracts.size(); i++) {
                Contract contract = contracts.get(i);
                double exact = value(contract);
                double allowed = prices.error(i) + 1e-12 * exact;
                if (tolerance <= 1e-10 && prices.ok(i) && contract.style() == Style.EUROPEAN) {
                    allowed = Math.min(allowed, 5e-7 * Math.max(exact, 1e-10) + (exact < 1e-10 ? 1e-14 : 0));
                }
                assertThat(prices.value(i)).as("%s %s", this, contract).isCloseTo(exact, within(allowed));
            }
            return prices;
        }

        private double value(Contract contract) {
            double expected = lambda * contract.maturity();
            double growth = jumpMean + jumpVol * jumpVol / 2;
            PoissonDistribution jumps = new PoissonDistribution(null, expected, 1e-12, 1);
            double sum = 0;
            for (int n = 0; n < 1.5 * expected + 12 * Math.sqrt(expected) + 60; n++) {
                double forward = 100 * Math.exp(n * growth - expected * Math.expm1(growth));
                double variance = sigma * sigma * contract.maturity() + n * jumpVol * jumpVol;
                double mean = Math.log(forward / contract.strike()) - variance / 2;
                sum += jumps.probability(n)
                        * (contract.style() == Style.DIGITAL
                                ? Normal.chancePositive(contract.type().sign() * mean, variance)
                                : Black.price(contract.type(), forward, contract.strike(), 1, Math.sqrt(variance)));
            }
            return sum;
        }
    }

    private static Contract like(Contract contract, OptionType type, double strike, Style style) {
        return new Contract(contract.market(), type, strike, contract.maturity(), style);
    }

    private static double logUniform(double low, double high, SplittableRandom random) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
