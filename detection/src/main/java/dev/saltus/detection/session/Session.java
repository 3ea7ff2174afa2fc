package dev.saltus.detection.session;

import java.time.LocalDate;

/**
 * The bars of one trading day.
 *
 * @param from the index of its first bar in the series
 * @param to the index after its last bar
 */
public record Session(LocalDate date, int from, int to) {
    public int bars() {
        return to - from;
    }
}
