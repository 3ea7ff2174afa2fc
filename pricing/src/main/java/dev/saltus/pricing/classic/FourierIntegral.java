package dev.saltus.pricing.classic;

import dev.saltus.api.model.Complex;
import dev.saltus.pricing.numerics.Approximation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleFunction;

/**
 * (1/π) Re ∫ exp(−iuk) w(u) φ(u) du along a half-line, for any k. Panels double in width out to u = 10¹², and the worst
 * is halved until the tolerance is met, so a transform that hardly decays costs no more than one that does.
 */
final class FourierIntegral {
    private static final double END = 1e12;
    private static final int MOST_PANELS = 3000;

    /** The integral beyond the end is taken to be at most that of so many more panels like the last. */
    private static final int PANELS_BEYOND = 60;

    /** The factors of the integrand: ln φ, continuous in u, and the weight w. */
    record Integrand(DoubleFunction<Complex> logTransform, DoubleFunction<Complex> weight) {}

    private final List<Panel> panels;

    /** The integral from {@code start} on, to an absolute {@code tolerance} if the panels suffice. */
    FourierIntegral(Integrand integrand, double start, double tolerance) {
        double negligible = Math.max(1e-9 * tolerance, Double.MIN_NORMAL);
        PriorityQueue<Panel> worstFirst =
                new PriorityQueue<>(Comparator.comparingDouble(Panel::misfit).reversed());
        worstFirst.addAll(doublingPanels(integrand, start, negligible));
        while (worstFirst.size() < MOST_PANELS && worstFirst.element().misfit() * worstFirst.size() > tolerance) {
            Panel worst = worstFirst.remove();
            worstFirst.add(new Panel(integrand, worst.from(), worst.middle()));
            worstFirst.add(new Panel(integrand, worst.middle(), worst.to()));
        }
        panels = worstFirst.stream()
                .filter(panel -> !(panel.mass() < negligible))
                .sorted(Comparator.comparingDouble(Panel::from))
                .toList();
    }

    private static List<Panel> doublingPanels(Integrand integrand, double start, double negligible) {
        Panel last = new Panel(integrand, start, start > 0 ? 2 * start : 0.5);
        List<Panel> panels = new ArrayList<>(List.of(last));
        while (last.to() < END) {
            Panel next = new Panel(integrand, last.to(), 2 * last.to());
            if (Double.isNaN(next.mass()) && last.mass() < negligible) {
                break; // A model's formula may overflow long after its transform has died.
            }
            panels.add(next);
            last = next;
        }
        return panels;
    }

    /** The integral at one k, with its estimated error. */
    Approximation at(double k) {
        int outrun = firstOutrun(k);
        Approximation sum = new Approximation(0, 0);
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            if (i < outrun) {
                double beyond = panel.to() >= END ? PANELS_BEYOND * panel.mass() : 0;
                sum = sum.plus(panel.integral(k)).plus(new Approximation(0, beyond));
            } else {
                sum = sum.plus(i == outrun ? panel.integralOnward(k) : new Approximation(0, panel.misfit()));
            }
        }
        return sum.times(1 / Math.PI);
    }

    /** Where the last unbroken run of panels starts that are all outrun in one direction. */
    private int firstOutrun(double k) {
        int first = panels.size();
        int direction = first == 0 ? 0 : panels.get(first - 1).outrunBy(k);
        while (direction != 0
                && first > 0
                && panels.get(first - 1).outrunBy(k) == direction
                && (first == panels.size()
                        || panels.get(first - 1).to() == panels.get(first).from())) {
            first--;
        }
        return first;
    }
}
