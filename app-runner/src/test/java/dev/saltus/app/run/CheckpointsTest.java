package dev.saltus.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointsTest {
    @TempDir
    private Path folder;

    private Path journalOf(String... values) throws IOException {
        Path file = folder.resolve("checkpoints");
        try (Checkpoints journal = Checkpoints.open(file, "run")) {
            for (int i = 0; i < values.length; i++) {
                journal.append("key" + i, values[i]);
            }
        }
        return file;
    }

    @Test
    void aJournalCutAtAnyByteKeepsExactlyItsWholeLines() throws IOException {
        List<String> values = List.of("{\"σ\": 1}", "two words", "3");
        byte[] whole = Files.readAllBytes(journalOf(values.toArray(String[]::new)));

        for (int length = 0; length <= whole.length; length++) {
            Path file = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
            long lines =
                    IntStream.range(0, length).filter(i -> whole[i] == '\n').count();
            try (Checkpoints journal = Checkpoints.open(file, "run")) {
                journal.append("later", "4");
            }
            try (Checkpoints journal = Checkpoints.open(file, "run")) {
                assertThat(IntStream.range(0, 3)
                                .mapToObj(i -> journal.take("key" + i))
                                .flatMap(Optional::stream))
                        .containsExactlyElementsOf(values.subList(0, (int) Math.max(lines - 1, 0)));
                assertThat(journal.take("later")).contains("4");
            }
        }
    }

    @Test
    void aDamagedValueIsNotTakenUp() throws IOException {
        Path file = journalOf("0.25", "0.75");
        Files.writeString(file, Files.readString(file).replace("0.75", "0.76"));

        try (Checkpoints journal = Checkpoints.open(file, "run")) {
            assertThat(journal.take("key0")).contains("0.25");
            assertThat(journal.take("key1")).isEmpty();
        }
    }

    @Test
    void anotherFingerprintVoidsTheJournal() throws IOException {
        try (Checkpoints journal = Checkpoints.open(journalOf("1"), "another run")) {
            assertThat(journal.outdated()).isTrue();
            assertThat(journal.take("key0")).isEmpty();
        }
    }

    @Test
    void readsTheFirstFormat() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old"), "4d13fad2 saltus-checkpoints-1 run\n427a7e44 key {\"result\":1}\n");

        try (Checkpoints journal = Checkpoints.open(file, "run")) {
            assertThat(journal.take("key")).contains("{\"result\":1}");
        }
    }
}
