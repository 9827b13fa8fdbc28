package eegedge.mqtt.client;

import eegedge.mqtt.client.Client.Arrival;
import eegedge.mqtt.client.internal.Store;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/**
 * Brings messages to the receiver in batches, and acknowledges a batch once it is kept. The receiver runs on the
 * connection's thread, because an interrupt from Paho would close its files.
 */
final class Inbox {
    private static final int MOST_MESSAGES = 1000;
    private static final int MOST_BYTES = 1 << 20;

    private record Waiter(long messages, Runnable work) {}

    private final Receiver receiver;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>(MOST_MESSAGES);
    private final Semaphore freeBytes = new Semaphore(MOST_BYTES);
    private final Queue<Waiter> waiters = new ArrayDeque<>();
    private long messagesDelivered;

    Inbox(Receiver receiver) {
        this.receiver = receiver;
    }

    /** Waits while the inbox is full. It alone is for Paho's thread. */
    void add(Arrival message) throws InterruptedException {
        freeBytes.acquire(chargedBytes(message));
        arrivals.put(message);
    }

    /** If the receiver throws, nothing of the batch is acknowledged. */
    void deliver(Consumer<Arrival> acknowledge) {
        if (arrivals.isEmpty()) {
            return;
        }
        List<Arrival> batch = new ArrayList<>();
        arrivals.drainTo(batch);
        for (Arrival message : batch) {
            freeBytes.release(chargedBytes(message));
            receiver.received(message.topic(), message.payload(), message.retained());
        }
        if (receiver instanceof Store store) {
            store.commit();
        }
        batch.forEach(acknowledge);
        messagesDelivered += batch.size();
        runDue();
    }

    /** Runs the work once so many messages have been delivered in all. */
    void after(long messages, Runnable work) {
        waiters.add(new Waiter(messages, work));
        runDue();
    }

    private void runDue() {
        while (!waiters.isEmpty() && waiters.element().messages() <= messagesDelivered) {
            waiters.remove().work().run();
        }
    }

    private static int chargedBytes(Arrival message) {
        return Math.min(message.payload().length, MOST_BYTES);
    }
}
