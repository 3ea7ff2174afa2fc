package dev.saltus.kit;

import dev.saltus.api.Plugins;
import dev.saltus.api.model.Model;
import java.util.function.Consumer;

/** A property of every sound model. A fault often breaks several; the first in this order is nearest its cause. */
public enum Check {
    DECLARATION("the ranges nest, and every value tried gives a process or a refusal", Declaration::verify),
    NORMALISATION("φ(0) = 1", TransformLaws::normalisation),
    MODULUS("|φ| ≤ 1", TransformLaws::modulus),
    SYMMETRY("φ(−u) is the conjugate of φ(u)", TransformLaws::symmetry),
    MARTINGALE("φ(−i) = 1 at every maturity", TransformLaws::martingale),
    TIME("φ tends to 1 as the maturity shrinks", TransformLaws::time),
    STRIP("the moments exist across the declared strip", Analyticity::strip),
    CONE("φ stays bounded in the declared cone", Analyticity::cone),
    BRANCH_CUTS("ln φ is continuous in the strip and the cone", Analyticity::branchCuts),
    BATCH("overrides give the values of the plain methods", TransformLaws::batch),
    SAMPLER("draws have the declared transform", Agreement::sampler),
    LEVY_DENSITY("the Lévy density gives the exponent", Agreement::levyDensity),
    DENSITY("the density gives the transform", Agreement::density),
    THREADS("processes share no state, and serve several threads", Sharing::verify),
    ARBITRAGE("prices are free of arbitrage in strike and in maturity", Arbitrage::verify),
    RECOVERY("a fit to the model's own prices finds its parameters", Recovery::verify);

    private final String claim;
    private final Consumer<Subject> verify;

    Check(String claim, Consumer<Subject> verify) {
        this.claim = claim;
        this.verify = verify;
    }

    /**
     * Tries the model at seeded values, so the finding is the same each time. What the model throws is a failure.
     *
     * @param plugins supplies the pricers and the calibrator
     */
    public Finding run(Model model, Plugins plugins) {
        try {
            verify.accept(new Subject(model, plugins));
            return new Finding(Finding.Result.PASSED, claim);
        } catch (Halt halt) {
            return halt.finding();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return Halt.threw(e).finding();
        }
    }
}
