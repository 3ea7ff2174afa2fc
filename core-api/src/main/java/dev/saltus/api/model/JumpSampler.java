package dev.saltus.api.model;

import java.util.random.RandomGenerator;

/** A jump diffusion that can draw one jump, from which exact paths follow. */
public interface JumpSampler extends JumpDiffusion, Sampler {
    /** One jump in log price. */
    double sampleJump(RandomGenerator random);

    /** Jumps arrive after exponential gaps, and each is drawn afresh. */
    @Override
    default double sample(double t, RandomGenerator random) {
        double x = sigma() * Math.sqrt(t) * random.nextGaussian();
        double expectedJumps = lambda() * t;
        for (double clock = random.nextExponential(); clock < expectedJumps; clock += random.nextExponential()) {
            x += sampleJump(random);
        }
        return x;
    }
}
