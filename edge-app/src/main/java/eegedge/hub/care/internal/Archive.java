package eegedge.hub.care.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.page.internal.Facts;
import eegedge.hub.page.internal.Standing;
import eegedge.hub.page.internal.Tables;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Scratch;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/** Writes all that is held for a device into a new folder, which has its name only once it is complete. */
public final class Archive {
    private static final int MOST_SHAPES = 8;

    private Archive() {}

    public static void write(Holdings held, Config config, Path folder) throws IOException {
        if (Files.exists(folder)) {
            throw new InputException(folder + " exists, and an export never overwrites; name a new folder");
        }
        Path parent = Objects.requireNonNull(folder.toAbsolutePath().getParent());
        try (Scratch scratch = new Scratch(parent)) {
            for (String table : Tables.NAMES) {
                write(scratch.path.resolve(table), out -> Tables.write(table, held, Span.ALL, out));
            }
            ObjectNode device = new Standing(new Facts(held), config, System.currentTimeMillis()).json();
            device.set("status", held.status);
            device.set("health", held.health);
            ArrayNode streams = device.putArray("streams");
            for (StoredStream stream : held.streams) {
                writeSignal(held, stream, scratch.path.resolve("signal-" + (streams.size() + 1)), streams.addObject());
            }
            write(
                    scratch.path.resolve("device.json"),
                    out -> out.write((device.toPrettyString() + "\n").getBytes(UTF_8)));
            Files.move(scratch.path, folder);
        }
    }

    /** Frames of another shape than the stream's first, which only a faulty device sends, get files of their own. */
    private static void writeSignal(Holdings held, StoredStream stream, Path stem, ObjectNode about) {
        IntFunction<String> names = file -> stem.getFileName() + (file == 0 ? "" : "-" + (file + 1)) + ".bdf";
        AtomicLong leftOut = new AtomicLong();
        try (SignalFiles signal = new SignalFiles(
                held, Span.ALL, MOST_SHAPES, Long.MAX_VALUE, file -> stem.resolveSibling(names.apply(file)))) {
            held.frames(stream, Span.ALL, frame -> leftOut.addAndGet(signal.write(frame) ? 0 : 1));
            int files = signal.finish();
            about.put("stream", stream.name).put("signal", files > 0 ? names.apply(0) : null);
            IntStream.range(1, files)
                    .forEach(file -> about.withArrayProperty("other_signals").add(names.apply(file)));
        }
        if (leftOut.get() > 0) {
            about.put("frames_left_out", leftOut.get());
            LoggerFactory.getLogger(Archive.class)
                    .warn(
                            "{} frames of {} are left out, since they have too many different shapes",
                            leftOut,
                            stem.getFileName());
        }
        about.set("meta", stream.meta());
    }

    /** A name that is safe in a header and on any file system. */
    static String plainName(String device) {
        return device.replaceAll("[^\\w.-]|^[.-]", "_");
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static void write(Path path, Content content) throws IOException {
        try (OutputFile file = OutputFile.create(path)) {
            content.writeTo(file.stream());
            file.commit();
        }
    }
}
