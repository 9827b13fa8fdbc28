package eegedge.hub;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import eegedge.error.InputException;
import eegedge.recording.OutputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Saves the first device whose frames arrive. Each further stream goes to NAME-2.bdf, NAME-3.bdf and so on. */
final class Saver {
    private static final Pattern NAME = Pattern.compile("(?is)(.+)(\\.(?:bdf|edf|csv))");
    private static final int MOST_REMEMBERED = 1024;

    private final Path first;
    private final Matcher name;
    private final Consumer<String> notes;
    private final Deque<Incoming> metas = new ArrayDeque<>();
    /** Events run ahead of the frames, which the stages delay. */
    private final Deque<Incoming> earlyEvents = new ArrayDeque<>();

    private @Nullable String device;
    private @Nullable StreamFile file;
    private long misfits;

    Saver(Path path, Consumer<String> notes) {
        first = path;
        this.notes = note -> notes.accept(Printable.text(note, 400));
        name = NAME.matcher(String.valueOf(path.getFileName()));
        if (!name.matches()) {
            throw new InputException("cannot tell what to write to " + path + "; end its name in .bdf, .edf or .csv");
        }
        if (Files.isRegularFile(path) && path.toFile().length() > 0) {
            throw new InputException(path + " exists, and a recording is never overwritten; choose another name");
        }
        OutputFile.create(path).close();
    }

    void accept(Incoming message) {
        if (device != null && !device.equals(message.device())) {
            return;
        }
        switch (message.topic()) {
            case META -> remember(metas, message);
            case FRAMES -> frame(message);
            case EVENTS -> {
                if (file != null && file.stream.equals(message.stream())) {
                    file.annotate(message);
                } else {
                    remember(earlyEvents, message);
                }
            }
            default -> {}
        }
    }

    void finish() {
        finishFile();
        if (device == null) {
            notes.accept("no frames arrived, so " + first + " was not written");
        } else if (misfits > 0) {
            notes.accept(misfits + " frames came out of order or in another shape, and were not saved");
        }
    }

    private void frame(Incoming frame) {
        if (file == null || !file.continuesWith(frame)) {
            finishFile();
            file = new StreamFile(device == null ? first : unusedName(), frame, metaOf(frame));
            device = frame.device();
            notes.accept(device + ": saving stream " + frame.stream() + " to " + file.path);
            earlyEvents.stream().filter(event -> event.device().equals(device)).forEach(file::annotate);
            earlyEvents.removeIf(event -> event.stream().equals(frame.stream()));
        }
        if (!file.write(frame)) {
            misfits++;
        }
    }

    private void finishFile() {
        try (StreamFile finished = file) {
            file = null;
            if (finished != null) {
                finished.finish().forEach(notes);
                notes.accept(Printable.format("saved %.1f s to %s", finished.seconds(), finished.path));
            }
        }
    }

    private JsonNode metaOf(Incoming frame) {
        return metas.stream()
                .filter(meta ->
                        meta.device().equals(frame.device()) && meta.stream().equals(frame.stream()))
                .map(Incoming::body)
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    private Path unusedName() {
        for (int number = 2; ; number++) {
            Path path = first.resolveSibling(name.group(1) + "-" + number + name.group(2));
            if (!Files.exists(path)) {
                return path;
            }
        }
    }

    private static void remember(Deque<Incoming> recent, Incoming message) {
        recent.add(message);
        if (recent.size() > MOST_REMEMBERED) {
            recent.removeFirst();
        }
    }
}
