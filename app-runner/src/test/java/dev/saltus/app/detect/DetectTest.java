package dev.saltus.app.detect;

import static dev.saltus.app.Invocation.saltus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.app.Csv;
import dev.saltus.app.Invocation;
import dev.saltus.testing.MarketFiles;
import dev.saltus.testing.SimulatedStudy;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectTest {
    private static final Path EXAMPLE = MarketFiles.inProject("examples/data/simulated-minutes.csv");

    @TempDir
    private Path folder;

    private Invocation detect(Object... args) {
        return saltus(Stream.concat(Stream.of("detect", "--out", folder.resolve("out")), Stream.of(args))
                .toArray());
    }

    private List<Csv.Row> table(String name) {
        return Csv.read(folder.resolve("out").resolve(name + ".csv"));
    }

    private List<String> jumpTimes() {
        return table("jumps").stream()
                .map(row -> row.text("time").substring(0, 16))
                .toList();
    }

    @Test
    void findsTheSixJumpsOfTheTariffWeek() {
        Invocation run = detect(
                        MarketFiles.get("minute/spy-yfinance-1min-2025-04-07_11-tariff-week.csv"),
                        "--window",
                        603,
                        "--periodicity",
                        "none")
                .succeeded();

        assertThat(run.out()).contains("1343 returns tested", "critical |L| 5.7609");
        assertThat(jumpTimes())
                .containsExactly(
                        "2025-04-08T15:50",
                        "2025-04-09T09:38",
                        "2025-04-09T13:18",
                        "2025-04-09T13:19",
                        "2025-04-09T13:20",
                        "2025-04-09T13:28");
        assertThat(table("jumps").get(3).number("statistic")).isCloseTo(23.98, within(0.005));
        assertThat(table("overnight")).hasSize(4);
    }

    /** NumPy finds 146 where a return across missing bars counts as one step, and these 144 where it is scaled. */
    @Test
    void findsTheJumpsOfAYearOfMinutes() {
        Invocation run = detect(
                        MarketFiles.get("minute/spy-yfinance-1min-2024-04_2025-05-weekly-files.zip"),
                        "--periodicity",
                        "none",
                        "--set",
                        "detection.stale=ignore")
                .succeeded();

        assertThat(run.out()).contains("90,932 returns tested");
        assertThat(table("jumps")).hasSize(144);
    }

    @Test
    void findsThePlantedJumpsOfTheExample() {
        detect(EXAMPLE).succeeded();
        List<String> planted = SimulatedStudy.example().sample().jumps().stream()
                .map(Object::toString)
                .toList();

        // The first two lie in the window that precedes any test.
        assertThat(jumpTimes()).isEqualTo(planted.subList(2, planted.size()));
    }

    @Test
    void fitsTheFifteenthDayWithTheIntensityOfTheFourteenBefore() {
        // Twenty sessions, so that the busy open raises no false jumps.
        detect(EXAMPLE, "--fit", "--to", "2021-01-29").succeeded();

        assertThat(table("fits"))
                .hasSize(2 * 6)
                .allMatch(fit -> fit.text("status").equals("ok"));
        assertThat(parameter("2021-01-22", "lambda"))
                .allSatisfy(lambda -> assertThat(lambda).isCloseTo(8 * 252 * 390.0 / (14 * 389 - 602), within(1e-9)));
        assertThat(parameter("2021-01-22", "sigma"))
                .allSatisfy(sigma -> assertThat(sigma).isCloseTo(0.16, within(0.01)));
    }

    private List<Double> parameter(String date, String name) {
        List<Double> values = table("parameters").stream()
                .filter(row ->
                        row.text("date").equals(date) && row.text("parameter").equals(name))
                .map(row -> row.number("value"))
                .toList();
        assertThat(values).isNotEmpty();
        return values;
    }

    @Test
    void daysWithoutJumpsGiveBlackScholesUnlessTheIntensityIsFree() {
        Path calm = SimulatedStudy.write(
                folder.resolve("calm.csv"), SimulatedStudy.of(15, 0, 0, 0).prices());

        detect(calm, "--fit", "--significance", 1e-9).succeeded();
        assertThat(parameter("2021-01-22", "lambda")).containsExactly(0.0, 0.0);
        assertThat(parameter("2021-01-22", "jumpVol")).singleElement().matches(value -> value.isNaN());

        detect(calm, "--models", "merton", "--intensity", "free", "--significance", 1e-9);
        assertThat(parameter("2021-01-22", "lambda")).singleElement().matches(lambda -> lambda > 0);
    }

    @Test
    void oneDayTakesAShorterWindow() {
        Invocation run = detect(EXAMPLE, "--to", "2021-01-04").succeeded();

        assertThat(run.out()).contains("330 returns tested (window 60,");
        assertThat(run.err()).contains("too few returns for the usual window of 603");
    }

    @Test
    void resamplesAndWarnsAboutDailyBars() {
        assertThat(detect(EXAMPLE, "--resample", "5min").succeeded().out()).contains("window 270");
        assertThat(detect(EXAMPLE, "--resample", "1d").succeeded().err()).contains("a quarter of the years");
    }

    @Test
    void noticesAClockThatIsNotTheMarkets() {
        Path utc = SimulatedStudy.write(
                folder.resolve("utc.csv"),
                SimulatedStudy.of(12, 0, 0, 0)
                        .prices()
                        .map(line -> line.startsWith("2021-01-0")
                                ? LocalDateTime.parse(line.substring(0, 16).replace(' ', 'T'))
                                                .plusHours(1)
                                                .toString()
                                                .replace('T', ' ')
                                        + line.substring(16)
                                : line));

        assertThat(detect(utc).succeeded().err()).contains("an hour apart", "--file-zone");
    }

    @Test
    void pointsOutASplitAndRefusesAPriceThatNeverMoves() {
        assertThat(detect(daily(i -> (100 + Math.sin(i * i)) / (i < 60 ? 1 : 2)))
                        .succeeded()
                        .err())
                .contains("2020-03-01 looks like a split");
        detect(daily(i -> 5)).refused("daily.csv", "hardly ever moves");
    }

    private Path daily(IntToDoubleFunction price) {
        return SimulatedStudy.write(
                folder.resolve("daily.csv"),
                Stream.concat(
                        Stream.of("date,close"),
                        IntStream.range(0, 100)
                                .mapToObj(i -> LocalDate.of(2020, 1, 1).plusDays(i) + "," + price.applyAsDouble(i))));
    }

    @Test
    void refusesWhatCannotBeDone() {
        detect(EXAMPLE, "--window", 20_000).refused("simulated-minutes.csv", "a window of 20000", "there are 9725");
        detect(EXAMPLE, "--significance", 5).refused("significance", "less than 1");
        detect(EXAMPLE, "--session", "9-16").refused("detection.session", "like 09:30-16:00");
        detect(EXAMPLE, "--resample", "90s").refused("a multiple of 1min");
        detect(EXAMPLE, "--fit", "--to", "2021-01-08").refused("14 earlier sessions", "only 5");
        detect(EXAMPLE, "--fit", "--resample", "1d").refused("only 14 bars", "fits.days");
        detect(EXAMPLE, "--models", "heston").refused("models[0]", "not a Lévy model");
    }
}
