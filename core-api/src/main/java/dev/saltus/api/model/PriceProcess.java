package dev.saltus.api.model;

/**
 * A model with values for its parameters. What it can do is told by the interfaces that it implements:
 * {@link CharacteristicFunction}, {@link LevyProcess}, {@link JumpDiffusion}, {@link LevyDensity}, {@link Sampler},
 * {@link Density}, or one of its own that only its module's pricer knows. Immutable and safe to share between threads.
 */
public interface PriceProcess {}
