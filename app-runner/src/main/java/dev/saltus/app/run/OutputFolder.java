package dev.saltus.app.run;

import dev.saltus.api.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folder of one run. Its hidden {@code .saltus} folder marks it as ours, and holds the lock, the checkpoints, the
 * outputs while they are written, and the list of the files that we published, which are the only ones ever replaced.
 */
final class OutputFolder implements AutoCloseable {
    /** Published last and withdrawn first, so that it stands only beside a complete set of outputs. */
    static final String RESULTS = "results.json";

    private final Path folder;
    private final Path state;
    private final FileChannel lock;

    private OutputFolder(Path folder, Path state, FileChannel lock) {
        this.folder = folder;
        this.state = state;
        this.lock = lock;
    }

    /** Takes a folder that is new, empty or ours, and not in use. The lock ends with the process, however it ends. */
    static OutputFolder claim(Path folder, List<Path> inputs) throws IOException {
        Path state = folder.resolve(".saltus");
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder, "is a file, not a folder");
        }
        if (Files.isDirectory(folder) && !namesIn(folder).isEmpty() && !Files.isDirectory(state)) {
            throw refusal(folder, "already has files that Saltus did not write");
        }
        requireApart(folder, published(state), inputs);
        Files.createDirectories(state);
        FileChannel lock = FileChannel.open(state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(lock)) {
            lock.close();
            throw refusal(folder, "is in use by another run");
        }
        OutputFolder claimed = new OutputFolder(folder, state, lock);
        Files.createDirectories(claimed.staging());
        claimed.clearStaging();
        return claimed;
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static void requireApart(Path folder, List<String> published, List<Path> inputs) {
        Path absolute = folder.toAbsolutePath().normalize();
        for (Path input : inputs) {
            if (absolute.startsWith(input)) {
                throw refusal(folder, "lies inside the input " + input);
            } else if (published.stream().map(absolute::resolve).anyMatch(input::equals)) {
                throw refusal(folder, "holds the input " + input.getFileName() + ", which this run would replace");
            }
        }
    }

    private static InputException refusal(Path folder, String why) {
        return new InputException("the output folder " + folder + " " + why + "; choose another with --out");
    }

    Path checkpoints() {
        return state.resolve("checkpoints");
    }

    Path staging() {
        return state.resolve("staging");
    }

    /** Replaces the last run's outputs with the staged ones, each in one step. */
    void publish() throws IOException {
        List<String> old = published(state);
        List<String> staged = new ArrayList<>(namesIn(staging()));
        for (String name : staged) {
            if (!old.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(folder.resolve(name) + " was not written by Saltus, and is in the way;"
                        + " move it and run the same command again");
            }
            sync(staging().resolve(name));
        }
        record(Stream.concat(old.stream(), staged.stream()).distinct().toList());
        Files.deleteIfExists(folder.resolve(RESULTS));
        for (String name : old) {
            Files.deleteIfExists(folder.resolve(name));
        }
        staged.sort(Comparator.comparing(RESULTS::equals));
        for (String name : staged) {
            Files.move(staging().resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        record(staged);
        Files.deleteIfExists(checkpoints());
    }

    private static List<String> published(Path state) throws IOException {
        Path list = state.resolve("published");
        List<String> present = Files.exists(list) ? namesIn(state.resolveSibling("")) : List.of();
        return present.isEmpty()
                ? present
                : Files.readAllLines(list).stream().filter(present::contains).toList();
    }

    private void record(List<String> names) throws IOException {
        Path next = Files.write(state.resolve("published.new"), names);
        sync(next);
        Files.move(next, state.resolve("published"), StandardCopyOption.ATOMIC_MOVE);
    }

    private static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }

    private void clearStaging() throws IOException {
        for (String name : namesIn(staging())) {
            Files.delete(staging().resolve(name));
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            clearStaging();
        }
    }
}
