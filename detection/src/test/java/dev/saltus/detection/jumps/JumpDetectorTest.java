package dev.saltus.detection.jumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.detection.session.BarInterval;
import dev.saltus.detection.session.Schedule;
import dev.saltus.detection.session.TradingHours;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JumpDetectorTest {
    private static final Schedule MINUTES = new Schedule(TradingHours.parse("09:30-16:00"), Duration.ofMinutes(1));
    private static final LocalDateTime OPEN = LocalDateTime.parse("2024-03-04T09:30");

    private final JumpDetector detector = new JumpDetector(MINUTES, new LeeMykland(5, 0.01, StalePrices.CORRECT));
    private LocalDateTime time = OPEN;
    private double price = 100;

    /** Fills the window with products of 2, 6 and 3 times 1e-8. */
    @BeforeEach
    void warmUp() {
        detector.accept(time, price);
        for (double logReturn : new double[] {1e-4, -2e-4, 3e-4, -1e-4}) {
            assertThat(move(1, logReturn)).isEmpty();
        }
    }

    private Optional<Jump> move(int minutes, double logReturn) {
        time = time.plusMinutes(minutes);
        price *= Math.exp(logReturn);
        return detector.accept(time, price);
    }

    @Test
    void dividesAReturnByTheBipowerVolatilityBeforeIt() {
        assertThat(detector.tested()).isZero();
        Jump jump = move(1, -0.01).orElseThrow();

        assertThat(jump.time()).isEqualTo("2024-03-04T09:35");
        assertThat(jump.size()).isCloseTo(-0.01, within(1e-14));
        assertThat(jump.statistic()).isCloseTo(-0.01 / Math.sqrt(11e-8 / 3), within(1e-8));
    }

    @Test
    void scalesAReturnAcrossMissingBars() {
        assertThat(move(4, 0.01).orElseThrow().statistic()).isCloseTo(0.005 / Math.sqrt(11e-8 / 3), within(1e-8));
        assertThat(detector.stepsTested()).isEqualTo(4);
    }

    @Test
    void passesOverTheNightAndTheBarsInIt() {
        assertThat(move(600, 0.2)).isEmpty();
        assertThat(move(1, 0.2)).isEmpty();
        assertThat(move(839, 0.2)).isEmpty();

        assertThat(move(1, 0.01).orElseThrow().statistic()).isCloseTo(0.01 / Math.sqrt(11e-8 / 3), within(1e-8));
        assertThat(detector.tested()).isEqualTo(1);
    }

    @Test
    void doesNotJudgeAMoveAfterAStandstill() {
        IntStream.range(0, 6).forEach(bar -> move(1, 0));

        assertThat(move(1, 1e-4)).isEmpty();
    }

    @Test
    void refusesBarsOutOfOrderAndPricesThatAreNotPositive() {
        assertThatThrownBy(() -> move(0, 0)).hasMessageContaining("times must increase");
        assertThatThrownBy(() -> move(1, Double.NaN)).hasMessageContaining("price must be");
    }

    @ParameterizedTest
    @CsvSource({"1min, 603", "5min, 270", "1d, 16"})
    void choosesTheWindowFromTheInterval(String interval, int window) {
        assertThat(LeeMykland.defaultWindow(new Schedule(MINUTES.hours(), BarInterval.parse(interval))))
                .isEqualTo(window);
    }

    @Test
    void hasThePublishedCriticalValue() {
        assertThat(LeeMykland.of(MINUTES).criticalValue(1343)).isCloseTo(5.7609, within(5e-5));
    }
}
