package dev.saltus.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.app.spec.Json;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Opens a report in headless Chromium: the one that {@code -Dsaltus.browser} names, or else one on the path. */
final class Browser {
    private static final String FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --enable-logging=stderr"
            + " --window-size=520,900 --virtual-time-budget=60000 --dump-dom";

    private Browser() {}

    /** What the probe script saw, and what the page wrote to the console, where blocked requests also show. */
    record Seen(JsonNode page, List<String> console) {
        void assertSound() {
            assertThat(console).as("console messages").isEmpty();
            assertThat(page.path("charts").asInt()).as("charts").isPositive();
            assertThat(page.path("blank")).as("blank charts").isEmpty();
            assertThat(page.path("requests")).as("network requests").isEmpty();
            assertThat(page.path("foreignElements").asInt(-1))
                    .as("elements made from text")
                    .isZero();
            assertThat(page.path("overflow").asInt(-1))
                    .as("pixels beyond a narrow window")
                    .isZero();
        }
    }

    static Seen open(Path report, Path scratch) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(executable()));
        command.addAll(List.of(FLAGS.split(" ")));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add("--user-data-dir=" + scratch.resolve("profile"));
        command.add(withProbe(report, scratch).toUri().toString());
        Path dom = scratch.resolve("dom");
        Path log = scratch.resolve("log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        boolean ended = browser.waitFor(3, TimeUnit.MINUTES);
        browser.destroyForcibly();

        List<String> console = Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.contains(":CONSOLE") && !line.contains("willReadFrequently"))
                .toList();
        Matcher seen = Pattern.compile("SEEN:([^;]*);").matcher(Files.readString(dom));
        assertThat(ended && seen.find())
                .as("the page finished drawing; console: " + console)
                .isTrue();
        return new Seen(Json.MAPPER.readTree(URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8)), console);
    }

    private static Path withProbe(Path report, Path scratch) throws IOException {
        try (InputStream in = Browser.class.getResourceAsStream("probe.js")) {
            String probe = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Files.writeString(
                    scratch.resolve("probed.html"), Files.readString(report) + "<script>" + probe + "</script>");
        }
    }

    private static String executable() {
        Optional<String> found = Optional.ofNullable(System.getProperty("saltus.browser"))
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(
                                folder -> Stream.of("chromium", "google-chrome").map(name -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst());
        Assumptions.assumeTrue(found.isPresent(), "no Chromium on the path; name one with -Dsaltus.browser");
        return found.get();
    }
}
