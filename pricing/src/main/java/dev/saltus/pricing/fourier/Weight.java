package dev.saltus.pricing.fourier;

import dev.saltus.api.model.Complex;

/**
 * A factor on the characteristic function. A derivative of a price is a price with such a factor: iu for spot times
 * delta, iu(iu − 1) for spot² times gamma, ∂ ln φ / ∂θ for the sensitivity to a parameter θ.
 */
@FunctionalInterface
public interface Weight {
    /** The factor at {@code u} for {@code t} years. It is analytic where φ is, and real where u is imaginary. */
    Complex at(Complex u, double t);
}
