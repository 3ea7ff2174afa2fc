package dev.saltus.app;

import dev.saltus.app.cli.Commands;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The entry point. */
public final class Saltus {
    private Saltus() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.exit(Commands.execute(args, utf8(FileDescriptor.out, false), utf8(FileDescriptor.err, true)));
    }

    private static PrintWriter utf8(FileDescriptor stream, boolean flushLines) {
        return new PrintWriter(new FileOutputStream(stream), flushLines, StandardCharsets.UTF_8);
    }
}
