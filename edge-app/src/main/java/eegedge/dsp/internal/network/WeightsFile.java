package eegedge.dsp.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/** The named records of a file of weights, whose format docs/methods/cleaning.md gives. Each record is taken once. */
final class WeightsFile {
    private static final int MAGIC = 0x45454757; // "EEGW"
    private static final int VERSION = 1;
    private static final List<String> OF_AN_ORIGIN = List.of("command", "seed", "steps", "data");

    private final Map<String, ByteBuffer> records = new LinkedHashMap<>();

    interface Reader<T> {
        T read(WeightsFile file) throws IOException;
    }

    /** Reads a resource of this package. */
    static <T> T load(String name, Reader<T> reader) {
        try (InputStream resource =
                Objects.requireNonNull(WeightsFile.class.getResourceAsStream(name), "the jar lacks " + name)) {
            return reader.read(new WeightsFile(resource.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(name + " in the jar cannot be used: " + e.getMessage(), e);
        }
    }

    WeightsFile(byte[] content) throws IOException {
        DataInputStream file = new DataInputStream(new ByteArrayInputStream(content));
        if (content.length < 4 * Integer.BYTES || file.readInt() != MAGIC) {
            throw new IOException("it is no file of weights");
        }
        int version = file.readInt();
        if (version != VERSION) {
            throw new IOException("its format is " + version + ", and this program reads " + VERSION);
        }
        CRC32 checksum = new CRC32();
        checksum.update(content, 0, content.length - Integer.BYTES);
        if ((int) checksum.getValue() != ByteBuffer.wrap(content).getInt(content.length - Integer.BYTES)) {
            throw new IOException("its checksum shows that it is damaged");
        }
        for (int left = file.readInt(); left > 0; left--) {
            records.put(file.readUTF(), ByteBuffer.wrap(file.readNBytes(file.readInt())));
        }
        String origin = "\n" + UTF_8.decode(take("origin"));
        for (String key : OF_AN_ORIGIN) {
            if (!origin.contains("\n" + key + "=")) {
                throw new IOException("its origin does not give the " + key + " of its training");
            }
        }
    }

    /** Gives a matrix from its shift on, once its shape is as the network needs it. */
    ByteBuffer matrix(String name, int inputs, int outputs) throws IOException {
        ByteBuffer record = take(name);
        int bytes = (3 + outputs) * Integer.BYTES + inputs * outputs * Short.BYTES;
        if (record.remaining() != bytes || record.getInt() != inputs || record.getInt() != outputs) {
            throw new IOException("its record " + name + " is no matrix of " + inputs + " by " + outputs);
        }
        return record;
    }

    /** A record that is left over belongs to another network. */
    void checkAllTaken() throws IOException {
        if (!records.isEmpty()) {
            throw new IOException("the network has no use for its records " + records.keySet());
        }
    }

    private ByteBuffer take(String name) throws IOException {
        ByteBuffer record = records.remove(name);
        if (record == null) {
            throw new IOException("it lacks the record " + name);
        }
        return record;
    }
}
