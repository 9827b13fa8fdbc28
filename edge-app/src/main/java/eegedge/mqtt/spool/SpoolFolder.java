package eegedge.mqtt.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.DeviceException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The folder of one spool, held by one process, and the note in it of how far the broker has got. */
final class SpoolFolder implements AutoCloseable {
    /** Closing a second channel on a locked file would release the first one's lock. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private static final String LOCK = "lock";
    /**
     * CRC-32C of the next three 4 | acknowledged order 8 | URL length 2 | the broker's URL. After that may come: the
     * acknowledged order of each lane 3 x 8 | CRC-32C of all before 4.
     */
    private static final String CURSOR = "cursor.v" + SpoolRecord.VERSION;

    private static final int CURSOR_FIXED_BYTES = 14;

    private static final int LANES = 3;
    private static final int CURSOR_LANES_BYTES = LANES * Long.BYTES + Integer.BYTES;

    /** For each lane, all messages up to its order are done with. */
    record Cursor(List<Long> orders, String brokerUrl) {}

    final Path path;
    private final FileChannel lock;

    private SpoolFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes the folder, creating it for its owner's eyes only. Throws a DeviceException if it is in use. */
    static SpoolFolder take(Path wanted) throws IOException {
        Files.createDirectories(wanted.resolve("..").normalize());
        Files.createDirectories(
                wanted, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Path path = wanted.toRealPath();
        if (!HELD_HERE.add(path)) {
            throw inUse(path);
        }
        try {
            FileChannel lock =
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // An owner that was just leaving has deleted the file that we locked.
            if (lock.tryLock() == null || !Files.exists(path.resolve(LOCK))) {
                lock.close();
                throw inUse(path);
            }
            return new SpoolFolder(path, lock);
        } catch (IOException | DeviceException e) {
            HELD_HERE.remove(path);
            throw e;
        }
    }

    static List<Path> idleBeside(Path own) {
        try (Stream<Path> folders = Files.list(own.toAbsolutePath().getParent())) {
            return folders.filter(folder -> !folder.endsWith(own.getFileName()) && isIdleBacklog(folder))
                    .sorted()
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static boolean isIdleBacklog(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            if (HELD_HERE.contains(folder.toRealPath())
                    || files.noneMatch(file -> file.toString().endsWith(".spool"))) {
                return false;
            }
            try (FileChannel lock = FileChannel.open(folder.resolve(LOCK))) {
                return lock.tryLock(0, Long.MAX_VALUE, true) != null;
            } catch (NoSuchFileException leftInOrder) {
                return true;
            }
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static DeviceException inUse(Path path) {
        return new DeviceException("another eeg-edge is using the spool " + path
                + "; stop it, or give this one its own --device or --state-dir");
    }

    List<Path> files(String suffix) throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().endsWith(suffix)).toList();
        }
    }

    /** A missing or damaged cursor only means that some messages are sent twice. */
    Cursor readCursor() {
        try {
            ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(path.resolve(CURSOR)));
            int urlBytes = in.limit() < CURSOR_FIXED_BYTES ? -1 : in.getShort(12);
            int size = CURSOR_FIXED_BYTES + urlBytes;
            if (urlBytes >= 0 && size <= in.limit() && in.getInt(0) == SpoolRecord.checksum(in.array(), 4, size - 4)) {
                int checksumAt = size + LANES * Long.BYTES;
                boolean byLane = size + CURSOR_LANES_BYTES <= in.limit()
                        && in.getInt(checksumAt) == SpoolRecord.checksum(in.array(), 0, checksumAt);
                List<Long> orders = IntStream.range(0, LANES)
                        .mapToObj(lane -> in.getLong(byLane ? size + lane * Long.BYTES : 4))
                        .toList();
                return new Cursor(orders, new String(in.array(), CURSOR_FIXED_BYTES, urlBytes, UTF_8));
            }
        } catch (IOException missing) {
            // As below.
        }
        return new Cursor(Collections.nCopies(LANES, 0L), "");
    }

    /** Overwrites it in place, which works on a full disk too. */
    void writeCursor(Cursor cursor) throws IOException {
        byte[] url = cursor.brokerUrl().getBytes(UTF_8);
        ByteBuffer out = ByteBuffer.allocate(CURSOR_FIXED_BYTES + url.length + CURSOR_LANES_BYTES);
        out.putInt(0)
                .putLong(Collections.min(cursor.orders()))
                .putShort((short) url.length)
                .put(url);
        out.putInt(0, SpoolRecord.checksum(out.array(), 4, out.position() - 4));
        cursor.orders().forEach(out::putLong);
        out.putInt(SpoolRecord.checksum(out.array(), 0, out.position()));
        try (RandomAccessFile file = new RandomAccessFile(path.resolve(CURSOR).toFile(), "rw")) {
            file.write(out.array());
        }
    }

    void deleteCursor() throws IOException {
        Files.deleteIfExists(path.resolve(CURSOR));
    }

    /** Makes new files' names survive a power cut. */
    void sync() throws IOException {
        try (FileChannel folder = FileChannel.open(path)) {
            folder.force(true);
        }
    }

    boolean isDiskFull(IOException failure) {
        String reason = String.valueOf(failure.getMessage());
        return reason.contains("No space left")
                || reason.contains("quota exceeded")
                || (path.toFile().getTotalSpace() > 0 && path.toFile().getUsableSpace() == 0);
    }

    /** Lets go of the folder, and removes it if nothing is left in it. */
    @Override
    public void close() throws IOException {
        try (lock) {
            Files.deleteIfExists(path.resolve(LOCK));
            Files.deleteIfExists(path);
        } catch (DirectoryNotEmptyException backlog) {
            // It waits for the next start.
        } finally {
            HELD_HERE.remove(path);
        }
    }
}
