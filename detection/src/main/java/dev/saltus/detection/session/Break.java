package dev.saltus.detection.session;

import java.time.LocalDateTime;

/**
 * A return that is set apart because the market was shut, or the data is missing, for many steps.
 *
 * @param from the time of the last bar before it
 * @param to the time of the first bar after it
 * @param value the log return
 */
public record Break(Kind kind, LocalDateTime from, LocalDateTime to, double value) {
    /** What lies between the two bars. */
    public enum Kind {
        /** The market's close: a night, a weekend or a holiday. */
        OVERNIGHT,
        /** Many missing bars, or more than five days. */
        GAP
    }
}
