package dev.saltus.pricing.recursion;

import dev.saltus.api.Setting;
import dev.saltus.api.Settings;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.PreparedPricer;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Style;
import dev.saltus.pricing.numerics.Approximation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * American options under any Lévy process, by Richardson extrapolation from Bermudan options with ever more dates.
 *
 * <p>The dates crowd toward both ends, as Chebyshev points do. With equal steps the error has no regular expansion for
 * a spot within one step's move of the exercise boundary, nor near maturity, where the boundary moves fastest.
 */
public final class AmericanPricer implements Pricer {
    private static final Setting<Double> ERROR = Batch.toleranceSetting(1e-6);
    private static final int FEWEST_DATES = 4;
    private static final int ENOUGH_FOR_AN_ESTIMATE = 64;
    private static final int MOST_DATES = 2048;

    @Override
    public String id() {
        return "american";
    }

    @Override
    public String description() {
        return "American options by extrapolating the backward Fourier recursion";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ERROR);
    }

    @Override
    public int rank() {
        return 50;
    }

    @Override
    public Optional<String> decline(PriceProcess process, Contract contract) {
        return contract.style() instanceof Style.American && Double.isFinite(contract.maturity())
                ? Batch.decline(process)
                : Optional.of("it prices American options with a finite maturity only");
    }

    @Override
    public PreparedPricer prepare(List<Contract> contracts, Settings settings) {
        return new Batch(contracts, settings.get(ERROR), AmericanPricer::value);
    }

    /** The payoff enters last: coarse Bermudans would all agree on it just outside the exercise region. */
    private static Approximation[] value(Recursion recursion, double tolerance) {
        Approximation[] values =
                recursion.put().mayExerciseEarly() ? extrapolate(recursion, tolerance) : recursion.european(tolerance);
        Arrays.setAll(values, i -> values[i].atLeast(-Math.expm1(recursion.starts()[i])));
        return values;
    }

    private static Approximation[] extrapolate(Recursion recursion, double tolerance) {
        Richardson[] tables = new Richardson[recursion.starts().length];
        Arrays.setAll(tables, i -> new Richardson());
        Approximation[] limits = new Approximation[tables.length];
        double each = tolerance / 3;
        for (int dates = FEWEST_DATES; dates <= MOST_DATES; dates *= 2) {
            Approximation[] bermudans = recursion.bermudan(steps(recursion.put().maturity(), dates), each);
            Arrays.setAll(limits, i -> tables[i].add(bermudans[i]));
            boolean hopeless = dates >= ENOUGH_FOR_AN_ESTIMATE && !Approximation.allWithin(bermudans, tolerance);
            if (hopeless || Approximation.allWithin(limits, tolerance)) {
                break;
            }
        }
        return limits;
    }

    private static double[] steps(double maturity, int dates) {
        double angle = Math.PI / dates;
        return IntStream.range(0, dates)
                .mapToDouble(j -> maturity * Math.sin(angle / 2) * Math.sin(angle * (j + 0.5)))
                .toArray();
    }
}
