package dev.saltus.detection.diagnostics;

import dev.saltus.api.InputException;
import dev.saltus.api.Setting;
import dev.saltus.api.market.PriceSeries;
import dev.saltus.api.market.Returns;
import dev.saltus.detection.session.BarInterval;
import dev.saltus.detection.session.Session;
import dev.saltus.detection.session.Sessions;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** How often the price is read to form returns. */
public enum Sampling {
    /** Every bar, without the returns across a night or a missing bar. */
    BAR(0, LocalDate::toEpochDay),
    /** Each session's close. */
    DAILY(1.0 / Returns.DAYS_A_YEAR, LocalDate::toEpochDay),
    /** The last close of each week, which starts on Monday. */
    WEEKLY(1.0 / 52, date -> date.with(DayOfWeek.MONDAY).toEpochDay() / 7),
    /** The last close of each calendar month. */
    MONTHLY(1.0 / 12, date -> date.getLong(ChronoField.PROLEPTIC_MONTH));

    /** Closes that lie further apart than a period and this many days have missing data between them. */
    private static final int LONGEST_CLOSURE = 13;

    private final double step;
    private final ToLongFunction<LocalDate> period;

    Sampling(double step, ToLongFunction<LocalDate> period) {
        this.step = step;
        this.period = period;
    }

    /** Whether the series has prices at least this often. */
    public boolean suits(Sessions sessions) {
        return this == BAR || sessions.schedule().step() <= step;
    }

    /** Whether this joins several of the series' bars into one return. */
    public boolean thins(Sessions sessions) {
        return sessions.schedule().step() < step;
    }

    /**
     * The log returns of a series. A last week or month that is not over is left out.
     *
     * @throws InputException if the series has fewer prices than this sampling needs
     */
    public DatedReturns of(Sessions sessions) {
        if (!suits(sessions)) {
            throw new InputException(
                    "prices that are " + BarInterval.spell(sessions.schedule().interval()) + " apart give no "
                            + Setting.spell(this) + " returns; choose a longer sampling");
        }
        return thins(sessions) ? betweenCloses(sessions) : betweenBars(sessions);
    }

    private static DatedReturns betweenBars(Sessions sessions) {
        int[] ends =
                sessions.returnEnds().filter(bar -> sessions.steps(bar) == 1).toArray();
        return new DatedReturns(
                Arrays.stream(ends).mapToLong(sessions.series()::seconds).toArray(), sessions.returns());
    }

    private DatedReturns betweenCloses(Sessions sessions) {
        List<Session> all = sessions.list();
        List<Session> closing = IntStream.range(0, all.size())
                .filter(i -> periodEnds(all, i))
                .mapToObj(all::get)
                .toList();
        long longest = Math.round(365 * step) + (this == WEEKLY ? LONGEST_CLOSURE / 2 : LONGEST_CLOSURE);
        int[] ends = IntStream.range(1, closing.size())
                .filter(i ->
                        !closing.get(i).date().isAfter(closing.get(i - 1).date().plusDays(longest)))
                .toArray();
        PriceSeries series = sessions.series();
        return new DatedReturns(
                Arrays.stream(ends)
                        .mapToLong(
                                i -> PriceSeries.secondsOf(closing.get(i).date().atStartOfDay()))
                        .toArray(),
                Returns.of(
                        Arrays.stream(ends)
                                .mapToDouble(i -> Math.log(series.price(
                                                closing.get(i).to() - 1)
                                        / series.price(closing.get(i - 1).to() - 1)))
                                .toArray(),
                        step));
    }

    private boolean periodEnds(List<Session> all, int i) {
        LocalDate date = all.get(i).date();
        LocalDate next = i + 1 < all.size()
                ? all.get(i + 1).date()
                : date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
        return period.applyAsLong(next) != period.applyAsLong(date);
    }
}
