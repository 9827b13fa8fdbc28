package eegedge.mqtt.spool;

import eegedge.message.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The backlog on disk. Frames, features and events have files of their own, so that frames can be dropped first
 * and sent last. One thread uses it.
 */
final class Spool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final long LARGEST_SEGMENT_BYTES = 1_000_000;
    /** The cap costs at most this share of the spool at a time. */
    private static final int SEGMENTS_AT_LEAST = 32;

    /** In the order in which they are given up. */
    static final List<Topic> LANES = List.of(Topic.FRAMES, Topic.FEATURES, Topic.EVENTS);

    private final List<Lane> lanes = new ArrayList<>();

    final DropNotes notes;

    private final SpoolFolder folder;
    private final long capBytes;
    private final String brokerUrl;
    private final Losses losses;
    private final Tally waiting = new Tally();
    private long sizeBytes;
    private List<Long> cursorOrders = List.of();
    private boolean namesUnsynced;
    private String shortage = Losses.CAP;

    Spool(SpoolFolder folder, long capBytes, String brokerUrl, Losses losses) throws IOException {
        this.folder = folder;
        this.capBytes = capBytes;
        this.brokerUrl = brokerUrl;
        this.losses = losses;
        notes = new DropNotes(folder, losses);
        SpoolFolder.Cursor cursor = folder.readCursor();
        Map<String, SegmentIndex> unclaimed = SegmentIndex.readAll(folder);
        for (Topic topic : LANES) {
            lanes.add(new Lane(topic, cursor.orders().get(lanes.size())));
            recover(laneOf(topic), unclaimed);
        }
        for (SegmentIndex ofMissingFile : unclaimed.values()) {
            losses.damaged(Queued.laneOf(ofMissingFile.owed().get(0).topic()).label, ofMissingFile.segmentBytes());
            giveUp(ofMissingFile.owed());
            ofMissingFile.delete();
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
        return lanes.stream().mapToLong(Lane::lastOrder).max().orElseThrow();
    }

    boolean hasUntaken() {
        return sizeBytes > 0 && lanes.stream().anyMatch(Lane::hasUntaken);
    }

    boolean hasUntaken(Topic lane) {
        return laneOf(lane).hasUntaken();
    }

    /**
     * Stores a message, dropping what matters less to make room, or else the message itself.
     *
     * @param inFlight what the sender has taken and still holds
     */
    void append(Queued queued, Collection<Queued> inFlight) throws IOException {
        byte[] record = SpoolRecord.encode(queued);
        Lane lane = laneOf(queued.lane());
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
                if (queued.order > lane.takenOrder) {
                    losses.dropped(queued.message, shortage);
                } else {
                    noteInFlight(List.of(queued));
                }
                return;
            }
        }
    }

    /** The lane's oldest message not taken yet, or null. */
    @Nullable
    Queued take(Topic lane) {
        return laneOf(lane).take(hole -> giveUp(List.of(hole)));
    }

    /** Notes that the sender took a message from memory, in case it is stored later. */
    void takenElsewhere(Queued queued) {
        laneOf(queued.lane()).takenOrder = queued.order;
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
            segment.index.remove(queued.message);
            waiting.remove(queued);
        }
    }

    /** Deletes a lane's files that hold only taken messages from before this order. */
    void releaseBefore(Topic topic, long order) throws IOException {
        Lane lane = laneOf(topic);
        lane.settledOrder = Math.min(lane.takenOrder, order - 1);
        while (!lane.segments.isEmpty() && lane.segments.getFirst().holdsNothingAfter(lane.settledOrder)) {
            discard(lane.segments.removeFirst());
        }
        if (sizeBytes == 0 && !cursorOrders.isEmpty()) {
            cursorOrders = List.of();
            folder.deleteCursor();
        }
    }

    /** Makes what was appended survive a power cut. */
    void sync() throws IOException {
        for (Lane lane : lanes) {
            if (!lane.segments.isEmpty()) {
                lane.segments.getLast().sync();
            }
        }
        if (namesUnsynced) {
            namesUnsynced = false;
            folder.sync();
        }
    }

    /** Notes how far the broker has got, so that a restart repeats little. */
    void saveCursor() throws IOException {
        if (sizeBytes == 0) {
            return;
        }
        List<Long> orders = lanes.stream().map(lane -> lane.settledOrder).toList();
        if (!orders.equals(cursorOrders)) {
            cursorOrders = orders;
            folder.writeCursor(new SpoolFolder.Cursor(orders, brokerUrl));
            lanes.stream().flatMap(lane -> lane.segments.stream().limit(1)).forEach(oldest -> oldest.index.save());
        }
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            sync();
            for (Lane lane : lanes) {
                for (Segment segment : lane.segments) {
                    segment.index.save();
                    segment.close();
                }
            }
            saveCursor();
            if (sizeBytes == 0) {
                folder.deleteCursor();
            }
        }
    }

    private void recover(Lane lane, Map<String, SegmentIndex> unclaimed) throws IOException {
        folder.files(Segment.ANY_SUFFIX).stream()
                .map(Spool::nameOf)
                .filter(name -> name.matches() && name.group(1).equals(lane.topic.label))
                .map(name -> Segment.recover(
                        folder.path.resolve(name.group()),
                        name,
                        unclaimed,
                        lane.takenOrder,
                        bytes -> losses.damaged(lane.topic.label, bytes)))
                .sorted(Comparator.comparingLong(segment -> segment.firstOrder))
                .forEach(lane.segments::add);
        for (Segment segment : List.copyOf(lane.segments)) {
            sizeBytes += segment.sizeBytes();
            waiting.add(segment.waiting);
            if (segment.waiting.messages == 0) {
                lane.segments.remove(segment);
                discard(segment);
            }
        }
    }

    private static Matcher nameOf(Path file) {
        return Segment.NAME.matcher(String.valueOf(file.getFileName()));
    }

    private void write(Lane lane, Queued queued, byte[] record) throws IOException {
        Segment segment = lane.segments.peekLast();
        if (segment != null
                && segment.isGrowing()
                && segment.sizeBytes() >= Math.min(LARGEST_SEGMENT_BYTES, capBytes / SEGMENTS_AT_LEAST)) {
            segment.seal();
        }
        if (segment != null && segment.isGrowing()) {
            segment.append(queued, record);
        } else {
            segment = Segment.create(
                    folder.path, lane.topic.label, queued.order, bytes -> losses.damaged(lane.topic.label, bytes));
            try {
                segment.append(queued, record);
            } catch (IOException e) {
                segment.delete();
                throw e;
            }
            lane.segments.add(segment);
            namesUnsynced = true;
        }
        sizeBytes += record.length;
        waiting.add(queued);
    }

    private boolean dropOldestUpTo(Lane limit, Collection<Queued> inFlight) throws IOException {
        for (Lane lane : lanes.subList(0, lanes.indexOf(limit) + 1)) {
            Segment oldest = lane.segments.peekFirst();
            if (oldest != null) {
                List<Queued> taken = inFlight.stream()
                        .filter(queued -> segmentOf(queued) == oldest)
                        .toList();
                taken.forEach(queued -> oldest.index.remove(queued.message));
                noteInFlight(
                        taken.stream().filter(queued -> !queued.acknowledged).toList());
                List<DroppedRun> runs = new ArrayList<>();
                oldest.forEachAfter(lane.takenOrder, queued -> {
                    DroppedRun.of(queued.message, shortage).addTo(runs);
                    oldest.index.remove(queued.message);
                });
                giveUp(runs);
                discard(lane.evict());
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

    private void giveUp(List<DroppedRun> runs) {
        runs.forEach(losses::dropped);
        notes.add(runs);
    }

    /** What its index still lists could not be read. */
    private void discard(Segment segment) throws IOException {
        giveUp(segment.index.owed());
        sizeBytes -= segment.sizeBytes();
        waiting.remove(segment.waiting);
        segment.delete();
    }

    private @Nullable Segment segmentOf(Queued queued) {
        return laneOf(queued.lane()).segmentOf(queued);
    }

    private Lane laneOf(Topic topic) {
        return lanes.get(LANES.indexOf(topic));
    }
}
