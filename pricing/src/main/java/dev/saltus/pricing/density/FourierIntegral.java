package dev.saltus.pricing.density;

import dev.saltus.api.model.Complex;
import dev.saltus.pricing.numerics.Approximation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * (1/π) Re ∫₀^∞ g(u) exp(−iux) du for one g and any x. Panels follow the shape of g alone and widen geometrically where
 * it is smooth, so a transform that decays as a small power, or not at all, costs a logarithmic number of them. They
 * are made as the points ask for them.
 */
final class FourierIntegral {
    private static final double PRECISION = 2e-14;
    private static final int MOST_PANELS = 1000;
    private static final int MOST_HALVINGS = 40;
    private static final double HIGHEST_FREQUENCY = 1e40;

    private final DoubleFunction<Complex> logG;
    private final double reach;
    private final List<Panel> panels = new ArrayList<>();
    private double covered;
    private double nextWidth;
    private double mass;
    private double remainder = Double.POSITIVE_INFINITY;
    private boolean finished;

    /**
     * Prepares the integral of g, given by its logarithm.
     *
     * @param firstWidth a guess at the range of frequencies over which g changes near zero
     * @param reach the frequency below which a g that has died away may yet revive
     */
    FourierIntegral(DoubleFunction<Complex> logG, double firstWidth, double reach) {
        this.logG = logG;
        this.nextWidth = firstWidth;
        this.reach = reach;
    }

    Approximation at(double x) {
        double sum = 0;
        double error = 0;
        for (int i = 0; i < panels.size() || extend(); i++) {
            Panel panel = panels.get(i);
            error += panel.error(x);
            if (panel.right() > reach && panel.outrunBy(x)) {
                return new Approximation((sum + panel.integralOnward(x)) / Math.PI, error / Math.PI);
            }
            sum += panel.integral(x);
        }
        return new Approximation(sum / Math.PI, (error + remainder) / Math.PI);
    }

    /** Adds the next panel that matters; false if there is none. */
    private boolean extend() {
        while (!finished) {
            Panel panel = nextPanel();
            covered = panel.right();
            nextWidth = Math.min(1.4 * covered, 2.4 * panel.width());
            mass += panel.peak() * panel.width();
            remainder = Math.exp(logG.apply(covered).re()) * covered;
            boolean matters = !(panel.peak() * covered < PRECISION * mass / 100);
            finished = remainder < PRECISION * mass / 100 && covered > reach
                    || panels.size() == MOST_PANELS
                    || !(covered < HIGHEST_FREQUENCY && mass < Double.POSITIVE_INFINITY);
            if (matters) {
                return panels.add(panel);
            }
        }
        return false;
    }

    private Panel nextPanel() {
        Panel panel = new Panel(logG, covered, nextWidth);
        for (int halvings = 0; halvings < MOST_HALVINGS && tooCoarse(panel); halvings++) {
            panel = new Panel(logG, covered, panel.width() / 2);
        }
        return panel;
    }

    private boolean tooCoarse(Panel panel) {
        return panel.misfit() > PRECISION * (panel.peak() + mass / panel.width()) && !panel.atNoiseFloor();
    }
}
