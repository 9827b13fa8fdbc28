package eegedge.mqtt.client;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is written as one method. */
abstract class BlockInput extends InputStream {
    private final byte[] single = new byte[1];

    /** Reads at least one byte, or returns -1 at the end. The length is above 0. */
    abstract int readSome(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        return readSome(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : readSome(into, offset, length);
    }
}
