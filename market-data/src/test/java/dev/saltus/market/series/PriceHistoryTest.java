package dev.saltus.market.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.market.PriceSeries;
import dev.saltus.market.Fixtures;
import dev.saltus.market.reading.ReadOptions;
import dev.saltus.market.table.Notation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceHistoryTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    @TempDir
    Path folder;

    static List<Path> layouts() throws IOException {
        return Fixtures.layouts("series");
    }

    private static List<String> bars(PriceHistory history) {
        PriceSeries series = history.series();
        return IntStream.range(0, series.size())
                .mapToObj(i -> series.time(i) + " " + series.price(i))
                .toList();
    }

    private PriceHistory read(String text, ReadOptions options) {
        return PriceHistory.read(List.of(Fixtures.write(folder.resolve("prices.csv"), text)), options);
    }

    private static ReadOptions zones(ZoneId zone, @Nullable ZoneId fileZone) {
        return new ReadOptions(Notation.DETECT, Map.of(), List.of(), zone, fileZone, null, null);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSamePrices(Path file) {
        PriceHistory history = PriceHistory.read(List.of(file), ReadOptions.DETECT);
        assertThat(bars(history))
                .containsExactly("2024-03-11T00:00 1210.25", "2024-03-12T00:00 1198.5", "2024-03-13T00:00 1203.75");
        assertThat(history.reading().doubts()).isEmpty();
    }

    @Test
    void saysThatItTookTheAdjustedClose() {
        assertThat(PriceHistory.read(List.of(Fixtures.layout("series/yahoo.csv")), ReadOptions.DETECT)
                        .reading()
                        .notes())
                .anyMatch(note -> note.contains("adjusted"));
    }

    @Test
    void mergesOverlappingFilesAndWarnsWhereTheyDisagree() {
        Fixtures.write(folder.resolve("a.csv"), "date,close\n2024-03-12,11\n2024-03-13,12\n1929-10-29,9\n");
        Fixtures.write(folder.resolve("b.csv"), "Date;Close\n14.03.2024;13\n13.03.2024;12,5\n12.03.2024;11\n");
        PriceHistory history = PriceHistory.read(List.of(folder), ReadOptions.DETECT);
        assertThat(bars(history))
                .containsExactly(
                        "1929-10-29T00:00 9.0",
                        "2024-03-12T00:00 11.0",
                        "2024-03-13T00:00 12.5",
                        "2024-03-14T00:00 13.0");
        assertThat(history.reading().doubts()).singleElement().asString().contains("different prices", "12.0 and 12.5");
    }

    @Test
    void movesTimesToTheMarketsClockAcrossDaylightSaving() {
        String utc = "time,close\n2024-03-08T14:30:00Z,10\n2024-03-11T13:30:00Z,11\n2024-03-11T13:31:00Z,12\n";
        List<String> local = List.of("2024-03-08T09:30 10.0", "2024-03-11T09:30 11.0", "2024-03-11T09:31 12.0");
        assertThat(bars(read(utc, zones(NEW_YORK, null)))).isEqualTo(local);
        assertThat(bars(read(utc.replace("Z", ""), zones(NEW_YORK, ZoneOffset.UTC))))
                .isEqualTo(local);
        assertThat(read(utc, ReadOptions.DETECT).reading().doubts())
                .singleElement()
                .asString()
                .contains("UTC", "--zone");
        assertThatThrownBy(() -> read(utc + "2024-03-11T09:32:00-04:00,13\n", ReadOptions.DETECT))
                .hasMessageContainingAll("different clocks", "--zone");
        assertThatThrownBy(() -> read(utc + "2024-03-11T14:32:00+01:00,13\n", ReadOptions.DETECT))
                .hasMessageContaining("different clocks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Gmt time,Close\n13.03.2024 13:30:00.000,10\n13.03.2024 13:31:00.000,11\n",
                "Date,Time (UTC),Close\n2024-03-13,13:30,10\n2024-03-13,13:31,11\n"
            })
    void takesTheZoneFromTheNameOfTheColumn(String text) {
        assertThat(bars(read(text, zones(NEW_YORK, null))))
                .containsExactly("2024-03-13T09:30 10.0", "2024-03-13T09:31 11.0");
    }

    @Test
    void suspectsASplitButNotACrash() {
        String start = "date,close\n2024-03-08,400\n2024-03-11,";
        assertThat(read(start + "102\n", ReadOptions.DETECT).reading().doubts())
                .singleElement()
                .asString()
                .contains("split", "2024-03-11");
        assertThat(read(start + "240\n", ReadOptions.DETECT).reading().doubts()).isEmpty();
    }

    @Test
    void refusesListsOfBarsThatNothingTellsApart() {
        assertThatThrownBy(() -> read(
                        "{\"prices\": [[1710115200000, 10]], \"volumes\": [[1710115200000, 900]]}", ReadOptions.DETECT))
                .hasMessageContainingAll("prices.csv", "'prices', 'volumes'");
    }

    @Test
    void neverMovesADateToAnotherDay() {
        assertThat(bars(read("time,close\n2024-03-11T00:00:00Z,10\n", zones(NEW_YORK, null))))
                .containsExactly("2024-03-11T00:00 10.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,ticker,close\n2024-03-11,ABC,10\n2024-03-11,XYZ,20\n",
                "Price,Close,Close\nTicker,ABC,XYZ\nDate,,\n2024-03-11,10,20\n",
                "Ticker,ABC,XYZ\nPrice,Close,Close\nDate,,\n2024-03-11,10,20\n",
                "date,ABC,XYZ\n2024-03-11,10,20\n"
            })
    void refusesSeveralUnderlyingsUntilOneIsChosen(String text) {
        assertThatThrownBy(() -> read(text, ReadOptions.DETECT)).hasMessageContaining("ABC, XYZ");
        assertThat(read(text, Fixtures.options(Map.of(), "XYZ")).series().price(0))
                .isEqualTo(20);
    }

    @Test
    void listsAPriceThatIsNotPositive() {
        PriceHistory history = read("date,close\n2024-03-11,10\n2024-03-12,0\n2024-03-13,11\n", ReadOptions.DETECT);
        assertThat(history.series().size()).isEqualTo(2);
        assertThat(history.reading().badRows()).singleElement().asString().contains("line 3", "must be positive");
    }

    @Test
    void takesNeitherAChainNorAnOpeningPriceForCloses() {
        assertThatThrownBy(() -> PriceHistory.read(List.of(Fixtures.layout("chains/plain.csv")), ReadOptions.DETECT))
                .hasMessageContaining("option chain");
        assertThatThrownBy(() -> read("date,open,volume\n2024-03-11,10,500\n", ReadOptions.DETECT))
                .hasMessageContaining("--column price=NAME");
    }
}
