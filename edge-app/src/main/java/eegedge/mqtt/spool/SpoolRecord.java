package eegedge.mqtt.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.message.Message;
import eegedge.message.Topic;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One message on disk, big-endian, with sizes in bytes:
 *
 * <pre>
 * marker 4 | body length 4 | CRC-32C of the body 4 | body
 * body: order 8 | topic 1 | seq 8 | first sample 8 | samples 4 | signal µs 4 | stream length 2 | stream | payload
 * </pre>
 *
 * The marker is F5 'E' 'S' and the format's version. F5 never occurs in UTF-8, so the next record is easily found
 * after damage.
 *
 * @param start where it lies in its file
 */
record SpoolRecord(Queued queued, long start, long end) {
    static final int VERSION = 1;

    private static final int MARKER = 0xF5455300 | VERSION;
    private static final int HEADER_BYTES = 12;
    private static final int FIXED_BODY_BYTES = 35;
    private static final int LARGEST_BODY_BYTES = 8 << 20;
    private static final int SEARCH_BYTES = 4096;
    /** By their stored codes. */
    private static final List<Topic> TOPICS = List.of(Topic.FRAMES, Topic.FEATURES, Topic.EVENTS, Topic.META);

    static byte[] encode(Queued queued) {
        Message message = queued.message;
        byte[] stream = message.stream().getBytes(UTF_8);
        int bodyBytes = FIXED_BODY_BYTES + stream.length + queued.bytes();
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + bodyBytes);
        out.putInt(MARKER).putInt(bodyBytes).putInt(0);
        out.putLong(queued.order).put((byte) TOPICS.indexOf(message.topic()));
        out.putLong(message.seq()).putLong(message.firstSample());
        out.putInt(message.samples()).putInt(message.signalMicros());
        out.putShort((short) stream.length).put(stream).put(message.payload());
        return out.putInt(8, checksum(out.array(), HEADER_BYTES, bodyBytes)).array();
    }

    /** The first intact record at or after a position, or null if there is none. */
    static @Nullable SpoolRecord find(RandomAccessFile file, long from) throws IOException {
        long size = file.length();
        for (long at = from; at + HEADER_BYTES <= size; at = nextCandidate(file, at + 1)) {
            SpoolRecord found = readAt(file, at, size);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    static int checksum(byte[] bytes, int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }

    private static @Nullable SpoolRecord readAt(RandomAccessFile file, long at, long size) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        file.seek(at);
        file.readFully(header.array());
        int bodyBytes = header.getInt(4);
        long end = at + HEADER_BYTES + bodyBytes;
        if (header.getInt(0) != MARKER
                || bodyBytes < FIXED_BODY_BYTES
                || bodyBytes > LARGEST_BODY_BYTES
                || end > size) {
            return null;
        }
        ByteBuffer body = ByteBuffer.allocate(bodyBytes);
        file.readFully(body.array());
        return checksum(body.array(), 0, bodyBytes) == header.getInt(8) ? new SpoolRecord(decode(body), at, end) : null;
    }

    private static Queued decode(ByteBuffer body) {
        long order = body.getLong();
        Topic topic = TOPICS.get(body.get());
        long seq = body.getLong();
        long firstSample = body.getLong();
        int samples = body.getInt();
        int signalMicros = body.getInt();
        byte[] stream = new byte[body.getShort()];
        byte[] payload = new byte[body.get(stream).remaining()];
        body.get(payload);
        return new Queued(
                order,
                new Message(topic, new String(stream, UTF_8), seq, firstSample, samples, signalMicros, payload),
                0);
    }

    private static long nextCandidate(RandomAccessFile file, long from) throws IOException {
        byte[] chunk = new byte[SEARCH_BYTES];
        file.seek(from);
        int count = file.read(chunk);
        int skipped = 0;
        while (skipped < count && chunk[skipped] != (byte) (MARKER >>> 24)) {
            skipped++;
        }
        return from + skipped;
    }
}
