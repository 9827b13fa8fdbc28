package eegedge.mqtt.client;

/** Takes incoming messages, one at a time, on the connection's thread. */
public interface Receiver {
    /** A retained message is one that the broker had stored, and sent because of a subscription. */
    void received(String topic, byte[] payload, boolean retained);
}
