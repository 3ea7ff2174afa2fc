package dev.saltus.market.table;

import dev.saltus.api.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The bytes of a file or of an archive's member, which can be read any number of times.
 *
 * @param name how messages call it
 * @param storedSize the bytes that it takes on disk
 */
record Content(String name, long storedSize, Opener opener) {
    private static final int BUFFER = 1 << 16;

    /** Gives the bytes from the start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    InputStream open() throws IOException {
        return opener.open();
    }

    byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    Content gunzipped() {
        return new Content(
                name,
                storedSize,
                () -> Limits.capped(new GZIPInputStream(open(), BUFFER), Limits.unpackedSize(storedSize)));
    }

    InputException unreadable(Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason;
        if (cause instanceof EOFException || cause instanceof ZipException) {
            reason = "it is damaged or cut short (" + cause.getMessage() + "); download or save it again";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        return new InputException(name + " cannot be read: " + reason, failure);
    }
}
