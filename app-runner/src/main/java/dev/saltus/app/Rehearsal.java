package dev.saltus.app;

import dev.saltus.api.Plugins;
import dev.saltus.api.model.JumpDiffusion;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Values;
import dev.saltus.app.cli.Commands;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the common commands once on tiny inputs, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    /** The one argument is the installation's folder. */
    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        Model model = Plugins.load().models().stream()
                .filter(candidate -> candidate.process(Values.typical(candidate)) instanceof JumpDiffusion)
                .min(Comparator.comparingInt(candidate -> candidate.parameters().size()))
                .orElseThrow();
        List<String> price = new ArrayList<>(List.of("price", "--model", model.id()));
        Values.typical(model).toMap().forEach((name, value) -> price.addAll(List.of("--param", name + "=" + value)));
        price.addAll(List.of("--type call --spot 100 --strike 105 --maturity 0.5 --rate 0.03".split(" ")));
        rehearse(price);

        Path scratch = Files.createTempDirectory("saltus");
        Path chain = Path.of(args[0], "examples", "data", "dax-2002-07-05.csv");
        rehearse(List.of("compare", chain.toString(), "--models", model.id(), "--out", scratch.toString()));
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static void rehearse(List<String> words) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Commands.execute(words.toArray(String[]::new), nowhere, nowhere);
    }
}
