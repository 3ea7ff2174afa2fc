package dev.saltus.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.app.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks real processes in mid-run, and runs the same command again. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it sends signals and limits the size of files with Linux's tools")
class ResumeTest {
    private static final int DAYS = 40;

    @TempDir
    private static Path shared;

    private static Map<String, String> unbroken;

    @TempDir
    private Path folder;

    private Path chain;
    private Path out;

    private static Object[] command(Path chain, Path out) {
        return new Object[] {"compare", chain, "--models", "bs,vg", "--folds", 2, "--out", out};
    }

    @BeforeAll
    static void runUnbroken() throws IOException {
        Path chain = Files.write(shared.resolve("panel.csv"), SimulatedPanel.lines(DAYS, "SIM"));
        Invocation.saltus(command(chain, shared.resolve("out"))).succeeded();
        unbroken = Results.tablesIn(shared.resolve("out"));
    }

    @BeforeEach
    void copyThePanel() throws IOException {
        chain = Files.copy(shared.resolve("panel.csv"), folder.resolve("panel.csv"));
        out = folder.resolve("out");
    }

    /** A process that a script starts in the background would otherwise ignore Ctrl-C. */
    private Process start(String sizeLimit) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "bash",
                "-c",
                "ulimit -f " + sizeLimit + "; exec env --default-signal=INT \"$@\"",
                "bash",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Saltus.class.getName()));
        Stream.of(command(chain, out)).map(Object::toString).forEach(words::add);
        return new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private Process startAndAwaitSomeTasks() throws Exception {
        Process process = start("unlimited");
        Path journal = out.resolve(".saltus/checkpoints");
        while (!Files.exists(journal) || Files.size(journal) < 3000) {
            assertThat(process.waitFor(2, TimeUnit.MILLISECONDS))
                    .as("ended too early")
                    .isFalse();
        }
        return process;
    }

    private static void send(String signal, Process process) throws Exception {
        assertThat(new ProcessBuilder("bash", "-c", "kill -" + signal + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    private void assertResumesToTheUnbrokenTables() throws IOException {
        assertThat(out.toFile().list()).containsExactly(".saltus");
        assertThat(Invocation.saltus(command(chain, out)).succeeded().err()).contains("Resuming with");
        assertThat(Results.tablesIn(out)).isEqualTo(unbroken);
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "KILL, 137"})
    void resumesAfterASignal(String signal, int exitCode) throws Exception {
        Process process = startAndAwaitSomeTasks();
        send(signal, process);

        assertThat(process.waitFor()).isEqualTo(exitCode);
        assertResumesToTheUnbrokenTables();
    }

    @Test
    void resumesAfterTheDiskRefusedToTakeMore() throws Exception {
        Process process = start("160");

        assertThat(process.waitFor()).isEqualTo(Commands.BAD_INPUT);
        assertThat(Files.readString(folder.resolve("log")))
                .contains("Finished tasks are saved")
                .doesNotContain("\tat ");
        assertResumesToTheUnbrokenTables();
    }

    @Test
    void aSecondRunIsKeptOutAndChangedDataStartsAfresh() throws Exception {
        Process process = startAndAwaitSomeTasks();
        try {
            send("STOP", process);
            Invocation.saltus(command(chain, out)).refused("is in use by another run");
        } finally {
            process.destroyForcibly().waitFor();
        }
        Files.write(
                chain,
                SimulatedPanel.lines(2, "SIM").stream()
                        .map(line -> line.replace(",100,0.02", ",101,0.02"))
                        .toList());

        assertThat(Invocation.saltus(command(chain, out)).succeeded().err()).contains("starting afresh");
        Invocation.saltus(command(chain, folder.resolve("fresh"))).succeeded();
        assertThat(Results.tablesIn(out)).isEqualTo(Results.tablesIn(folder.resolve("fresh")));
    }
}
