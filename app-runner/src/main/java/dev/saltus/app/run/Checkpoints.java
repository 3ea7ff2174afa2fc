package dev.saltus.app.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;

/**
 * The journal of finished tasks. Each line is a checksum, a key and a value; the first holds the format version and
 * the run's fingerprint. A line that was cut short or damaged ends the journal, and another fingerprint voids it.
 */
final class Checkpoints implements AutoCloseable {
    private static final String FORMAT = "saltus-checkpoints-1";
    private static final int CHECKSUM = "01234567 ".length();
    private static final long NANOS_BETWEEN_SYNCS = 5_000_000_000L;

    private final FileChannel file;
    private final Map<String, Span> index = new ConcurrentHashMap<>();
    private boolean outdated;
    private long end;
    private long lastSync = System.nanoTime();

    private record Span(long start, int length) {}

    private Checkpoints(FileChannel file) {
        this.file = file;
    }

    static Checkpoints open(Path path, String fingerprint) throws IOException {
        Checkpoints journal = new Checkpoints(
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
        journal.scan(path);
        if (!journal.take(FORMAT).equals(Optional.of(fingerprint))) {
            journal.outdated = !journal.index.isEmpty();
            journal.index.clear();
            journal.end = 0;
        }
        journal.file.truncate(journal.end);
        if (journal.end == 0) {
            journal.append(FORMAT, fingerprint);
        }
        return journal;
    }

    /** Read as Latin-1, a line's characters are its bytes. */
    private void scan(Path path) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine(); line != null && intact(line); line = lines.readLine()) {
                int value = line.indexOf(' ', CHECKSUM) + 1;
                index.put(line.substring(CHECKSUM, value - 1), new Span(end + value, line.length() - value));
                end += line.length() + 1;
            }
        }
    }

    private boolean intact(String line) throws IOException {
        return line.length() > CHECKSUM
                && end + line.length() < file.size()
                && line.startsWith(checksum(line.substring(CHECKSUM).getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static String checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
    }

    /** How many outcomes can be taken up. */
    int size() {
        return index.size();
    }

    /** Whether outcomes were thrown away because they belonged to other data, another spec or other code. */
    boolean outdated() {
        return outdated;
    }

    boolean has(String key) {
        return index.containsKey(key);
    }

    /** The value that an earlier run, or {@link #keep}, saved under a key. It is given out once. */
    Optional<String> take(String key) {
        return Optional.ofNullable(index.remove(key)).map(this::read);
    }

    private String read(Span span) {
        ByteBuffer buffer = ByteBuffer.allocate(span.length());
        try {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, span.start() + buffer.position()) < 0) {
                    throw new IOException("the checkpoints were cut short during the run");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new String(buffer.array(), StandardCharsets.UTF_8);
    }

    /** Saves a value that this run will read back. */
    synchronized void keep(String key, String value) {
        long start = end + CHECKSUM + key.length() + 1;
        append(key, value);
        index.put(key, new Span(start, (int) (end - 1 - start)));
    }

    /** Saves a value for a later run, at no cost in memory. The key has no space, and neither has a line break. */
    synchronized void append(String key, String value) {
        byte[] entry = (key + " " + value).getBytes(StandardCharsets.UTF_8);
        ByteBuffer line = ByteBuffer.allocate(CHECKSUM + entry.length + 1);
        line.put(checksum(entry).getBytes(StandardCharsets.UTF_8))
                .put(entry)
                .put((byte) '\n')
                .flip();
        try {
            while (line.hasRemaining()) {
                file.write(line, end + line.position());
            }
            end += line.limit();
            if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
                file.force(false);
                lastSync = System.nanoTime();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
