package eegedge.os.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A small record that is often replaced, and that a power cut cannot tear. Two files are overwritten in turn and in place, which
 * costs a card no more than their own pages and works on a full disk.
 *
 * <p>Each is: CRC-32C of the rest 4 | generation 8 | length 4 | the record.
 */
public final class TwinFile {
    private static final int HEADER_BYTES = 16;

    private final Path folder;
    private final List<Path> twins;
    private long generation;

    /** The files are NAME.a and NAME.b. */
    public TwinFile(Path folder, String name) {
        this.folder = folder;
        twins = List.of(folder.resolve(name + ".a"), folder.resolve(name + ".b"));
    }

    /** The newest intact record, or none if there is no file. Throws if there are files and none is intact. */
    public byte[] read() throws IOException {
        byte[] newest = new byte[0];
        int damaged = 0;
        for (Path twin : twins) {
            try {
                ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(twin));
                int length = in.limit() < HEADER_BYTES ? -1 : in.getInt(12);
                if (length < 0 || length > in.limit() - HEADER_BYTES || in.getInt(0) != checksum(in, length)) {
                    damaged++;
                } else if (in.getLong(4) > generation) {
                    generation = in.getLong(4);
                    newest = Arrays.copyOfRange(in.array(), HEADER_BYTES, HEADER_BYTES + length);
                }
            } catch (NoSuchFileException notYet) {
                // The other may be there.
            }
        }
        if (generation == 0 && damaged > 0) {
            throw new IOException("its files in " + folder + " are damaged");
        }
        return newest;
    }

    /** Returns once the record is on the disk. Call {@link #read} first. */
    public void write(byte[] record) throws IOException {
        Path twin = twins.get((int) ((generation + 1) % 2));
        boolean isNew = !Files.exists(twin);
        if (isNew) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + record.length);
        out.putInt(0).putLong(generation + 1).putInt(record.length).put(record);
        out.putInt(0, checksum(out, record.length)).flip();
        try (FileChannel file = FileChannel.open(twin, CREATE, WRITE)) {
            // What is left of a longer record may be someone's figures.
            ByteBuffer padded = ByteBuffer.wrap(Arrays.copyOf(out.array(), (int) Math.max(out.limit(), file.size())));
            while (padded.hasRemaining()) {
                file.write(padded);
            }
            file.force(false);
        }
        if (isNew) {
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        }
        generation++;
    }

    public void delete() throws IOException {
        // The older goes first, or a power cut could bring it back.
        Files.deleteIfExists(twins.get((int) ((generation + 1) % 2)));
        Files.deleteIfExists(twins.get((int) (generation % 2)));
        var unused = folder.toFile().delete(); // Only an empty folder goes.
    }

    private static int checksum(ByteBuffer file, int length) {
        CRC32C crc = new CRC32C();
        crc.update(file.slice(Integer.BYTES, HEADER_BYTES - Integer.BYTES + length));
        return (int) crc.getValue();
    }
}
