package dev.saltus.detection.jumps;

import dev.saltus.api.market.PriceSeries;
import dev.saltus.detection.session.Schedule;
import dev.saltus.detection.session.Session;
import dev.saltus.detection.session.Sessions;
import dev.saltus.detection.session.TradingHours;
import java.time.Duration;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How volatility varies with the time of day, as factors whose mean square is 1. Without it, the busy open and close of
 * an ordinary day pass for jumps. Immutable.
 */
public final class Periodicity {
    /** The same volatility all day. */
    public static final Periodicity NONE =
            new Periodicity(new Schedule(TradingHours.ALL_DAY, Duration.ofDays(1)), new double[] {1});

    /** The fewest sessions from which {@link #estimate} gives a pattern. */
    static final int LEAST_SESSIONS = 20;

    private final Schedule slots;
    private final double[] factors;

    Periodicity(Schedule slots, double[] factors) {
        this.slots = slots;
        this.factors = factors;
    }

    /** The pattern in some of the sessions, robust to their jumps; {@link #NONE} below twenty, and for daily bars. */
    public static Periodicity estimate(Sessions sessions, List<Session> some) {
        return PeriodicityEstimator.estimate(sessions, some);
    }

    /** The factor of the return that ends at a time within the hours, counted as {@link PriceSeries} does. */
    double factor(long time) {
        return factors[slots.slot(time)];
    }

    /** The factors by time of day, from the open to the close. */
    public Map<LocalTime, Double> byTime() {
        Map<LocalTime, Double> byTime = new LinkedHashMap<>();
        for (int slot = 0; slot < factors.length; slot++) {
            byTime.put(slots.hours().open().plus(slots.interval().multipliedBy(slot)), factors[slot]);
        }
        return byTime;
    }
}
