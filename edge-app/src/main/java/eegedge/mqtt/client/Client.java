package eegedge.mqtt.client;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Paho's client for one version of MQTT, good for one login. Answers come on Paho's threads, which it interrupts when
 * the connection ends. A call that fails gets no answer, and the listener hears of the end instead.
 */
interface Client {
    /** How long Paho may take to send a goodbye. */
    long GOODBYE_MILLIS = 500;

    @SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
    record Arrival(String topic, byte[] payload, boolean retained, int id, int qos) {}

    interface Listener {
        void loggedIn();

        void arrived(Arrival message) throws InterruptedException;

        /** The first call has the cause. A broker's "no" is a {@link Refusal}. */
        void ended(Throwable cause);
    }

    void connect();

    /** The answer is MQTT 5's reason code, which in 3.1.1 is always 0. */
    void publish(String topic, byte[] payload, boolean retained, IntConsumer answered);

    void subscribe(List<String> filters, int qos, Consumer<Boolean> granted);

    void unsubscribe(List<String> filters);

    void acknowledge(Arrival message);

    /** Returns once the goodbye is written, behind the acknowledgements. */
    void disconnect();

    /** Ends Paho's work without a goodbye. */
    void abort();
}
