package dev.saltus.calibration.returns;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.calibration.Fit;
import dev.saltus.api.model.Parameter;
import dev.saltus.api.model.Unit;
import org.apache.commons.math3.util.FastMath;

/**
 * One free parameter as a coordinate in which a step of one is large but not absurd, at any scale of returns.
 *
 * @param origin the value at coordinate zero, or for {@link Shape#LOG} the end of the domain
 * @param unit the size of a large step
 * @param range the values that a fit may take
 */
record Axis(String name, Shape shape, double origin, double unit, Interval range) {
    /** How far above and below its typical range, carried to the scale of the returns, a parameter may go. */
    private static final double HEADROOM = 1e3;

    private static final double LEGROOM = 1e-12;

    /** The share of the sample's volatility below which a diffusion only serves to make a spike. */
    private static final double LEAST_DIFFUSION = 0.005;

    /** More jumps than this in a step are a diffusion. */
    private static final double MOST_JUMPS = 50;

    enum Shape {
        LINEAR,
        LOG,
        SINH
    }

    static Axis drift(Sample sample) {
        double unit = sample.deviation() / sample.step();
        double origin = sample.mean() / sample.step();
        return new Axis(
                Fit.DRIFT,
                Shape.LINEAR,
                origin,
                unit,
                Interval.closed(origin - HEADROOM * unit, origin + HEADROOM * unit));
    }

    /** The axis of a parameter whose typical values are to be multiplied by {@code scale}. */
    static Axis of(Parameter parameter, double scale, Sample sample) {
        Interval domain = parameter.domain();
        Interval typical = parameter.typical();
        double unit = scale * Math.max(Math.abs(typical.low()), Math.abs(typical.high()));
        // The bounds for options hold for returns too where a parameter has no dimension.
        Interval limits = parameter.unit() == Unit.NONE ? parameter.bounds() : domain;
        if (Double.isFinite(limits.high() - limits.low())) {
            return new Axis(parameter.name(), Shape.LINEAR, 0, (limits.high() - limits.low()) / 4, inside(limits));
        }
        if (!(domain.low() >= 0)) {
            Interval range = Interval.closed(
                    -HEADROOM * unit, Math.min(HEADROOM * unit, inside(domain).high()));
            return new Axis(parameter.name(), Shape.SINH, 0, unit, range).within(domain);
        }
        double least = parameter.equals(Parameter.SIGMA)
                ? LEAST_DIFFUSION * sample.volatility()
                : domain.low() + LEGROOM * unit;
        double most = parameter.equals(Parameter.LAMBDA) ? MOST_JUMPS / sample.step() : domain.low() + HEADROOM * unit;
        return new Axis(parameter.name(), Shape.LOG, domain.low(), unit, Interval.closed(least, most));
    }

    /** The interval with its open ends pulled in. */
    private static Interval inside(Interval range) {
        return Interval.closed(
                range.lowIncluded() ? range.low() : nudge(range.low(), 1),
                range.highIncluded() ? range.high() : nudge(range.high(), -1));
    }

    private static double nudge(double end, int inward) {
        return Double.isFinite(end) ? end + inward * LEGROOM * Math.max(1, Math.abs(end)) : end;
    }

    private Axis within(Interval domain) {
        return new Axis(
                name,
                shape,
                origin,
                unit,
                Interval.closed(Math.max(range.low(), inside(domain).low()), range.high()));
    }

    /** This axis between a user's bounds. An end that is infinite, or the domain's own, keeps its default. */
    Axis boundedBy(Interval bounds, Interval domain) {
        double low = bounds.low() > domain.low() ? bounds.low() : Math.min(range.low(), bounds.high());
        double high = bounds.high() < domain.high() ? bounds.high() : Math.max(range.high(), low);
        if (!domain.contains(low) || !domain.contains(high) || shape == Shape.LOG && !(low > origin)) {
            throw new InputException("the bounds " + bounds + " leave " + name + " no room in its domain " + domain
                    + "; widen them, or fix the parameter");
        }
        return new Axis(name, shape, origin, unit, Interval.closed(low, high));
    }

    double value(double coordinate) {
        if (coordinate == low() || coordinate == high()) {
            return coordinate == low() ? range.low() : range.high();
        }
        return origin
                + unit
                        * switch (shape) {
                            case LINEAR -> coordinate;
                            case LOG -> Math.exp(coordinate);
                            case SINH -> Math.sinh(coordinate);
                        };
    }

    /** The coordinate of the nearest value within the range. */
    double coordinate(double value) {
        double scaled = (Math.min(Math.max(value, range.low()), range.high()) - origin) / unit;
        return switch (shape) {
            case LINEAR -> scaled;
            case LOG -> Math.log(scaled);
            case SINH -> FastMath.asinh(scaled);
        };
    }

    double low() {
        return coordinate(range.low());
    }

    double high() {
        return coordinate(range.high());
    }

    double clamp(double coordinate) {
        return Math.min(Math.max(coordinate, low()), high());
    }

    /** The distance from a coordinate to the nearer bound. */
    double clearance(double coordinate) {
        return Math.min(coordinate - low(), high() - coordinate);
    }
}
