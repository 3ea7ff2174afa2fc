package dev.saltus.detection.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.PriceSeries;
import dev.saltus.detection.session.Sessions;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplingTest {
    /** Weekdays from Monday 1 January to Wednesday 10 April 2024. */
    private static Sessions weekdays(IntToDoubleFunction logPrice) {
        long[] times = LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2024, 4, 11))
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .mapToLong(date -> PriceSeries.secondsOf(date.atStartOfDay()))
                .toArray();
        double[] prices = IntStream.range(0, times.length)
                .mapToDouble(logPrice)
                .map(Math::exp)
                .toArray();
        return Sessions.of(PriceSeries.wrap(times, prices, times.length));
    }

    @Test
    void takesTheLastCloseOfEachWholeWeekOrMonth() {
        Sessions sessions = weekdays(i -> 0.01 * i);
        DatedReturns weekly = Sampling.WEEKLY.of(sessions);
        DatedReturns monthly = Sampling.MONTHLY.of(sessions);

        assertThat(weekly.size()).isEqualTo(13);
        assertThat(weekly.returns().toArray()).containsOnly(new double[] {0.05}, within(1e-12));
        assertThat(weekly.returns().step()).isEqualTo(1.0 / 52);
        assertThat(monthly.returns().toArray()).containsExactly(new double[] {0.21, 0.21}, within(1e-12));
        assertThat(monthly.time(1)).isEqualTo("2024-03-29T00:00");
        assertThat(Sampling.DAILY.of(sessions).size()).isEqualTo(72);
    }

    @Test
    void tellsASplitFromACrash() {
        assertThat(Sampling.BAR
                        .of(weekdays(i -> 0.01 * Math.sin(i) - (i > 40 ? Math.log(2) : 0)))
                        .suspectedSplit())
                .hasValue(40);
        assertThat(Sampling.BAR
                        .of(weekdays(i -> 0.01 * Math.sin(i) - (i > 40 ? 0.23 : 0)))
                        .suspectedSplit())
                .isEmpty();
    }
}
