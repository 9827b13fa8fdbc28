package eegedge.hub.export.internal;

import eegedge.error.InputException;
import eegedge.hub.messages.internal.Frame;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.slf4j.LoggerFactory;

/** Sorts frames into a file for each set of channels and rate, since one file cannot hold two. */
public final class SignalFiles implements AutoCloseable {
    private static final int MOST_SHAPES = 8;
    /** A value takes 5 bytes in the writer's scratch file, and 3 in the result. */
    private static final int SCRATCH_BYTES_A_VALUE = 8;

    private final Holdings held;
    private final Signal signal;
    private final Span span;
    private final int mostFiles;
    private final long mostValues;
    private final IntFunction<Path> paths;
    private final List<SignalFile> files = new ArrayList<>();

    /** The paths are asked for by number, from 0. */
    private SignalFiles(
            Holdings held, Signal signal, Span span, int mostFiles, long mostValues, IntFunction<Path> paths) {
        this.held = held;
        this.signal = signal;
        this.span = span;
        this.mostFiles = mostFiles;
        this.mostValues = mostValues;
        this.paths = paths;
    }

    /**
     * Writes one stream. Frames of another shape than its first, which only a faulty device sends, get files of their own.
     *
     * @param leftOut counts the frames of yet more shapes
     */
    static List<SignalFile> ofStream(
            Holdings held, Signal signal, Span span, StoredStream stream, IntFunction<Path> paths, AtomicLong leftOut) {
        try (SignalFiles files = new SignalFiles(held, signal, span, MOST_SHAPES, Long.MAX_VALUE, paths)) {
            signal.read(held, stream, span, frame -> leftOut.addAndGet(files.write(frame) ? 0 : 1));
            if (leftOut.get() > 0) {
                LoggerFactory.getLogger(SignalFiles.class)
                        .warn(
                                "{} frames of {} are left out, since they have too many different shapes",
                                leftOut,
                                paths.apply(0).getFileName());
            }
            return files.finish();
        }
    }

    /** Writes all streams into one file. Returns false if there are no frames. */
    public static boolean inOne(Holdings held, Signal signal, Span span, Path file) throws IOException {
        // The store may be on the same disk, so half of what is free is left to it.
        long mostValues = Files.getFileStore(file.getParent()).getUsableSpace() / 2 / SCRATCH_BYTES_A_VALUE;
        try (SignalFiles files = new SignalFiles(held, signal, span, 1, mostValues, only -> file)) {
            held.streams.forEach(stream -> signal.read(held, stream, span, frame -> {
                if (!files.write(frame)) {
                    throw new InputException(
                            "the channels or the rate change at " + Instant.ofEpochMilli(frame.millis())
                                    + ", and one file cannot hold both; ask for the time before and after it separately, or use export");
                }
            }));
            return !files.finish().isEmpty();
        }
    }

    /** Returns false if it would need one file too many. */
    private boolean write(Held<Frame> frame) {
        SignalFile file =
                files.stream().filter(one -> one.canHold(frame)).findFirst().orElse(null);
        if (file == null) {
            if (files.size() == mostFiles) {
                return false;
            }
            file = new SignalFile(paths.apply(files.size()), held, signal, span, frame, mostValues);
            files.add(file);
        }
        file.write(frame);
        return true;
    }

    private List<SignalFile> finish() {
        files.forEach(SignalFile::finish);
        held.requireWhole();
        return files;
    }

    @Override
    public void close() {
        files.forEach(SignalFile::close);
    }
}
