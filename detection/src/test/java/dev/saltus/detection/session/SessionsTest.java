package dev.saltus.detection.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.market.PriceSeries;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class SessionsTest {
    private static final LocalDateTime MONDAY = LocalDateTime.parse("2024-03-04T00:00");

    /** A bar at each minute of the days that passes the filter; the log price rises by 1e-4 a minute. */
    private static PriceSeries minutes(int days, Predicate<LocalDateTime> traded) {
        long[] times = IntStream.range(0, days * 1440)
                .mapToObj(MONDAY::plusMinutes)
                .filter(traded)
                .mapToLong(PriceSeries::secondsOf)
                .toArray();
        double[] prices = Arrays.stream(times)
                .mapToDouble(time -> 100 * Math.exp(1e-4 * (time - times[0]) / 60))
                .toArray();
        return PriceSeries.wrap(times, prices, times.length);
    }

    private static boolean within(String hours, LocalDateTime time) {
        return TradingHours.parse(hours).contains(PriceSeries.secondsOf(time));
    }

    @Test
    void infersTheHoursAndSetsTheNightsApart() {
        Sessions sessions = Sessions.of(minutes(3, time -> within("09:30-16:00", time)));

        assertThat(sessions.schedule().hours()).hasToString("09:30-16:00");
        assertThat(sessions.returns().step()).isCloseTo(1.0 / 252 / 390, Offset.offset(1e-18));
        assertThat(sessions.returns().size()).isEqualTo(3 * 389);
        assertThat(sessions.breaks()).hasSize(2).allSatisfy(night -> {
            assertThat(night.kind()).isEqualTo(Break.Kind.OVERNIGHT);
            assertThat(night.value()).isCloseTo(1051e-4, Offset.offset(1e-12));
        });
    }

    @Test
    void aPriceCarriedThroughTheNightIsNoTrading() {
        PriceSeries traded = minutes(3, time -> within("09:30-16:00", time));
        long[] times = LongStream.iterate(traded.seconds(0), time -> time + 60)
                .limit(3 * 1440)
                .toArray();
        double[] padded = Arrays.stream(times)
                .mapToDouble(time -> traded.price(traded.indexFrom(time + 1) - 1))
                .toArray();

        Sessions sessions = Sessions.of(PriceSeries.wrap(times, padded, times.length));

        assertThat(sessions.schedule().hours()).hasToString("09:30-16:00");
        assertThat(sessions.returns().toArray())
                .isEqualTo(Sessions.of(traded).returns().toArray());
    }

    @Test
    void warnsOfBarsOfTwoLengthsUntilTheyAreResampled() {
        Sessions mixed = Sessions.of(minutes(
                7,
                time -> time.getDayOfMonth() < 9
                        && within("09:30-16:00", time)
                        && (time.getMinute() % 5 == 0 || time.getDayOfMonth() == 8 && time.getHour() < 12)));
        Sessions daily = Sessions.of(minutes(
                200,
                time -> time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        && time.getDayOfWeek().getValue() <= (time.getMonthValue() < 6 ? 1 : 5)));

        assertThat(Coverage.of(mixed).warnings()).singleElement().asString().contains("not 5min apart");
        assertThat(Coverage.of(daily).warnings()).singleElement().asString().contains("not 1d apart");
        assertThat(Coverage.of(mixed.resample(Duration.ofMinutes(5))).warnings())
                .isEmpty();
        assertThat(Coverage.of(daily.resample(Duration.ofDays(7))).warnings()).isEmpty();
    }

    @Test
    void warnsOfABreakForLunch() {
        PriceSeries tokyo = minutes(3, time -> within("09:00-11:30", time) || within("12:30-15:00", time));

        assertThat(Coverage.of(Sessions.of(tokyo)).warnings())
                .singleElement()
                .asString()
                .contains("lunch", "09:00-15:00");
        assertThat(Coverage.of(Sessions.of(tokyo, TradingHours.parse("09:00-11:30")))
                        .warnings())
                .isEmpty();
    }

    @Test
    void givenHoursLeaveOutTheOtherBars() {
        Sessions sessions = Sessions.of(minutes(2, time -> true), TradingHours.parse("9:30 to 16:00"));

        assertThat(sessions.bars()).isEqualTo(780);
        assertThat(sessions.returns().size()).isEqualTo(778);
        assertThat(sessions.breaks().get(0).from()).isEqualTo("2024-03-04T15:59");
    }

    @Test
    void aSessionThatCrossesMidnightBelongsToTheDayOfItsMiddle() {
        Sessions sessions = Sessions.of(minutes(3, time -> within("18:00-17:00", time)));

        assertThat(sessions.schedule().hours()).hasToString("18:00-17:00");
        assertThat(sessions.list().get(1)).isEqualTo(new Session(LocalDate.parse("2024-03-05"), 1020, 2400));
        assertThat(sessions.breaks()).extracting(night -> night.to().getHour()).containsExactly(18, 18, 18);
    }

    @Test
    void aMarketThatNeverShutsHasNoNights() {
        Sessions sessions = Sessions.of(minutes(3, time -> true));

        assertThat(sessions.schedule().hours()).hasToString("00:00-24:00");
        assertThat(sessions.breaks()).isEmpty();
        assertThat(sessions.returns().size()).isEqualTo(3 * 1440 - 1);
    }

    @Test
    void missingBarsAreNeverPadded() {
        Sessions sessions = Sessions.of(minutes(
                1,
                time -> within("09:30-16:00", time) && !within("10:00-10:02", time) && !within("12:00-13:00", time)));

        assertThat(sessions.steps(30)).isEqualTo(3);
        assertThat(sessions.breaks()).extracting(Break::kind).containsExactly(Break.Kind.GAP);
        assertThat(sessions.returns().toArray()).hasSize(389 - 3 - 61);
        assertThat(Arrays.stream(sessions.returns().toArray()).max().orElseThrow())
                .isCloseTo(1e-4, Offset.offset(1e-12));
    }

    @Test
    void resamplingKeepsTheLastPriceOfEachInterval() {
        PriceSeries fine = minutes(14, time -> within("09:30-16:00", time));
        Sessions fiveMinutes = Sessions.of(fine).resample(BarInterval.parse("5min"));
        Sessions days = fiveMinutes.resample(BarInterval.parse("1d"));

        assertThat(fiveMinutes.bars()).isEqualTo(14 * 78);
        assertThat(fiveMinutes.series().time(1)).isEqualTo("2024-03-04T09:35");
        assertThat(fiveMinutes.series().price(1)).isEqualTo(fine.price(9));
        assertThat(days.series().price(0)).isEqualTo(fine.price(389));
        assertThat(days.returns().step()).isEqualTo(1.0 / 252);
        assertThat(days.resample(Duration.ofDays(7)).series().time(0)).isEqualTo("2024-03-10T00:00");
        assertThatThrownBy(() -> fiveMinutes.resample(Duration.ofMinutes(7)))
                .hasMessageContaining("a multiple of 5min");
    }

    @Test
    void aWeekendIsOneStepOfDailyPrices() {
        Sessions sessions = Sessions.of(minutes(
                14, time -> within("00:00-00:01", time) && time.getDayOfWeek().getValue() <= 5));

        assertThat(sessions.returns().size()).isEqualTo(9);
        assertThat(sessions.breaks()).isEmpty();
    }

    @Test
    void refusesHoursThatHoldNoBarOrMakeNoSense() {
        PriceSeries series = minutes(1, time -> within("09:30-16:00", time));

        assertThatThrownBy(() -> Sessions.of(series, TradingHours.parse("17:00-18:00")))
                .hasMessageContaining("no price lies in the session 17:00-18:00");
        assertThatThrownBy(() -> TradingHours.parse("09:30-25:00")).hasMessageContaining("like 09:30-16:00");
    }
}
