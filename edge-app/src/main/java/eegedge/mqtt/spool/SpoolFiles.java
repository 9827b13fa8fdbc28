package eegedge.mqtt.spool;

import eegedge.message.Message;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** A spool's folder as files, for when no device is using it. */
public final class SpoolFiles {
    private SpoolFiles() {}

    /** Gives every intact message and changes nothing. Returns how many bytes were damaged, besides a torn end. */
    public static long read(Path folder, Consumer<Message> reader) throws IOException {
        long damagedBytes = 0;
        for (Path segment : segments(folder)) {
            try (RandomAccessFile file = new RandomAccessFile(segment.toFile(), "r")) {
                long end = 0;
                for (SpoolRecord next = SpoolRecord.find(file, 0); next != null; next = SpoolRecord.find(file, end)) {
                    damagedBytes += next.start() - end;
                    end = next.end();
                    reader.accept(next.queued().message);
                }
                Matcher name = Segment.NAME.matcher(segment.getFileName().toString());
                damagedBytes += name.matches() && name.group(3) == null ? 0 : file.length() - end;
            }
        }
        return damagedBytes;
    }

    public static long bytes(Path folder) throws IOException {
        return segments(folder).stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
    }

    /** Throws a DeviceException if it is in use. */
    public static void delete(Path folder) throws IOException {
        try (SpoolFolder spool = SpoolFolder.take(folder)) {
            for (Path file : spool.files("")) {
                Files.delete(file);
            }
        }
    }

    /** The events first, since they date the rest. */
    private static List<Path> segments(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(Segment.ANY_SUFFIX))
                    .sorted()
                    .toList();
        }
    }
}
