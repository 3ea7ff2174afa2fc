package dev.saltus.detection.response;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The bars around one jump, as places on a session's grid.
 *
 * @param end the last bar, included
 * @param nextStart the start of the window of the session's next jump, if there is one
 */
public record EventWindow(int start, int jump, int end, OptionalInt nextStart) {
    /** The windows of {@code reach} bars either side of each jump, cut at the session's first and last bar. */
    public static List<EventWindow> around(int[] jumps, int reach, int first, int last) {
        int[] starts =
                Arrays.stream(jumps).map(jump -> Math.max(jump - reach, first)).toArray();
        return IntStream.range(0, jumps.length)
                .mapToObj(i -> new EventWindow(
                        starts[i],
                        jumps[i],
                        Math.min(jumps[i] + reach, last),
                        i + 1 < jumps.length ? OptionalInt.of(starts[i + 1]) : OptionalInt.empty()))
                .toList();
    }

    /**
     * The bar at which a market that follows with this lag has settled: the window's end, or the next window's start
     * plus the lag if that is sooner, but never before the jump.
     */
    public int equilibrium(int lag) {
        return nextStart.isEmpty() ? end : Math.max(jump, Math.min(end, nextStart.getAsInt() + lag));
    }

    /** The window's part of a session's values. */
    public double[] cut(double[] values) {
        return Arrays.copyOfRange(values, start, end + 1);
    }
}
