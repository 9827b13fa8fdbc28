package eegedge.mqtt.spool;

import eegedge.message.Message;
import eegedge.message.Topic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The spool's files for one topic, oldest first, and how far the sender has got in them. */
final class Lane {
    final Topic topic;
    final Deque<Segment> segments = new ArrayDeque<>();
    /** Messages up to here have been handed to the sender, which keeps them until they are acknowledged. */
    long takenOrder;

    long settledOrder;
    /** The message last taken, if its file has no index. */
    private @Nullable Message unindexed;

    Lane(Topic topic, long settledOrder) {
        this.topic = topic;
        this.settledOrder = settledOrder;
        takenOrder = settledOrder;
    }

    /** No message that it holds or has held comes later than this. */
    long lastOrder() {
        for (var newestFirst = segments.descendingIterator(); newestFirst.hasNext(); ) {
            Segment segment = newestFirst.next();
            if (segment.lastOrder() >= segment.firstOrder) {
                return Math.max(takenOrder, segment.lastOrder());
            }
        }
        return takenOrder;
    }

    boolean hasUntaken() {
        return lastOrder() > takenOrder;
    }

    /** The oldest message not taken yet, or null. In files without an index, only a hole in seq can name a loss. */
    @Nullable
    Queued take(Consumer<DroppedRun> lost) {
        for (Segment segment : segments) {
            Queued first = segment.firstAfter(takenOrder);
            if (first != null) {
                DroppedRun hole = unindexed == null ? null : DroppedRun.between(unindexed, first.message);
                if (hole != null) {
                    lost.accept(hole);
                }
                unindexed = segment.hasIndex() ? null : first.message;
                takenOrder = first.order;
                return first;
            }
        }
        return null;
    }

    /** Takes the oldest file out. The hole that it leaves is for the caller to name. */
    Segment evict() {
        unindexed = null;
        return segments.removeFirst();
    }

    @Nullable
    Segment segmentOf(Queued queued) {
        for (Segment segment : segments) {
            if (queued.order <= segment.lastOrder()) {
                return queued.order >= segment.firstOrder ? segment : null;
            }
        }
        return null;
    }
}
