package dev.saltus.api.model;

/**
 * Brownian motion plus jumps at a finite rate: ψ(u) = −σ²u²/2 + λ(E exp(iuJ) − 1). Its model declares
 * {@link Parameter#SIGMA} and {@link Parameter#LAMBDA}, so that methods which count jumps can tell them from the rest.
 */
public interface JumpDiffusion extends LevyProcess {
    /** σ, annualised. */
    double sigma();

    /** λ, jumps a year. */
    double lambda();

    /** E exp(iuJ) for one jump J in log price. */
    Complex jumpTransform(Complex u);

    @Override
    default Complex exponent(Complex u) {
        Complex diffusion = u.times(u).times(-sigma() * sigma() / 2);
        return lambda() == 0
                ? diffusion
                : diffusion.plus(jumpTransform(u).minus(1).times(lambda()));
    }
}
