package eegedge.mqtt.spool;

import eegedge.message.Message;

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

    int bytes() {
        return message.payload().length;
    }
}
