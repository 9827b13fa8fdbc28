package eegedge.hub.terminal.internal;

import java.util.Map;
import java.util.TreeMap;

/** The seq numbers seen of one stream and topic, kept as runs so that its size follows the holes. */
public final class SeqSet {
    /** Beyond this the oldest hole is closed for good: a message that still came for it would count as a repeat. */
    private static final int MOST_RUNS = 256;

    /** From the first seq of each run to its last. */
    private final TreeMap<Long, Long> runs = new TreeMap<>();

    private final boolean fromZero;
    private long count;
    private long stated;

    /** A subscriber that joined in mid-stream expects nothing before the first message that it sees. */
    public SeqSet(boolean fromZero) {
        this.fromZero = fromZero;
    }

    /** Returns false if it had been seen. */
    public boolean add(long seq) {
        Map.Entry<Long, Long> below = runs.floorEntry(seq);
        if (below != null && below.getValue() >= seq) {
            return false;
        }
        Long lastAbove = runs.remove(seq + 1);
        runs.put(
                below != null && below.getValue() == seq - 1 ? below.getKey() : seq,
                lastAbove == null ? seq : lastAbove);
        if (runs.size() > MOST_RUNS) {
            long first = runs.pollFirstEntry().getKey();
            runs.put(first, runs.pollFirstEntry().getValue());
        }
        count++;
        return true;
    }

    /** How many messages this seq would leave out, were it to come next. */
    long skippedBy(long seq) {
        if (runs.isEmpty()) {
            return fromZero ? seq : 0;
        }
        return Math.max(0, seq - runs.lastEntry().getValue() - 1);
    }

    /** The device says that it has delivered so many. */
    void expect(long messages) {
        stated = Math.max(stated, messages);
    }

    public long missing() {
        return runs.isEmpty()
                ? fromZero ? stated : 0
                : Math.max(stated, runs.lastEntry().getValue() + 1) - (fromZero ? 0 : runs.firstKey()) - count;
    }
}
