package dev.saltus.market.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.InputException;
import dev.saltus.market.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String CLEAN = "date,close,café\n2024-01-05,1234.5,é\n2024-01-31,0.25,b\n";
    private static final List<String> ROWS = List.of("2024-01-05 1234.5 é", "2024-01-31 0.25 b");

    @TempDir
    Path folder;

    private List<String> rows(byte[] bytes, Notation notation) {
        List<String> rows = new ArrayList<>();
        Tables.read(List.of(Fixtures.write(folder.resolve("file"), bytes)), notation, table -> {
            TimeColumn dates = table.times(table.column("date"));
            NumberColumn closes = table.numbers(table.column("close"));
            table.forEachRow(row -> {
                table.requireAligned(row);
                rows.add((dates.read(row).date() + " " + closes.read(row) + " " + row.text(table.column("cafe")))
                        .strip());
            });
        });
        return rows;
    }

    private List<String> rows(byte[] bytes) {
        return rows(bytes, Notation.DETECT);
    }

    private List<String> rows(String text) {
        return rows(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "UTF-16LE,false", "windows-1252,false"
    })
    void decodesEveryCommonEncoding(String encoding, boolean marked) {
        assertThat(rows(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding))))
                .isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sep=;\r\nDATE;CLOSE;CAFÉ\r\n05.01.2024;1.234,5;é\r\n;;\r\n31.01.2024;0,25;b",
                "date\tclose\tcafé\r1/5/2024\t1,234.5\té\r1/31/2024\t.25\tb\r",
                "Prices, 2024\nExported,2024-02-01\n\ndate, close, café\n,USD,\n5 Jan 2024, \"1,234.50\", é\n31 Jan 2024, 25e-2, b\n",
                "```csv\n# made up\ndate,close,café\n\"20,240,105\",1234.5,é\n20240131.0,0.25,b\n",
                "When|What|\ndate|close|café|\n45296|1234.5|é|\ndate|close|café|\n45322|25%|b|\n",
                "[{\"date\": 1704412800000, \"close\": 1234.5, \"café\": \"é\"}, {\"café\": \"b\", \"close\": 0.25, \"date\": 1706659200000}]",
                "{\"date\": \"2024-01-05\", \"close\": 1234.5, \"café\": \"é\"}\n{\"date\": \"2024-01-31\", \"close\": 0.25, \"café\": \"b\"}"
            })
    void readsOtherSpellingsAsTheCleanFile(String text) {
        assertThat(rows(text)).isEqualTo(ROWS);
    }

    @Test
    void decidesAFormatFromTheLastRowIfItMust() {
        String text = "date;close\n" + "01/02/2024;1.234\n".repeat(1500) + "13/02/2024;0,5\n";
        assertThat(rows(text)).startsWith("2024-02-01 1234.0").endsWith("2024-02-13 0.5");
    }

    @Test
    void asksWhereNothingSettlesAFormat() {
        byte[] text = "date;close\n01/02/2024;1,234\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> rows(text)).hasMessageContainingAll("'01/02/2024'", "--date-order");
        assertThatThrownBy(() -> rows(text, new Notation(Notation.DateOrder.DAY_FIRST, null, null, null)))
                .hasMessageContainingAll("'1,234'", "--decimal");
        assertThat(rows(text, new Notation(Notation.DateOrder.MONTH_FIRST, Notation.DecimalMark.COMMA, null, null)))
                .containsExactly("2024-01-02 1.234");
    }

    @Test
    void noticesRowsThatAnOpenQuoteSwallows() {
        assertThatThrownBy(() -> rows(CLEAN.replace(",é\n", ",\"é\n"))).hasMessageContaining("not closed");
    }

    @Test
    void unpacksGzipAndZip() throws IOException {
        assertThat(rows(gzip(CLEAN, 1))).isEqualTo(ROWS);
        assertThat(rows(zip(
                        "b.csv",
                        CLEAN,
                        "__MACOSX/._b.csv",
                        "\0\5\26",
                        "README.txt",
                        "one,two\nthree,four",
                        "empty.csv",
                        "")))
                .isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource({"false,45296", "true,43834"})
    void readsTheSheetWithTheData(boolean from1904, int serial) throws IOException {
        String row = "<row r='%d'><c r='A%1$d' s='1'><v>%d</v></c><c r='B%1$d'><v>%s</v></c>%s</row>";
        String data = "<row r='2'>" + text("A2", "date") + text("B2", "close") + text("C2", "café") + "</row>"
                + row.formatted(3, serial, "1234.5", text("C3", "é"))
                + row.formatted(5, serial + 26, "0.25", text("C5", "b"));
        assertThat(rows(workbook(from1904, "<row r='1'>" + text("A1", "Cover") + "</row>", data)))
                .isEqualTo(ROWS);
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertThatThrownBy(() -> rows(CLEAN + "x".repeat(2 << 20))).hasMessageContainingAll("after line 3", "limit");
        assertThatThrownBy(() -> rows("[".repeat(100))).hasMessageContaining("64 levels");
        byte[] bomb = gzip((" ".repeat(4095) + "\n").repeat(256), 65);
        assertThatThrownBy(() -> rows(bomb)).hasMessageContaining("more than 64 MB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|is empty",
                "date,close|no rows",
                "<!DOCTYPE html><p>Sign in|web page",
                "{\"a\": [1,|not valid JSON",
                "PAR1...|Parquet"
            })
    void saysWhyAFileHoldsNoTable(String text, String reason) {
        assertThatThrownBy(() -> rows(text)).isInstanceOf(InputException.class).hasMessageContaining(reason);
    }

    @Test
    void saysThatAnArchiveIsCutShort() throws IOException {
        for (byte[] whole : List.of(gzip(CLEAN, 1), zip("a.csv", CLEAN))) {
            assertThatThrownBy(() -> rows(Arrays.copyOf(whole, whole.length / 2)))
                    .hasMessageContaining("cut short");
        }
    }

    private static byte[] gzip(String text, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new OutputStreamWriter(new GZIPOutputStream(bytes), StandardCharsets.UTF_8)) {
            out.write(text);
        }
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        IntStream.range(0, times).forEach(i -> members.writeBytes(bytes.toByteArray()));
        return members.toByteArray();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String text(String cell, String text) {
        return "<c r='" + cell + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static byte[] workbook(boolean from1904, String first, String second) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String part =
                "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
        return zip(
                "[Content_Types].xml",
                "<Types>" + part.formatted("workbook", "sheet.main") + part.formatted("styles", "styles") + "</Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + relations + "'><workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>"
                        + "<sheet name='A' sheetId='1' r:id='a'/><sheet name='B' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/a.xml",
                "<worksheet><sheetData>" + first + "</sheetData></worksheet>",
                "xl/b.xml",
                "<worksheet><sheetData>" + second + "</sheetData></worksheet>");
    }
}
