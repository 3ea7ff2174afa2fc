package dev.saltus.detection.jumps;

import java.time.LocalDateTime;

/**
 * A return that is too large for the volatility before it.
 *
 * @param time the stamp of the bar at which the return ends
 * @param size the log return
 * @param statistic Lee and Mykland's L, with the sign of the return
 */
public record Jump(LocalDateTime time, double size, double statistic) {}
