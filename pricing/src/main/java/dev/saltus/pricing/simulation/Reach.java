package dev.saltus.pricing.simulation;

import dev.saltus.api.Interval;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Complex;

/**
 * How far the price may have gone on paths too rare to be drawn. By Hölder's inequality, the mean of S / F over any
 * event of probability 1 / n lies between the bounds (n E (S/F)^a)^(1/a) for a negative and for a at least 1.
 */
record Reach(double low, double high) {
    static Reach of(CharacteristicFunction process, double maturity, int paths) {
        Interval strip = process.strip(maturity);
        double low = 0;
        double high = paths;
        for (double size = 0.25; size < 1e7; size *= 1.25) {
            double below = strip.contains(-size) ? bound(process, maturity, paths, -size) : low;
            double above = strip.contains(1 + size) ? bound(process, maturity, paths, 1 + size) : high;
            low = below > low ? below : low;
            high = above < high ? above : high;
        }
        return new Reach(low, high);
    }

    private static double bound(CharacteristicFunction process, double maturity, int paths, double power) {
        return Math.exp((process.logTransform(new Complex(0, -power), maturity).re() + Math.log(paths)) / power);
    }

    double width() {
        return high - low;
    }
}
