package dev.saltus.testing;

import dev.saltus.api.market.PriceSeries;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Simulated bars of a market that trades from 09:30 to 16:00 on weekdays, from 2021-01-04 on, with a volatility of 16%
 * within sessions. It shares no code with the detector.
 *
 * @param minutes the length of a bar
 * @param uShaped whether the open is about twice as volatile as midday, and the close 1.3 times
 * @param staleShare the chance that a bar repeats the last price while the true price moves on
 * @param jumpsADay the rate of jumps, each of ten local deviations up or down
 */
public record SimulatedBars(int days, int minutes, boolean uShaped, double staleShare, double jumpsADay) {
    private static final double DAILY_DEVIATION = 0.16 / Math.sqrt(252);

    /** The prices, and the times of the jumps that were planted in them. */
    public record Sample(PriceSeries series, List<LocalDateTime> jumps) {}

    /** A year of five-minute bars with a U-shaped day, overnight gaps and no jumps. */
    public static SimulatedBars year() {
        return new SimulatedBars(252, 5, true, 0, 0);
    }

    public SimulatedBars withStaleShare(double share) {
        return new SimulatedBars(days, minutes, uShaped, share, jumpsADay);
    }

    public SimulatedBars withJumpsADay(double rate) {
        return new SimulatedBars(days, minutes, uShaped, staleShare, rate);
    }

    public Sample draw(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] deviations = deviations();
        long[] times = new long[days * deviations.length];
        double[] prices = new double[times.length];
        List<LocalDateTime> jumps = new ArrayList<>();
        double logPrice = Math.log(100);
        for (int day = 0; day < days; day++) {
            long open =
                    PriceSeries.secondsOf(LocalDateTime.of(2021, 1, 4, 9, 30).plusDays(day / 5 * 7L + day % 5));
            logPrice += 0.6 * DAILY_DEVIATION * random.nextGaussian();
            for (int slot = 0; slot < deviations.length; slot++) {
                int bar = day * deviations.length + slot;
                times[bar] = open + 60L * minutes * slot;
                logPrice += deviations[slot] * random.nextGaussian();
                if (slot > 0 && random.nextDouble() < jumpsADay / deviations.length) {
                    logPrice += (random.nextBoolean() ? 10 : -10) * deviations[slot];
                    jumps.add(PriceSeries.timeOf(times[bar]));
                }
                prices[bar] = slot > 0 && random.nextDouble() < staleShare ? prices[bar - 1] : Math.exp(logPrice);
            }
        }
        return new Sample(PriceSeries.wrap(times, prices, times.length), jumps);
    }

    /** The deviation of each bar's return, from the open to the close. */
    public double[] deviations() {
        int bars = 390 / minutes;
        double[] shape = IntStream.range(0, bars)
                .mapToDouble(slot -> (slot + 0.5) / bars)
                .map(t -> uShaped ? 1 + Math.exp(-10 * t) + 0.3 * Math.exp(-10 * (1 - t)) : 1)
                .toArray();
        double norm = Math.sqrt(Arrays.stream(shape).map(f -> f * f).sum());
        return Arrays.stream(shape).map(f -> DAILY_DEVIATION * f / norm).toArray();
    }
}
