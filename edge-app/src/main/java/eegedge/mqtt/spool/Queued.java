package eegedge.mqtt.spool;

import eegedge.message.Message;
import eegedge.message.Topic;

/** A message on its way to the broker. */
public final class Queued {
    /** Its place among all that a spool has held, over topics, streams and restarts. */
    final long order;

    public final Message message;
    final long sinceNanos;
    public volatile boolean acknowledged;

    Queued(long order, Message message, long sinceNanos) {
        this.order = order;
        this.message = message;
        this.sinceNanos = sinceNanos;
    }

    /** The topic whose order it keeps. A meta goes with the events, which are sent first and given up last. */
    public Topic lane() {
        return laneOf(message.topic());
    }

    static Topic laneOf(Topic topic) {
        return topic == Topic.META ? Topic.EVENTS : topic;
    }

    int bytes() {
        return message.payload().length;
    }
}
