package dev.saltus.benchmarks;

import java.io.FileNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the project, its programs and the vendors' files are. */
final class Places {
    private Places() {}

    static Path project() {
        return Path.of(System.getProperty("saltus.root", ".")).toAbsolutePath().normalize();
    }

    /** A vendor's file, which does not ship with the project. A row that lacks its file is skipped. */
    static Path market(String relative) throws FileNotFoundException {
        Path file = Path.of(System.getProperty("saltus.marketData", "."), relative);
        if (!Files.exists(file)) {
            throw new FileNotFoundException("needs " + relative + "; set SALTUS_MARKET_DATA to its folder");
        }
        return file.toAbsolutePath().normalize();
    }

    static List<String> saltus(List<String> arguments) {
        return join(List.of(project().resolve("saltus").toString()), arguments);
    }

    static List<String> java(Class<?> main, List<String> arguments) {
        return java(System.getProperty("java.class.path"), main, arguments);
    }

    static List<String> java(String classPath, Class<?> main, List<String> arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return join(List.of(java, "-cp", classPath, main.getName()), arguments);
    }

    private static List<String> join(List<String> command, List<String> arguments) {
        return Stream.concat(command.stream(), arguments.stream()).toList();
    }
}
