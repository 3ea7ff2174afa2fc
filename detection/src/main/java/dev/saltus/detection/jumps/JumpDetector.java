package dev.saltus.detection.jumps;

import dev.saltus.api.InputException;
import dev.saltus.api.Interval;
import dev.saltus.api.market.PriceSeries;
import dev.saltus.api.market.Returns;
import dev.saltus.detection.session.Schedule;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * Lee and Mykland's test on a stream of bars, in memory that depends on the window alone. It passes over bars outside
 * the hours and over returns across a night or a long gap, and divides a return across k steps by √k. One thread uses
 * it at a time.
 *
 * <p>The critical value grows with the number of returns tested. Unless {@link #expect} gives that number, each return
 * is judged as if the stream ended with the day's worth of returns that it is in (for daily bars, the year's worth).
 */
public final class JumpDetector {
    private final Schedule schedule;
    private final LeeMykland test;
    private final BipowerWindow window;
    private Periodicity periodicity = Periodicity.NONE;
    private long expected;
    private double criticalValue;
    private long tested;
    private long stepsTested;
    private int repeats;
    private long lastTime = Long.MIN_VALUE;
    private double lastPrice = Double.NaN;

    public JumpDetector(Schedule schedule, LeeMykland test) {
        this.schedule = schedule;
        this.test = test;
        this.window = new BipowerWindow(test);
    }

    /** Sets the critical value for this many tests in all. */
    public void expect(long tests) {
        expected = tests;
        criticalValue = test.criticalValue(tests);
    }

    /** Divides the returns from now on by their time of day's factor. */
    public void scaleBy(Periodicity factors) {
        periodicity = factors;
    }

    /** Takes the next bar, and tells whether the return that ends at it is a jump. */
    public Optional<Jump> accept(LocalDateTime time, double price) {
        return accept(PriceSeries.secondsOf(time), price);
    }

    /** The same, for a time counted as {@link PriceSeries} does. */
    public Optional<Jump> accept(long time, double price) {
        Interval.POSITIVE.require("price", price);
        if (time <= lastTime) {
            throw new InputException("times must increase, but " + PriceSeries.timeOf(time) + " follows "
                    + PriceSeries.timeOf(lastTime));
        }
        int steps = Double.isNaN(lastPrice) ? 0 : schedule.steps(lastTime, time);
        double logReturn = Math.log(price / lastPrice);
        lastTime = time;
        lastPrice = price;
        if (steps == 0) {
            repeats = 0;
            return Optional.empty();
        }
        double statistic = judge(logReturn / (periodicity.factor(time) * Math.sqrt(steps)), steps);
        return Math.abs(statistic) > criticalValue
                ? Optional.of(new Jump(PriceSeries.timeOf(time), logReturn, statistic))
                : Optional.empty();
    }

    private double judge(double scaledReturn, int steps) {
        double statistic = Double.NaN;
        if (window.ready()) {
            statistic = scaledReturn / Math.sqrt(window.variance(repeats));
            stepsTested += steps;
            if (++tested > expected) {
                expect(expected + (schedule.intraday() ? schedule.barsADay() : Returns.DAYS_A_YEAR));
            }
        }
        window.add(scaledReturn);
        repeats = scaledReturn == 0 ? repeats + 1 : 0;
        return statistic;
    }

    /** The returns judged so far. The first K − 1 only fill the window. */
    public long tested() {
        return tested;
    }

    /** The steps that those returns span, which is more where bars are missing. */
    long stepsTested() {
        return stepsTested;
    }

    /** The |L| that the latest return had to pass. */
    public double criticalValue() {
        return criticalValue;
    }
}
