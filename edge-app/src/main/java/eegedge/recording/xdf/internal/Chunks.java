package eegedge.recording.xdf.internal;

import eegedge.error.InputException;
import eegedge.recording.FileErrors;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/** Walks the chunks of an XDF file through a small window, so that a chunk of any size can be read. */
final class Chunks implements AutoCloseable {
    static final int FILE_HEADER = 1;
    static final int STREAM_HEADER = 2;
    static final int SAMPLES = 3;
    static final int CLOCK_OFFSET = 4;

    private static final int MAGIC_BYTES = 4;
    private static final int WINDOW_BYTES = 1 << 16;
    private static final int LONGEST_TEXT_BYTES = 1 << 22;

    /** The current chunk's kind. */
    int tag;

    private final Input input;
    private final FileChannel file;
    private final long fileBytes;
    private final ByteBuffer window =
            ByteBuffer.allocate(WINDOW_BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private long windowStart;
    private long chunkStart;
    private long chunkEnd = MAGIC_BYTES;

    Chunks(Input input) throws IOException {
        this.input = input;
        fileBytes = Files.size(input.path);
        file = FileChannel.open(input.path);
    }

    /** Moves to the next chunk. Returns false at the end, which a crash of the recorder leaves in mid-chunk. */
    boolean next() throws IOException {
        chunkStart = chunkEnd;
        chunkEnd = fileBytes;
        seek(chunkStart);
        if (chunkStart == fileBytes) {
            return false;
        }
        int width = take(1).get();
        if (width == 0 && restIsZeros()) {
            return cutOff();
        }
        seek(chunkStart);
        if (width > 0 && width <= Long.BYTES && chunkStart + 1 + width > fileBytes) {
            return cutOff();
        }
        long length = count();
        if (length > fileBytes - position()) {
            return cutOff();
        }
        chunkEnd = position() + length;
        tag = take(2).getShort();
        return true;
    }

    /** Where the current chunk starts in the file. */
    long start() {
        return chunkStart;
    }

    double progress() {
        return (double) position() / fileBytes;
    }

    /** A buffer that holds this many more bytes of the chunk. */
    ByteBuffer take(int bytes) throws IOException {
        if (bytes > chunkEnd - position()) {
            throw damaged();
        }
        if (window.remaining() < bytes) {
            windowStart = position();
            file.read(window.clear(), windowStart);
            if (window.flip().remaining() < bytes) {
                throw input.refuse("the file shrank while it was read; try again when nothing is changing it");
            }
        }
        return window;
    }

    /** A number that is stored after its own width. */
    long count() throws IOException {
        long count =
                switch (take(1).get()) {
                    case 1 -> Byte.toUnsignedLong(take(1).get());
                    case 4 -> Integer.toUnsignedLong(take(4).getInt());
                    case 8 -> take(8).getLong();
                    default -> -1;
                };
        if (count < 0) {
            throw damaged();
        }
        return count;
    }

    /** A sample's time, which is left out where it follows from the one before. */
    double stamp(double ifAbsent) throws IOException {
        int width = take(1).get();
        double stamp = width == 0 ? ifAbsent : take(Double.BYTES).getDouble();
        if ((width != 0 && width != Double.BYTES) || !Double.isFinite(stamp)) {
            throw damaged();
        }
        return stamp;
    }

    String text(long length) throws IOException {
        if (length > LONGEST_TEXT_BYTES) {
            throw damaged();
        }
        byte[] bytes = new byte[(int) length];
        for (int done = 0; done < bytes.length; done += WINDOW_BYTES) {
            int count = Math.min(WINDOW_BYTES, bytes.length - done);
            take(count).get(bytes, done, count);
        }
        return Text.decode(bytes, 0, bytes.length);
    }

    String restAsText() throws IOException {
        return text(chunkEnd - position());
    }

    /** Samples that do not fill their chunk are not laid out as their header says. */
    void requireEnd() {
        if (position() != chunkEnd) {
            throw damaged();
        }
    }

    @Override
    public void close() {
        FileErrors.discard(file);
    }

    private long position() {
        return windowStart + window.position();
    }

    private void seek(long to) {
        if (to >= windowStart && to <= windowStart + window.limit()) {
            window.position((int) (to - windowStart));
        } else {
            windowStart = to;
            window.limit(0);
        }
    }

    private boolean restIsZeros() throws IOException {
        while (position() < fileBytes) {
            if (take(1).get() != 0) {
                return false;
            }
        }
        return true;
    }

    private boolean cutOff() {
        input.noteOnce("cut", "the file is cut off; its last " + (fileBytes - chunkStart) + " bytes are left out");
        return false;
    }

    private InputException damaged() {
        return input.refuse("the chunk at byte " + chunkStart + " is damaged; copy the file again");
    }
}
