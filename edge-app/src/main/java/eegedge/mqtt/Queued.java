package eegedge.mqtt;

import eegedge.message.Message;

/** A message on its way to the broker. */
final class Queued {
    /** Its place among all that a spool has held, over topics, streams and restarts. */
    final long order;

    final Message message;
    final long sinceNanos;
    volatile boolean acknowledged;

    Queued(long order, Message message, long sinceNanos) {
        this.order = order;
        this.message = message;
        this.sinceNanos = sinceNanos;
    }

    int bytes() {
        return message.payload().length;
    }
}
