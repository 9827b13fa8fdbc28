package eegedge.hub.care.internal;

import eegedge.hub.messages.internal.Frame;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Sorts frames into a file for each set of channels and rate, since one file cannot hold two. */
final class SignalFiles implements AutoCloseable {
    private final Holdings held;
    private final Span span;
    private final int mostFiles;
    private final long mostValues;
    private final IntFunction<Path> paths;
    private final List<SignalFile> files = new ArrayList<>();

    /** The paths are asked for by number, from 0. */
    SignalFiles(Holdings held, Span span, int mostFiles, long mostValues, IntFunction<Path> paths) {
        this.held = held;
        this.span = span;
        this.mostFiles = mostFiles;
        this.mostValues = mostValues;
        this.paths = paths;
    }

    /** Returns false if it would need one file too many. */
    boolean write(Held<Frame> frame) {
        SignalFile file =
                files.stream().filter(one -> one.canHold(frame)).findFirst().orElse(null);
        if (file == null) {
            if (files.size() == mostFiles) {
                return false;
            }
            file = new SignalFile(paths.apply(files.size()), held, span, frame, mostValues);
            files.add(file);
        }
        file.write(frame);
        return true;
    }

    /** Returns how many files there are. */
    int finish() {
        files.forEach(SignalFile::finish);
        held.requireWhole();
        return files.size();
    }

    @Override
    public void close() {
        files.forEach(SignalFile::close);
    }
}
