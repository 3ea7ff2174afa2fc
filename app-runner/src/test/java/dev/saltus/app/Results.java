package dev.saltus.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The tables that a run wrote. */
public final class Results {
    private Results() {}

    /** The text of each CSV table in a folder, by file name. Timings differ from run to run, and are left out. */
    public static Map<String, String> tablesIn(Path folder) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                tables.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        tables.remove("timings.csv");
        assertThat(tables).isNotEmpty();
        return tables;
    }
}
