package eegedge.hub.terminal.internal;

import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.messages.internal.Printable;
import eegedge.message.Topic;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts a subscriber's messages by device, and sets aside duplicates and malformed ones. Callers lock around it. */
public final class Ledger {
    private static final int MOST_DEVICES = 20_000;
    private static final int LONGEST_NOTE = 400;
    private static final int MALFORMED_TOLD_ONE_BY_ONE = 20;

    private final boolean shared;
    private final Consumer<String> notes;
    private final Map<String, DeviceLog> devices = new TreeMap<>();
    private long malformed;

    /** The notes are single lines, safe to print. */
    public Ledger(boolean shared, Consumer<String> notes) {
        this.shared = shared;
        this.notes = note -> notes.accept(Printable.text(note, LONGEST_NOTE));
    }

    /** Returns the message if it is sound and new. */
    @Nullable
    public Incoming accept(String topicName, byte[] payload) {
        String[] levels = topicName.split("/", -1);
        Topic topic = Topic.labelled(levels[levels.length - 1]);
        // An empty message only clears a retained one.
        if (topic == null || levels.length < 3 || payload.length == 0) {
            return null;
        }
        Incoming message;
        try {
            message = Incoming.parse(levels[levels.length - 2], topic, payload);
        } catch (IllegalArgumentException e) {
            ignore(topicName, String.valueOf(e.getMessage()));
            return null;
        }
        if (devices.size() >= MOST_DEVICES && !devices.containsKey(message.device())) {
            ignore(topicName, "one watch follows " + MOST_DEVICES + " devices at most");
            return null;
        }
        DeviceLog device = devices.computeIfAbsent(message.device(), name -> new DeviceLog(name, shared, notes));
        return device.accept(message) ? message : null;
    }

    public Collection<DeviceLog> devices() {
        return devices.values();
    }

    public long malformed() {
        return malformed;
    }

    public boolean shared() {
        return shared;
    }

    public Counts total() {
        Counts total = new Counts();
        devices.values().forEach(device -> total.add(device.counts));
        return total;
    }

    private void ignore(String topicName, String reason) {
        malformed++;
        if (malformed <= MALFORMED_TOLD_ONE_BY_ONE || Long.bitCount(malformed) == 1) {
            notes.accept("ignored malformed message " + malformed + ", on " + Printable.text(topicName, 160) + ": "
                    + reason);
        }
    }
}
