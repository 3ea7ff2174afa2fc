package dev.saltus.calibration.options;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.model.Parameter;

/**
 * The coordinate along which a search moves one parameter: 0 and 1 are the ends of the typical range. Where the domain
 * has only a lower end the scale is logarithmic in the distance from it, which straightens valleys such as "twice the
 * jumps at half the variance"; it turns linear next to that end, so that a fit can reach it.
 */
final class Axis {
    /** How far inside an excluded end a search stops, as a share of the typical range. */
    private static final double MARGIN = 1e-6;

    private final Parameter parameter;
    private final boolean logarithmic;
    private final double origin;
    private final double knee;
    private final double offset;
    private final double span;
    private final double lowest;
    private final double highest;

    Axis(Parameter parameter, Interval bounds) {
        this.parameter = parameter;
        Interval domain = parameter.domain();
        Interval typical = parameter.typical();
        double width = typical.high() - typical.low();
        logarithmic = Double.isFinite(domain.low()) && Double.isInfinite(domain.high());
        origin = logarithmic ? domain.low() : 0;
        knee = typical.low() > origin ? (typical.low() - origin) / 2 : width / 100;
        offset = warp(typical.low());
        span = width > 0 ? warp(typical.high()) - offset : 1;
        double low = Math.max(bounds.low(), domain.low());
        double high = Math.min(bounds.high(), domain.high());
        lowest = bounds.contains(low) && domain.contains(low) ? low : low + MARGIN * width;
        highest = bounds.contains(high) && domain.contains(high) ? high : high - MARGIN * width;
        if (!(lowest <= highest)) {
            throw new InputException(
                    "the bounds " + bounds + " of " + name() + " leave nothing of its domain " + domain);
        }
    }

    String name() {
        return parameter.name();
    }

    /** The coordinate of the lower bound; it may be infinite. */
    double low() {
        return coordinate(lowest);
    }

    double high() {
        return coordinate(highest);
    }

    double clamp(double coordinate) {
        return Math.max(low(), Math.min(high(), coordinate));
    }

    /** The coordinate at a share of the way through the typical range, moved and cut to lie within the bounds. */
    double start(double share) {
        double from = Math.max(low(), Math.min(0, high() - 0.5));
        double to = Math.min(high(), Math.max(1, low() + 0.5));
        return from + share * (to - from);
    }

    double coordinate(double value) {
        return (warp(value) - offset) / span;
    }

    /** A bound comes back exactly. */
    double value(double coordinate) {
        if (coordinate <= low() || coordinate >= high()) {
            return coordinate <= low() ? lowest : highest;
        }
        double warped = offset + span * coordinate;
        double value = logarithmic ? origin + knee * Math.expm1(warped) : warped;
        return Math.max(lowest, Math.min(highest, value));
    }

    /** The derivative of the value by the coordinate. */
    double slope(double coordinate) {
        return logarithmic ? span * (value(coordinate) - origin + knee) : span;
    }

    private double warp(double value) {
        return logarithmic ? Math.log1p((value - origin) / knee) : value;
    }
}
