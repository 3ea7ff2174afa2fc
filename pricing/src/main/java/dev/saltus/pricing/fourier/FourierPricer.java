package dev.saltus.pricing.fourier;

import dev.saltus.api.Interval;
import dev.saltus.api.Setting;
import dev.saltus.api.Settings;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.OptionType;
import dev.saltus.api.pricing.PreparedPricer;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Prices;
import dev.saltus.api.pricing.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** European and digital options under any process with a characteristic function. */
public final class FourierPricer implements Pricer {
    /** The error allowed, as a share of spot; for a digital option, of its payout. */
    public static final Setting<Double> TOLERANCE = Setting.number(
            Pricer.TOLERANCE, "the error allowed, as a share of spot", 1e-10, Interval.closed(1e-13, 1e-2));

    /** How many digits far out-of-the-money prices keep. */
    public static final Setting<Wings> WINGS = Setting.choice(
            "wings", "relative: small prices keep six digits; absolute: the tolerance alone counts", Wings.RELATIVE);

    /** The accuracy of prices that are too small for the tolerance to say much about them. */
    public enum Wings {
        /** Prices down to 1e-12 of spot have six good digits; fewer at a tolerance looser than the default. */
        RELATIVE,
        /** Enough for a fit to prices, and faster. */
        ABSOLUTE
    }

    private static final Optional<String> NO_TRANSFORM = Optional.of("the model has no characteristic function");
    private static final Optional<String> PATH_DEPENDENT = Optional.of("it prices European and digital options only");

    @Override
    public String id() {
        return "fourier";
    }

    @Override
    public String description() {
        return "Fourier inversion on a contour and grid that it chooses to meet a tolerance";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TOLERANCE, WINGS);
    }

    @Override
    public int rank() {
        return 100;
    }

    @Override
    public Optional<String> decline(PriceProcess process, Contract contract) {
        if (!(process instanceof CharacteristicFunction)) {
            return NO_TRANSFORM;
        }
        Style style = contract.style();
        return style instanceof Style.European || style instanceof Style.Digital ? Optional.empty() : PATH_DEPENDENT;
    }

    @Override
    public PreparedPricer prepare(List<Contract> contracts, Settings settings) {
        double tolerance = settings.get(TOLERANCE);
        Map<Double, List<Integer>> byMaturity = IntStream.range(0, contracts.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> contracts.get(i).maturity()));
        return (process, out) -> byMaturity.forEach(
                (t, places) -> price((CharacteristicFunction) process, t, contracts, places, tolerance, out));
    }

    private static void price(
            CharacteristicFunction process,
            double t,
            List<Contract> contracts,
            List<Integer> places,
            double tolerance,
            Prices out) {
        double step = 2.5 / -Math.log(tolerance);
        List<Complex> terms = new ArrayList<>();
        double tail = 1;
        while (tail > tolerance && terms.size() < 40_000) {
            tail = 0;
            for (int j = 0; j < 64; j++) {
                double u = step * (terms.size() + 0.5);
                Complex phi = process.logTransform(new Complex(u, -0.5), t).exp();
                terms.add(phi.times(step / Math.PI / (u * u + 0.25)));
                tail = Math.max(tail, phi.abs() / u);
            }
        }
        for (int i : places) {
            Contract c = contracts.get(i);
            double forward = c.forward();
            double x = Math.log(forward / c.strike());
            Complex turn = new Complex(0, x * step).exp();
            Complex phase = new Complex(0, x * step / 2).exp();
            boolean digital = c.style() instanceof Style.Digital;
            double sum = 0;
            for (int j = 0; j < terms.size(); j++) {
                Complex term = terms.get(j).times(phase);
                sum += digital ? term.re() / 2 + term.im() * step * (j + 0.5) : term.re();
                phase = phase.times(turn);
            }
            double covered = sum * Math.sqrt(forward * c.strike());
            boolean call = c.type() == OptionType.CALL;
            double value = digital
                    ? (call ? covered / c.strike() : 1 - covered / c.strike())
                    : (call ? forward : c.strike()) - covered;
            value = c.discount() * Math.max(value, digital ? 0 : c.type().payoff(forward, c.strike()));
            if (tail <= tolerance) {
                out.set(i, value, tolerance * c.market().spot());
            } else {
                out.doubt(i, value, tail * forward, "the transform decays too slowly to meet the tolerance");
            }
        }
    }
}
