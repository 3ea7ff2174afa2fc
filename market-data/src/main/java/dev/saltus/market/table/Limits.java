package dev.saltus.market.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Sizes far above real use, past which a file is refused before it exhausts time or memory. */
final class Limits {
    static final int LINE_LENGTH = 1 << 20;
    static final int JSON_DEPTH = 64;
    static final int JSON_VALUES = 3_000_000;

    /** Market data packs about tenfold; only filler packs two hundredfold. */
    private static final int PACKING_RATIO = 200;

    private static final long ALWAYS_UNPACKED = 64L << 20;

    private Limits() {}

    /** The most bytes that so many packed ones may unpack to. */
    static long unpackedSize(long packedSize) {
        return Math.max(ALWAYS_UNPACKED, PACKING_RATIO * packedSize);
    }

    static String tooLarge(long limit) {
        return "it unpacks to more than " + (limit >> 20) + " MB, the limit for a packed file of its size (64 MB, or "
                + PACKING_RATIO + " times that size); if it really is data, unpack it first";
    }

    /** A stream that fails once it has given more than {@code limit} bytes. */
    static InputStream capped(InputStream unpacking, long limit) {
        return new FilterInputStream(unpacking) {
            private long given;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                given += Math.max(count, 0);
                if (given > limit) {
                    throw new IOException(tooLarge(limit));
                }
                return count;
            }
        };
    }
}
