package dev.saltus.testing;

import dev.saltus.api.Setting;
import dev.saltus.api.pricing.Black;
import dev.saltus.api.pricing.OptionType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The two files of an event study on a simulated market. The underlying is {@link SimulatedBars} of a minute, from 400.
 * Six options of the next monthly expiry, struck at 95%, 100% and 105% of the day's open, are on ten times its price.
 * Their middles are Black's prices, without interest, at a volatility of 18% that is 0.4 points higher for each 1% lower
 * strike, plus a noise of two cents.
 *
 * @param quotedDays the last sessions, which have options
 * @param lag the minutes by which the quotes trail the underlying; negative if they lead it
 */
public record SimulatedStudy(SimulatedBars.Sample sample, int quotedDays, int lag) {
    private static final int BARS_A_DAY = 390;

    /** The market of the examples. */
    public static SimulatedStudy example() {
        return of(25, 0.8, 5, 2);
    }

    public static SimulatedStudy of(int days, double jumpsADay, int quotedDays, int lag) {
        return new SimulatedStudy(new SimulatedBars(days, 1, true, 0, jumpsADay).draw(2022), quotedDays, lag);
    }

    /** The lines of the underlying's CSV file. */
    public Stream<String> prices() {
        return Stream.concat(
                Stream.of("time,close"),
                IntStream.range(0, sample.series().size()).mapToObj(bar -> stamp(bar) + "," + spot(bar) / 10_000.0));
    }

    /** The lines of the options' CSV file. */
    public Stream<String> options() {
        int bars = sample.series().size();
        return Stream.concat(
                Stream.of("time,expiry,type,strike,bid,ask,volume"),
                IntStream.range(bars - quotedDays * BARS_A_DAY, bars).boxed().flatMap(this::quotes));
    }

    /** Writes lines as a file. */
    public static Path write(Path file, Stream<String> lines) {
        try {
            return Files.write(file, (Iterable<String>) lines::iterator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The underlying in ten-thousandths. */
    private long spot(int bar) {
        return Math.round(40_000 * sample.series().price(bar));
    }

    private String stamp(int bar) {
        return sample.series().time(bar).toString().replace('T', ' ');
    }

    private Stream<String> quotes(int bar) {
        int open = bar - bar % BARS_A_DAY;
        double spot = spot(Math.max(open, Math.min(bar - lag, open + BARS_A_DAY - 1))) / 1000.0;
        LocalDateTime time = sample.series().time(bar);
        LocalDate expiry = nextExpiry(time.toLocalDate());
        double maturity = Duration.between(time, expiry.atTime(16, 0)).toMinutes() / (365.0 * 1440);
        RandomGenerator random = new SplittableRandom(bar);
        Stream.Builder<String> lines = Stream.builder();
        for (OptionType type : OptionType.values()) {
            for (double share : new double[] {0.95, 1, 1.05}) {
                long strike = 25 * Math.round(share * spot(open) / 25_000);
                double price = Black.price(type, spot, strike, maturity, 0.18 + 0.4 * (1 - share));
                long cents = Math.max(Math.round(100 * price + 2 * random.nextGaussian()), 10);
                lines.add(stamp(bar) + "," + expiry + "," + Setting.spell(type) + "," + strike + ","
                        + (cents - 10) / 100.0 + "," + (cents + 10) / 100.0 + ","
                        + random.nextInt(share == 1 ? 40 : 10));
            }
        }
        return lines.build();
    }

    private static LocalDate nextExpiry(LocalDate date) {
        return Stream.of(date, date.plusMonths(1))
                .map(month -> month.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY)))
                .filter(date::isBefore)
                .findFirst()
                .orElseThrow();
    }
}
