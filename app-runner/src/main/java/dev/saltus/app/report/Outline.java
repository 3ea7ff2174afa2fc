package dev.saltus.app.report;

import java.util.stream.IntStream;

/** Thins a long line to the lowest and highest point of each stretch, which looks the same and keeps every spike. */
final class Outline {
    private static final int STRETCHES = 2500;

    private Outline() {}

    static double[][] of(double[] xs, double[] ys) {
        if (xs.length <= 2 * STRETCHES) {
            return new double[][] {xs, ys};
        }
        int[] kept = IntStream.range(0, STRETCHES)
                .flatMap(i -> extremes(ys, boundary(i, xs.length), boundary(i + 1, xs.length)))
                .toArray();
        return new double[][] {
            IntStream.of(kept).mapToDouble(i -> xs[i]).toArray(),
            IntStream.of(kept).mapToDouble(i -> ys[i]).toArray()
        };
    }

    private static int boundary(int stretch, int size) {
        return (int) ((long) stretch * size / STRETCHES);
    }

    private static IntStream extremes(double[] ys, int from, int to) {
        int lowest = from;
        int highest = from;
        for (int i = from + 1; i < to; i++) {
            lowest = ys[i] < ys[lowest] || Double.isNaN(ys[lowest]) ? i : lowest;
            highest = ys[i] > ys[highest] || Double.isNaN(ys[highest]) ? i : highest;
        }
        return IntStream.of(lowest, highest).distinct().sorted();
    }
}
