package eegedge.mqtt.client;

import eegedge.mqtt.client.internal.Expiry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lends one Paho client its streams and threads, so that none outlives it. Paho waits for ever for a thread that ended
 * before it was seen to run. So its reader learns nothing until all have started, which the first
 * write shows.
 */
final class Harness {
    final PahoThreads threads;

    private final Transport transport;
    private final int largestPacketBytes;
    private final CountDownLatch startedOrStopped = new CountDownLatch(1);
    private final AtomicLong messagesRead = new AtomicLong();
    private volatile Transport.@Nullable Streams streams;
    private volatile boolean leaving;
    private volatile Welcome welcome = Welcome.UNLIMITED;

    Harness(Transport transport, int largestPacketBytes, Consumer<Throwable> threadDied) {
        this.transport = transport;
        this.largestPacketBytes = largestPacketBytes;
        threads = new PahoThreads(threadDied);
    }

    String url() {
        return transport.url();
    }

    void start() throws IOException {
        streams = transport.open();
    }

    /** Whether every layer below MQTT came up. */
    boolean reachedBroker() {
        return streams != null;
    }

    List<Expiry> brokerCertificates() {
        return Objects.requireNonNull(streams).brokerCertificates();
    }

    Welcome welcome() {
        return welcome;
    }

    /** How many messages Paho has begun to read. */
    long messagesRead() {
        return messagesRead.get();
    }

    InputStream input() {
        PacketFilter packets = new PacketFilter(
                Objects.requireNonNull(streams).in(),
                largestPacketBytes,
                messagesRead::incrementAndGet,
                stated -> welcome = stated);
        return new BlockInput() {
            @Override
            int readSome(byte[] into, int offset, int length) throws IOException {
                try {
                    return packets.readSome(into, offset, length);
                } finally {
                    awaitStart();
                }
            }
        };
    }

    OutputStream output() {
        OutputStream out = Objects.requireNonNull(streams).out();
        return new OutputStream() {
            private boolean broken;

            @Override
            public void write(int single) {
                write(new byte[] {(byte) single}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                startedOrStopped.countDown();
                try {
                    if (!broken) {
                        out.write(bytes, offset, length);
                    }
                } catch (IOException e) {
                    // The reader fails too, but first reads the broker's last words, which say why.
                    broken = true;
                }
            }
        };
    }

    /** Paho calls this as it shuts down. Its threads end as their work does. */
    void stop() {
        if (!leaving) {
            transport.cut();
        }
        startedOrStopped.countDown();
        threads.shutdown();
    }

    /** Says goodbye, and waits until the broker hangs up or the transport is cut. */
    void leave(Client client) {
        leaving = true;
        client.disconnect();
        transport.awaitHangUp();
    }

    /** Any thread may call it, and it does not wait. */
    void cut() {
        transport.cut();
    }

    /** Ends all that is left of a client that was told to connect. */
    void dispose(Client client) {
        transport.cut();
        // No thread was made if Paho turned the call down at once.
        if (threads.getLargestPoolSize() > 0) {
            awaitStart();
            client.abort();
        }
        stop();
    }

    private void awaitStart() {
        try {
            startedOrStopped.await();
        } catch (InterruptedException stoppedByPaho) {
            Thread.currentThread().interrupt();
        }
    }
}
