package eegedge.mqtt.client.internal;

import eegedge.mqtt.client.Receiver;

/**
 * A receiver that keeps what it gets. Messages come in batches, and a batch is acknowledged only once {@link #commit}
 * has returned. If either method throws, the connection ends with the exception's message as its failure, and a
 * persistent session gets that batch again.
 */
public interface Store extends Receiver {
    /** Makes all that was received so far survive a crash. */
    void commit();
}
