package eegedge.hub.watch.internal;

import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Mark;
import eegedge.hub.messages.internal.Printable;
import eegedge.message.Topic;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Saves the first device whose frames arrive, each stream to a file of its own. */
final class Saver {
    private final Supplier<Path> names;
    private final Heralds heralds;
    private final Consumer<String> notes;
    private final Set<String> passedOver = new HashSet<>();

    private @Nullable String device;
    private @Nullable StreamFile file;
    private boolean unstored;
    private long misfits;

    Saver(Supplier<Path> names, Heralds heralds, Consumer<String> notes) {
        this.names = names;
        this.heralds = heralds;
        this.notes = note -> notes.accept(Printable.text(note, 400));
    }

    boolean hasBegun() {
        return device != null;
    }

    void accept(Incoming message) {
        if (device != null && !device.equals(message.device())) {
            if (message.topic() == Topic.FRAMES && passedOver.add(message.device())) {
                notes.accept(message.device() + ": not saved, because --save takes one device");
            }
            return;
        }
        switch (message.topic()) {
            case META -> heralds.addMeta(message);
            case FRAMES -> frame(message);
            case EVENTS -> {
                Mark mark = Mark.of(message.device(), message.body());
                if (mark != null) {
                    heralds.add(mark);
                }
            }
            default -> {}
        }
        if (file != null) {
            unstored |= annotate(file, file.nextSample());
        }
    }

    /** Puts all that was accepted on the disk. */
    void store() {
        if (unstored && file != null) {
            file.store();
        }
        unstored = false;
    }

    void finish() {
        finishFile(!heralds.outlastThisRun());
        if (misfits > 0) {
            notes.accept(misfits + " frames came out of order or in another shape, and were not saved");
        }
    }

    /** After a failure, leaves what was stored. */
    void abandon() {
        if (file != null) {
            file.close();
            notes.accept(Printable.format("%s holds the first %.1f s", file.path, file.storedSeconds()));
            file = null;
        }
    }

    private void frame(Incoming frame) {
        if (file == null || !file.continuesWith(frame) || frame.frame().leftOut() > 0) {
            finishFile(file != null && !file.stream.equals(frame.stream()));
            file = new StreamFile(names.get(), frame, heralds.metaOf(frame));
            device = frame.device();
            notes.accept(device + ": saving stream " + frame.stream() + " to " + file.path
                    + (heralds.metaOf(frame).isMissingNode()
                            ? ", with numbered channels since its meta never came"
                            : ""));
        }
        unstored = true;
        if (!file.write(frame)) {
            misfits++;
        }
    }

    /** Returns whether there was any mark. */
    private boolean annotate(StreamFile into, long beforeSample) {
        var due = heralds.takeBefore(into.device, into.stream, beforeSample);
        due.forEach(into::annotate);
        return !due.isEmpty();
    }

    private void finishFile(boolean lastOfItsStream) {
        StreamFile finished = file;
        if (finished != null) {
            if (lastOfItsStream) {
                annotate(finished, Long.MAX_VALUE);
            }
            finished.finish().forEach(notes);
            finished.close();
            file = null;
            notes.accept(Printable.format("saved %.1f s to %s", finished.storedSeconds(), finished.path));
        }
    }
}
