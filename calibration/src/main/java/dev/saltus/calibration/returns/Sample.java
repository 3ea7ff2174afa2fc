package dev.saltus.calibration.returns;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.calibration.FitRequest;
import dev.saltus.api.market.Observations;
import dev.saltus.api.market.Returns;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Returns that can bear a fit, sorted, with their cumulants. */
record Sample(double[] sorted, double step, Cumulants cumulants) {
    private static final int LEAST_SIZE = 20;
    private static final int LEAST_PER_PARAMETER = 5;

    /** Returns that differ by less than this are equal but for the rounding of prices. */
    private static final double LEAST_DEVIATION = 1e-12;

    /** Why a model cannot be fitted to this kind of data, if it cannot. */
    static Optional<String> decline(Model model, Observations data) {
        if (!(data instanceof Returns)) {
            return Optional.of("this method fits returns, not option quotes");
        }
        return model.process(Values.typical(model)) instanceof LevyProcess
                ? Optional.empty()
                : Optional.of(model.id() + " is not a Lévy model, so its returns have no likelihood of their own");
    }

    /** The returns of a request; an {@link InputException} if they are too few, not finite or all the same. */
    static Sample of(FitRequest request) {
        Model model = request.candidate().model();
        decline(model, request.data()).ifPresent(reason -> {
            throw new InputException(reason);
        });
        Returns returns = (Returns) request.data();
        int needed =
                Math.max(LEAST_SIZE, LEAST_PER_PARAMETER * (model.parameters().size() + 1));
        if (returns.size() < needed) {
            throw new InputException("a fit of " + model.id() + " needs at least " + needed + " returns, but there are "
                    + returns.size() + "; give a longer series or sample it more often");
        }
        double[] sorted = returns.toArray();
        Arrays.sort(sorted);
        Interval.REAL.require("the least return", sorted[0]);
        Interval.REAL.require("the greatest return", sorted[sorted.length - 1]);
        Sample sample = new Sample(sorted, returns.step(), Cumulants.ofSample(sorted));
        if (!(sample.deviation() > LEAST_DEVIATION)) {
            throw new InputException("all " + sorted.length + " returns are the same, so there is nothing to fit;"
                    + " check that the column holds prices that move");
        }
        return sample;
    }

    int size() {
        return sorted.length;
    }

    double mean() {
        return cumulants.mean();
    }

    /** Over one step. */
    double deviation() {
        return Math.sqrt(cumulants.variance());
    }

    /** The annualised deviation. */
    double volatility() {
        return deviation() / Math.sqrt(step);
    }

    /** The share of returns that are exactly zero. */
    double unchanged() {
        return IntStream.range(0, size()).filter(i -> sorted[i] == 0).count() / (double) size();
    }
}
