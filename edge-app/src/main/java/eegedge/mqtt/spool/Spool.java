package eegedge.mqtt.spool;

import eegedge.message.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The backlog on disk. Frames, features and events have files of their own, so that frames can be dropped first;
 * reading merges them back into their order. One thread uses it.
 */
final class Spool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final long LARGEST_SEGMENT_BYTES = 1_000_000;
    /** The cap costs at most this share of the spool at a time. */
    private static final int SEGMENTS_AT_LEAST = 32;

    private record Lane(String name, Deque<Segment> segments) {
        Lane(Topic topic) {
            this(topic.label, new ArrayDeque<>());
        }
    }

    /** In the order in which they are given up. */
    private final List<Lane> lanes = List.of(new Lane(Topic.FRAMES), new Lane(Topic.FEATURES), new Lane(Topic.EVENTS));

    final DropNotes notes;

    private final SpoolFolder folder;
    private final long capBytes;
    private final String brokerUrl;
    private final Losses losses;
    private final Tally waiting = new Tally();
    private long sizeBytes;
    /** Messages up to here have been handed to the sender, which keeps them until they are acknowledged. */
    private long takenOrder;

    private long settledOrder;
    private long cursorOrder = -1;
    private boolean namesUnsynced;
    private String shortage = Losses.CAP;

    Spool(SpoolFolder folder, long capBytes, String brokerUrl, Losses losses) throws IOException {
        this.folder = folder;
        this.capBytes = capBytes;
        this.brokerUrl = brokerUrl;
        this.losses = losses;
        notes = new DropNotes(folder, losses);
        SpoolFolder.Cursor cursor = folder.readCursor();
        takenOrder = cursor.order();
        for (Lane lane : lanes) {
            recover(lane);
        }
        if (waiting.messages > 0) {
            boolean redirected =
                    !cursor.brokerUrl().isEmpty() && !cursor.brokerUrl().equals(brokerUrl);
            LOG.warn(
                    "{} messages ({} s of signal) from an earlier run wait in {}{}; they go to {} first",
                    waiting.messages,
                    waiting.signalMicros / 1_000_000,
                    folder.path,
                    redirected ? ", spooled for " + cursor.brokerUrl() : "",
                    brokerUrl);
        }
        if (folder.files(Segment.ANY_SUFFIX).stream()
                .anyMatch(file -> !nameOf(file).matches())) {
            LOG.warn(
                    "{} holds files of another spool format; they are kept for the version that wrote them",
                    folder.path);
        }
    }

    Tally waiting() {
        return waiting;
    }

    long sizeBytes() {
        return sizeBytes;
    }

    /** No message that it holds or has held comes later than this. */
    long lastOrder() {
        long last = takenOrder;
        for (Lane lane : lanes) {
            for (var newestFirst = lane.segments().descendingIterator(); newestFirst.hasNext(); ) {
                Segment segment = newestFirst.next();
                last = Math.max(last, segment.lastOrder());
                if (segment.lastOrder() >= segment.firstOrder) {
                    break;
                }
            }
        }
        return last;
    }

    boolean hasUntaken() {
        return sizeBytes > 0 && lastOrder() > takenOrder;
    }

    /**
     * Stores a message, dropping what matters less to make room, or else the message itself.
     *
     * @param inFlight what the sender has taken and still holds
     */
    void append(Queued queued, Collection<Queued> inFlight) throws IOException {
        byte[] record = SpoolRecord.encode(queued);
        Lane lane = laneOf(queued);
        while (true) {
            try {
                if (sizeBytes + record.length <= capBytes) {
                    write(lane, queued, record);
                    return;
                }
                shortage = Losses.CAP;
            } catch (IOException e) {
                if (sizeBytes == 0 || !folder.isDiskFull(e)) {
                    throw e;
                }
                shortage = Losses.DISK_FULL;
            }
            if (!dropOldestUpTo(lane, inFlight)) {
                if (queued.order > takenOrder) {
                    losses.dropped(queued.message, shortage);
                } else {
                    noteInFlight(List.of(queued));
                }
                return;
            }
        }
    }

    /** The oldest message not taken yet, or null. */
    @Nullable
    Queued take() {
        Queued oldest = null;
        for (Lane lane : lanes) {
            Queued first = firstUntaken(lane);
            if (first != null && (oldest == null || first.order < oldest.order)) {
                oldest = first;
            }
        }
        if (oldest != null) {
            takenOrder = oldest.order;
        }
        return oldest;
    }

    /** Notes that the sender took a message from memory, in case it is stored later. */
    void takenElsewhere(Queued queued) {
        takenOrder = queued.order;
    }

    boolean holds(Queued queued) {
        return segmentOf(queued) != null;
    }

    /** Gives up messages that were taken, and whose files have since gone to make room. */
    void dropTaken(List<Queued> messages) {
        List<DroppedRun> runs = DroppedRun.of(messages, shortage);
        runs.forEach(losses::dropped);
        notes.replaceInFlight(runs);
    }

    void acknowledged(Queued queued) {
        Segment segment = segmentOf(queued);
        if (segment != null) {
            segment.waiting.remove(queued);
            waiting.remove(queued);
        }
    }

    /** Deletes the files that hold only taken messages from before this order. */
    void releaseBefore(long order) throws IOException {
        settledOrder = Math.min(takenOrder, order - 1);
        for (Lane lane : lanes) {
            while (!lane.segments().isEmpty() && lane.segments().getFirst().lastOrder() <= settledOrder) {
                discard(lane.segments().removeFirst());
            }
        }
        if (sizeBytes == 0 && cursorOrder >= 0) {
            cursorOrder = -1;
            folder.deleteCursor();
        }
    }

    /** Makes what was appended survive a power cut. */
    void sync() throws IOException {
        for (Lane lane : lanes) {
            if (!lane.segments().isEmpty()) {
                lane.segments().getLast().sync();
            }
        }
        if (namesUnsynced) {
            namesUnsynced = false;
            folder.sync();
        }
    }

    /** Notes how far the broker has got, so that a restart repeats little. */
    void saveCursor() throws IOException {
        if (sizeBytes > 0 && settledOrder != cursorOrder) {
            cursorOrder = settledOrder;
            folder.writeCursor(new SpoolFolder.Cursor(settledOrder, brokerUrl));
        }
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            sync();
            for (Lane lane : lanes) {
                for (Segment segment : lane.segments()) {
                    segment.close();
                }
            }
            saveCursor();
            if (sizeBytes == 0) {
                folder.deleteCursor();
            }
        }
    }

    private void recover(Lane lane) throws IOException {
        folder.files(Segment.ANY_SUFFIX).stream()
                .map(Spool::nameOf)
                .filter(name -> name.matches() && name.group(1).equals(lane.name()))
                .map(name -> Segment.recover(
                        folder.path.resolve(name.group()),
                        name,
                        takenOrder,
                        bytes -> losses.damaged(lane.name(), bytes)))
                .sorted(Comparator.comparingLong(segment -> segment.firstOrder))
                .forEach(lane.segments()::add);
        for (Segment segment : List.copyOf(lane.segments())) {
            sizeBytes += segment.sizeBytes();
            waiting.add(segment.waiting);
            if (segment.waiting.messages == 0) {
                lane.segments().remove(segment);
                discard(segment);
            }
        }
        settledOrder = takenOrder;
    }

    private static Matcher nameOf(Path file) {
        return Segment.NAME.matcher(String.valueOf(file.getFileName()));
    }

    private void write(Lane lane, Queued queued, byte[] record) throws IOException {
        Segment segment = lane.segments().peekLast();
        if (segment != null
                && segment.isGrowing()
                && segment.sizeBytes() >= Math.min(LARGEST_SEGMENT_BYTES, capBytes / SEGMENTS_AT_LEAST)) {
            segment.seal();
        }
        if (segment != null && segment.isGrowing()) {
            segment.append(queued, record);
        } else {
            segment =
                    Segment.create(folder.path, lane.name(), queued.order, bytes -> losses.damaged(lane.name(), bytes));
            try {
                segment.append(queued, record);
            } catch (IOException e) {
                segment.delete();
                throw e;
            }
            lane.segments().add(segment);
            namesUnsynced = true;
        }
        sizeBytes += record.length;
        waiting.add(queued);
    }

    private boolean dropOldestUpTo(Lane limit, Collection<Queued> inFlight) throws IOException {
        for (Lane lane : lanes.subList(0, lanes.indexOf(limit) + 1)) {
            Segment oldest = lane.segments().peekFirst();
            if (oldest != null) {
                noteInFlight(inFlight.stream()
                        .filter(queued -> !queued.acknowledged && segmentOf(queued) == oldest)
                        .toList());
                List<DroppedRun> runs = new ArrayList<>();
                oldest.forEachAfter(
                        takenOrder,
                        queued -> DroppedRun.of(queued.message, shortage).addTo(runs));
                runs.forEach(losses::dropped);
                notes.add(runs);
                discard(lane.segments().removeFirst());
                return true;
            }
        }
        return false;
    }

    private void noteInFlight(List<Queued> messages) {
        if (!messages.isEmpty()) {
            notes.addInFlight(DroppedRun.of(messages, shortage), messages.get(messages.size() - 1).order);
        }
    }

    private void discard(Segment segment) throws IOException {
        sizeBytes -= segment.sizeBytes();
        waiting.remove(segment.waiting);
        segment.delete();
    }

    private @Nullable Queued firstUntaken(Lane lane) {
        for (Segment segment : lane.segments()) {
            Queued first = segment.firstAfter(takenOrder);
            if (first != null) {
                return first;
            }
        }
        return null;
    }

    private @Nullable Segment segmentOf(Queued queued) {
        for (Segment segment : laneOf(queued).segments()) {
            if (queued.order <= segment.lastOrder()) {
                return queued.order >= segment.firstOrder ? segment : null;
            }
        }
        return null;
    }

    private Lane laneOf(Queued queued) {
        return lanes.get(
                switch (queued.message.topic()) {
                    case FRAMES -> 0;
                    case FEATURES -> 1;
                    default -> 2;
                });
    }
}
