package eegedge.mqtt.spool;

import eegedge.message.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the fact of a loss over a crash, from before the messages are deleted until the event that names them is safe.
 * A note is an empty file, which a full disk still takes: CAUSE+TOPIC+STREAM+FIRST+LAST+FROM+SAMPLES.v1.dropped.
 */
final class DropNotes {
    private static final Logger LOG = LoggerFactory.getLogger(DropNotes.class);
    private static final String SUFFIX = ".v" + SpoolRecord.VERSION + ".dropped";
    private static final Pattern NAME = Pattern.compile("(\\w+)\\+(.+)" + Pattern.quote(SUFFIX));

    private record Note(DroppedRun run, long untilOrder) {}

    private final SpoolFolder folder;
    private final List<DroppedRun> unreported = new ArrayList<>();
    private final Deque<Note> reported = new ArrayDeque<>();
    private final Deque<Note> inFlight = new ArrayDeque<>();
    private boolean warned;

    /** Hands the notes of an earlier run to the losses. */
    DropNotes(SpoolFolder folder, Losses losses) throws IOException {
        this.folder = folder;
        for (Path file : folder.files(SUFFIX)) {
            Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
            DroppedRun run = name.matches() ? DroppedRun.named(name.group(1), name.group(2)) : null;
            if (run != null) {
                unreported.add(run);
            }
        }
        unreported.sort(Comparator.comparingLong(DroppedRun::firstSeq));
        unreported.forEach(losses::dropped);
    }

    /** Notes messages that are being given up. */
    void add(List<DroppedRun> runs) {
        write(runs);
        unreported.addAll(runs);
    }

    /** Notes sent messages that are losing their copy on disk. Only a crash before their acknowledgement loses them. */
    void addInFlight(List<DroppedRun> runs, long lastOrder) {
        write(runs);
        runs.forEach(run -> inFlight.add(new Note(run, lastOrder)));
    }

    /** Every message noted as in flight has been acknowledged, or is among these, which are given up. */
    void replaceInFlight(List<DroppedRun> runs) {
        add(runs);
        inFlight.stream().map(Note::run).filter(run -> !runs.contains(run)).forEach(this::delete);
        inFlight.clear();
    }

    /** Leaves these for the next run to report, in place of the notes that they include. */
    void bequeath(List<DroppedRun> allUnreported) {
        List<DroppedRun> included = new ArrayList<>(unreported);
        included.removeAll(allUnreported);
        if (write(allUnreported)) {
            included.forEach(this::delete);
        }
    }

    /** All that was noted so far is named by events up to this order. */
    void reportedBy(long eventOrder) {
        unreported.forEach(run -> reported.add(new Note(run, eventOrder)));
        unreported.clear();
    }

    void syncedUpTo(long order) {
        deleteUpTo(reported, order);
    }

    /** Lanes overtake each other, so a message speaks only for its own. */
    void acknowledged(Queued queued) {
        if (queued.lane() == Topic.EVENTS) {
            deleteUpTo(reported, queued.order);
        }
        for (Iterator<Note> notes = inFlight.iterator(); notes.hasNext(); ) {
            Note note = notes.next();
            if (Queued.laneOf(note.run().topic()) == queued.lane() && note.untilOrder() <= queued.order) {
                notes.remove();
                delete(note.run());
            }
        }
    }

    private void deleteUpTo(Deque<Note> notes, long order) {
        while (!notes.isEmpty() && notes.getFirst().untilOrder() <= order) {
            delete(notes.removeFirst().run());
        }
    }

    /** Returns whether it could. If not, only a crash before the events are safe makes it matter. */
    private boolean write(List<DroppedRun> runs) {
        try {
            for (DroppedRun run : runs) {
                Files.write(fileOf(run), new byte[0]);
            }
            if (!runs.isEmpty()) {
                folder.sync();
            }
            return true;
        } catch (IOException e) {
            warn(e);
            return false;
        }
    }

    private void delete(DroppedRun run) {
        try {
            Files.deleteIfExists(fileOf(run));
        } catch (IOException e) {
            warn(e);
        }
    }

    private Path fileOf(DroppedRun run) {
        return folder.path.resolve(run.cause() + "+" + run.name() + SUFFIX);
    }

    private void warn(IOException cause) {
        if (!warned) {
            LOG.warn("The spool cannot keep its notes of dropped messages ({}). Check the disk", cause.getMessage());
        }
        warned = true;
    }
}
