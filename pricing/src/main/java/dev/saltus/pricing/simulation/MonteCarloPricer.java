package dev.saltus.pricing.simulation;

import dev.saltus.api.InputException;
import dev.saltus.api.Setting;
import dev.saltus.api.Settings;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.JumpSampler;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.PriceProcess;
import dev.saltus.api.pricing.Contract;
import dev.saltus.api.pricing.PreparedPricer;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Style;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Values options by simulation, with a control variate; the error is one standard error. Every contract sees the same
 * random numbers, so its value depends on the seed alone and not on the other contracts or on threads.
 */
public final class MonteCarloPricer implements Pricer {
    private static final Setting<Integer> PATHS =
            Setting.integer("paths", "the number of paths", 100_000, 100, 2_000_000_000);
    private static final Setting<Integer> SEED =
            Setting.integer("seed", "the seed of the random numbers", 1, Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** Contracts that can share their paths: the carry matters only if the path does. */
    private record Watch(double maturity, int dates, double carry) {
        static Watch of(Contract contract) {
            double carry = contract.market().rate() - contract.market().dividend();
            if (contract.style() instanceof Style.Barrier barrier) {
                return new Watch(contract.maturity(), barrier.dates(), carry);
            }
            return contract.style() instanceof Style.Lookback
                    ? new Watch(contract.maturity(), Style.Barrier.CONTINUOUS, carry)
                    : new Watch(contract.maturity(), 1, 0);
        }

        Paths paths(CharacteristicFunction process) {
            return dates == Style.Barrier.CONTINUOUS
                    ? Paths.continuous((JumpSampler) process, carry, maturity)
                    : Paths.onDates(process, carry, maturity, dates);
        }
    }

    @Override
    public String id() {
        return "monte-carlo";
    }

    @Override
    public String description() {
        return "Seeded simulation with a control variate and a standard error";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PATHS, SEED);
    }

    @Override
    public boolean deterministic() {
        return false;
    }

    @Override
    public Optional<String> decline(PriceProcess process, Contract contract) {
        Style style = contract.style();
        int dates = Watch.of(contract).dates();
        if (style instanceof Style.American || style instanceof Style.Bermudan) {
            return Optional.of("monte-carlo does not value " + style.label() + " options");
        }
        if (dates == Style.Barrier.CONTINUOUS && !(process instanceof JumpSampler)) {
            return Optional.of("monte-carlo needs a jump diffusion with a sampler for a " + style.label() + " option");
        }
        if (dates > 1 && !(process instanceof LevyProcess)) {
            return Optional.of("monte-carlo needs a Lévy model for a " + style.label() + " option");
        }
        return process instanceof CharacteristicFunction
                ? Optional.empty()
                : Optional.of("monte-carlo needs a model with a characteristic function");
    }

    @Override
    public PreparedPricer prepare(List<Contract> contracts, Settings settings) {
        Map<Watch, List<Integer>> groups = IntStream.range(0, contracts.size())
                .boxed()
                .collect(Collectors.groupingBy(row -> Watch.of(contracts.get(row))));
        return (process, out) -> groups.forEach((watch, rows) -> {
            CharacteristicFunction transform = (CharacteristicFunction) process;
            Tally[] tallies = rows.stream().map(contracts::get).map(Tally::new).toArray(Tally[]::new);
            try {
                simulate(watch, transform, settings, tallies);
            } catch (InputException tooRough) {
                rows.forEach(row -> out.fail(row, "monte-carlo: " + tooRough.getMessage()));
                return;
            }
            Reach reach = Reach.of(transform, watch.maturity(), settings.get(PATHS));
            for (int j = 0; j < tallies.length; j++) {
                tallies[j].record(reach, out, rows.get(j));
            }
        });
    }

    private static void simulate(Watch watch, CharacteristicFunction process, Settings settings, Tally[] tallies) {
        Paths paths = watch.paths(process);
        RandomGenerator random = new SplittableRandom(settings.get(SEED));
        for (int left = settings.get(PATHS); left > 0; left--) {
            Paths.Outcome path = paths.draw(random);
            double growth = Math.exp(path.end() - watch.carry() * watch.maturity());
            for (Tally tally : tallies) {
                tally.add(path, growth);
            }
        }
    }
}
