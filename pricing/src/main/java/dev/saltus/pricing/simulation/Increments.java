package dev.saltus.pricing.simulation;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.model.JumpSampler;
import dev.saltus.api.model.LevyProcess;
import dev.saltus.api.model.Sampler;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Draws the increments X_t of a Lévy process over a fixed step, without the martingale drift: exactly if the process is
 * a {@link Sampler}, else by inverting its distribution. Immutable; each thread brings its own generator.
 */
public final class Increments {
    /** Hears of the jumps within a step, in the order of time. */
    @FunctionalInterface
    public interface JumpListener {
        /** A jump of {@code size} in log price, after the share {@code when} of the step. */
        void jump(double when, double size);
    }

    private final LevyProcess process;
    private final double step;
    private final ToDoubleFunction<RandomGenerator> source;

    private Increments(LevyProcess process, double step, ToDoubleFunction<RandomGenerator> source) {
        this.process = process;
        this.step = step;
        this.source = source;
    }

    /**
     * Increments over {@code step} years. Without a sampler this tabulates the distribution, so keep the result.
     *
     * @throws InputException if the process has no sampler and its distribution is too rough to invert
     */
    public static Increments of(LevyProcess process, double step) {
        Interval.POSITIVE.require("step", step);
        if (process instanceof Sampler sampler) {
            return new Increments(process, step, random -> sampler.sample(step, random));
        }
        Quantiles quantiles = new Quantiles(process, step);
        double drift = process.martingaleDrift() * step;
        return new Increments(process, step, random -> quantiles.draw(random) - drift);
    }

    /** One increment in log price. */
    public double next(RandomGenerator random) {
        return source.applyAsDouble(random);
    }

    /** One increment in log price. The listener hears of its jumps if the process is a {@link JumpSampler}. */
    public double next(RandomGenerator random, JumpListener listener) {
        if (!(process instanceof JumpSampler jumps)) {
            return next(random);
        }
        double increment = jumps.sigma() * Math.sqrt(step) * random.nextGaussian();
        double expected = jumps.lambda() * step;
        for (double clock = random.nextExponential(); clock < expected; clock += random.nextExponential()) {
            double size = jumps.sampleJump(random);
            listener.jump(clock / expected, size);
            increment += size;
        }
        return increment;
    }
}
