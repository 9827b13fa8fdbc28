package eegedge.recording.recorder;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.recording.RecordingKeys;
import eegedge.recording.edf.EdfHeader;
import eegedge.recording.edf.EdfVariant;
import eegedge.recording.input.Input;
import eegedge.recording.internal.KeptRecording;
import eegedge.recording.recorder.internal.GrowingEdf;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The recorder's folder: names its files, keeps them under the cap, and mends those that a crash left open. It
 * touches no file that it did not name. Files are numbered, because the clock may be wrong.
 */
final class RecordingFolder {
    private static final Logger LOG = LoggerFactory.getLogger(RecordingFolder.class);
    private static final Pattern RECORDING = Pattern.compile(KeptRecording.NAME);
    private static final Pattern DRAFT = Pattern.compile("\\." + KeptRecording.NAME + "\\.part");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    /** Up to four files are open at once, and they must leave room for older ones. */
    private static final int LEAST_FILES_IN_CAP = 8;

    final Path path;

    final String device;
    private final long capBytes;
    private final long leastFreeBytes;
    /** The open files, with the sizes that they may reach. */
    private final Map<Path, Long> reservedBytes = new HashMap<>();

    private boolean mended;
    private long lastNumber;
    private long closedBytes;
    private long deletedFiles;

    RecordingFolder(Config config) {
        path = CommonKeys.stateDirectory(config).resolve(KeptRecording.FOLDER);
        device = config.get(CommonKeys.DEVICE);
        capBytes = Math.round(config.get(RecordingKeys.MAX_MEGABYTES) * 1e6);
        leastFreeBytes = Math.round(config.get(RecordingKeys.MIN_FREE_MEGABYTES) * 1e6);
    }

    long largestFileBytes() {
        return capBytes / LEAST_FILES_IN_CAP;
    }

    long closedBytes() {
        return closedBytes;
    }

    long deletedFiles() {
        return deletedFiles;
    }

    /** Where a file is kept until it holds a record, since readers refuse one without. */
    static Path draftOf(Path file) {
        return file.resolveSibling("." + file.getFileName() + ".part");
    }

    /** Names a new file, and deletes the oldest ones to make room for it. */
    Path reserve(String kind, Instant start, long bytes) throws IOException {
        Files.createDirectories(path);
        if (!mended) {
            mendAll();
            mended = true;
        }
        List<Path> closed = list(RECORDING).stream()
                .filter(file -> !reservedBytes.containsKey(file))
                .sorted(Comparator.comparingLong(RecordingFolder::number))
                .toList();
        closedBytes = closed.stream().mapToLong(file -> file.toFile().length()).sum();
        long room = capBytes - bytes - reservedBytes.values().stream().reduce(0L, Long::sum);
        for (Path file : closed) {
            lastNumber = Math.max(lastNumber, number(file));
            if (closedBytes > room) {
                closedBytes -= file.toFile().length();
                Files.deleteIfExists(file);
                deletedFiles++;
                LOG.info("Deleted {} to stay within recording.max_mb", file);
            }
        }
        requireFreeSpace();
        Path file = path.resolve(
                String.format(Locale.ROOT, "%06d_%s_%s_%s.bdf", ++lastNumber, device, TIME.format(start), kind));
        reservedBytes.put(file, bytes);
        return file;
    }

    void release(Path file) {
        reservedBytes.remove(file);
        closedBytes += file.toFile().length();
    }

    void requireFreeSpace() throws IOException {
        if (path.toFile().getUsableSpace() < leastFreeBytes) {
            throw new IOException("the disk is nearly full (under recording.min_free_mb)");
        }
    }

    private void mendAll() throws IOException {
        for (Path draft : list(DRAFT)) {
            Files.deleteIfExists(draft);
        }
        for (Path file : list(RECORDING)) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                Input input = new Input(file, Config.DEFAULTS, note -> {});
                EdfHeader header = new EdfHeader(EdfVariant.BDF, Channels.newInputStream(channel), input);
                if (header.claimedRecords < 0 && header.recordBytes > 0 && channel.tryLock() != null) {
                    GrowingEdf.seal(channel, header.headerBytes, header.recordBytes);
                    LOG.info("Completed {}, which was left open", file);
                }
            } catch (IOException | InputException | OverlappingFileLockException e) {
                LOG.warn("Left {} as it is: {}", file, e.toString());
            }
        }
    }

    private List<Path> list(Pattern name) throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(
                            file -> name.matcher(file.getFileName().toString()).matches())
                    .toList();
        }
    }

    private static long number(Path file) {
        String name = file.getFileName().toString();
        return Long.parseLong(name.substring(0, name.indexOf('_')));
    }
}
