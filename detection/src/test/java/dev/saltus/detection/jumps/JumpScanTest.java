package dev.saltus.detection.jumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.market.PriceSeries;
import dev.saltus.detection.jumps.JumpScan.PeriodicityChoice;
import dev.saltus.detection.session.Sessions;
import dev.saltus.testing.SimulatedBars;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JumpScanTest {
    private static JumpScan scan(PriceSeries series, PeriodicityChoice choice) {
        Sessions sessions = Sessions.of(series);
        return JumpScan.withHindsight(sessions, LeeMykland.of(sessions.schedule()), choice);
    }

    private static JumpScan live(PriceSeries series) {
        Sessions sessions = Sessions.of(series);
        return JumpScan.live(sessions, LeeMykland.of(sessions.schedule()), PeriodicityChoice.AUTO);
    }

    private static double jumpsAYear(SimulatedBars year, int years, PeriodicityChoice choice) {
        return IntStream.range(0, years)
                .map(seed -> scan(year.draw(seed).series(), choice).jumps().size())
                .average()
                .orElseThrow();
    }

    @Test
    void thePeriodicityCorrectionStopsTheFalseAlarmsOfAUShapedDay() {
        assertThat(jumpsAYear(SimulatedBars.year(), 20, PeriodicityChoice.NONE)).isGreaterThan(0.5);
        assertThat(jumpsAYear(SimulatedBars.year(), 60, PeriodicityChoice.AUTO)).isLessThanOrEqualTo(0.1);
    }

    @Test
    void stalePricesAreCorrectedAndReported() {
        SimulatedBars stale = SimulatedBars.year().withStaleShare(0.3);
        Sessions sessions = Sessions.of(stale.draw(1).series());
        JumpScan plain =
                JumpScan.withHindsight(sessions, new LeeMykland(270, 0.01, StalePrices.IGNORE), PeriodicityChoice.AUTO);

        assertThat(jumpsAYear(stale, 30, PeriodicityChoice.AUTO)).isLessThanOrEqualTo(0.1);
        assertThat(plain.jumps()).hasSizeGreaterThan(20);
        assertThat(plain.warnings()).singleElement().asString().startsWith("Stale prices");
    }

    @Test
    void findsPlantedJumpsOfTenLocalDeviations() {
        SimulatedBars.Sample sample = SimulatedBars.year().withJumpsADay(0.5).draw(3);
        JumpScan scan = scan(sample.series(), PeriodicityChoice.AUTO);
        List<LocalDateTime> found = scan.jumps().stream().map(Jump::time).toList();

        assertThat(found).isSubsetOf(sample.jumps()).hasSizeGreaterThan((int)
                (0.95 * sample.jumps().size()));
        assertThat(scan.intensity(scan.sessions().list()))
                .isCloseTo(found.size() * 252.0 * 78 / (252 * 77 - 269), within(1e-9));
    }

    @Test
    void recoversThePatternOfTheDayDespiteJumps() {
        SimulatedBars year = SimulatedBars.year().withJumpsADay(1);
        List<Double> factors = List.copyOf(scan(year.draw(5).series(), PeriodicityChoice.AUTO)
                .periodicity()
                .byTime()
                .values());
        double[] truth = year.deviations();

        for (int slot = 1; slot < truth.length; slot++) {
            assertThat(factors.get(slot)).isCloseTo(truth[slot] * Math.sqrt(252 * 78) / 0.16, withinPercentage(16));
        }
    }

    @Property(tries = 15, seed = "7")
    void aLiveScanOfTheFirstBarsIsTheStartOfTheScanOfAll(@ForAll @IntRange(min = 600, max = 7000) int bars) {
        PriceSeries all = new SimulatedBars(90, 5, true, 0, 1).draw(11).series();
        PriceSeries first = PriceSeries.wrap(
                IntStream.range(0, bars).mapToLong(all::seconds).toArray(),
                IntStream.range(0, bars).mapToDouble(all::price).toArray(),
                bars);

        assertThat(live(first).jumps())
                .isNotEmpty()
                .isEqualTo(live(all).jumps().stream()
                        .filter(jump -> jump.time().isBefore(all.time(bars)))
                        .toList());
    }

    @Test
    void saysWhenThereAreTooFewSessionsOrReturns() {
        assertThat(scan(new SimulatedBars(10, 5, true, 0, 0).draw(1).series(), PeriodicityChoice.AUTO)
                        .warnings())
                .singleElement()
                .asString()
                .contains("takes 20 sessions");
        assertThatThrownBy(
                        () -> scan(new SimulatedBars(2, 5, true, 0, 0).draw(1).series(), PeriodicityChoice.AUTO))
                .hasMessageContaining("a window of 270")
                .hasMessageContaining("there are 154");
    }
}
