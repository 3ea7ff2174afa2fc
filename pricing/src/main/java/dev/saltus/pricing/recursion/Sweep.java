package dev.saltus.pricing.recursion;

import dev.saltus.api.model.Complex;

/** One pass from maturity back to today, with a fixed number of modes. It is used once. */
final class Sweep {
    private static final double FILTER_STRENGTH = 36;
    private static final int FILTER_ORDER = 16;

    private final UnitPut put;
    private final Span span;
    private final Series value;
    private final Complex[] exponents;
    private final double[] damping;
    private final double[] factors;
    private double factorsStep = Double.NaN;

    Sweep(UnitPut put, LogPrice logPrice, Span span, int modes) {
        this.put = put;
        this.span = span;
        value = new Series(span, modes);
        exponents = new Complex[modes];
        damping = new double[modes];
        factors = new double[2 * modes];
        for (int k = 0; k < modes; k++) {
            exponents[k] = logPrice.exponent(new Complex(value.frequency(k), 0)).minus(put.rate());
            damping[k] = FILTER_STRENGTH * Math.pow((double) k / modes, FILTER_ORDER);
        }
    }

    /** The put that lives only while it is seen inside {@code alive}, on equally spaced dates. */
    Series knockOut(Span alive, int dates) {
        Span arc = alive.within(span);
        value.addPayoff(Span.below(0).within(arc));
        for (int date = dates - 1; date > 0; date--) {
            stepBack(put.maturity() / dates);
            value.keep(arc);
        }
        stepBack(put.maturity() / dates);
        return value;
    }

    /** The put that may be exercised at the end of each step, but not today. */
    Series exercise(double[] steps) {
        value.addPayoff(Span.below(0).within(span));
        for (int date = steps.length - 1; date > 0; date--) {
            stepBack(steps[date]);
            value.exercise(new Span(put.exerciseFloor(steps[date]), 0).within(span));
        }
        stepBack(steps[0]);
        return value;
    }

    /**
     * The discounted expectation. Where the step's transform has not died out by the last mode, the filter stops the
     * ripples of each cut from spreading over the span (Ruijter, Versteegh and Oosterlee 2015).
     */
    private void stepBack(double step) {
        if (step != factorsStep) {
            for (int k = 0; k < exponents.length; k++) {
                Complex log = exponents[k].times(step).minus(damping[k]);
                Complex factor = log.re() < -40 ? Complex.ZERO : log.exp();
                factors[2 * k] = factor.re();
                factors[2 * k + 1] = factor.im();
            }
            factorsStep = step;
        }
        value.multiply(factors);
    }
}
