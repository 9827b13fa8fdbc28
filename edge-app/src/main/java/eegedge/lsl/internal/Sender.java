package eegedge.lsl.internal;

import eegedge.error.DeviceException;
import eegedge.output.StreamInfo;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that calls liblsl, and the bounded queue before it. */
final class Sender implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Sender.class);
    /** A minute of blocks at the usual ten a second. It fills only while outlets are made, or the processor is starved. */
    private static final int QUEUED_ITEMS = 600;

    private static final long POLL_MILLIS = 100;
    private static final long CLOSE_WAIT_MILLIS = 2000;

    private final Lsl lsl;
    private final String name;
    private final BlockingQueue<Item> queue = new ArrayBlockingQueue<>(QUEUED_ITEMS);
    private final AtomicLong dropped = new AtomicLong();
    private final Thread thread = new Thread(this::run, "lsl");
    private volatile boolean closing;
    private volatile String problem = "";

    private @Nullable Outlets outlets;
    private @Nullable StreamInfo latest;

    /** Each names its stream, so that it can never go out under another's channels. */
    private record Item(StreamInfo stream, int samples, Predicate<Outlets> push) {}

    Sender(Lsl lsl, String name) {
        this.lsl = lsl;
        this.name = name;
        thread.setDaemon(true);
        thread.start();
    }

    /** Queues a push of this many samples. Only a stream that is not live waits for room. */
    void send(StreamInfo stream, int samples, Predicate<Outlets> push) {
        Item item = new Item(stream, samples, push);
        boolean queued = queue.offer(item);
        while (!queued && !stream.live() && thread.isAlive()) {
            LockSupport.parkNanos(1_000_000);
            queued = queue.offer(item);
        }
        if (!queued) {
            drop(item);
        }
    }

    /** The samples, windows and events that never reached liblsl. */
    long dropped() {
        return dropped.get();
    }

    /** Why there are no streams, or empty. */
    String problem() {
        return problem;
    }

    @Override
    public void close() {
        closing = true;
        try {
            thread.join(CLOSE_WAIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (!closing || !queue.isEmpty()) {
                Item item = queue.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (item != null) {
                    follow(item.stream);
                    if (outlets == null || !item.push.test(outlets)) {
                        drop(item);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            closeOutlets();
        }
    }

    private void follow(StreamInfo stream) {
        boolean known = latest != null && latest.id().equals(stream.id());
        latest = stream;
        if (known || (outlets != null && outlets.format.equals(stream.output()))) {
            return;
        }
        closeOutlets();
        try {
            outlets = new Outlets(lsl, name, stream.output(), stream.stages());
            problem = "";
            LOG.info(
                    "LSL stream {} is offered {}",
                    name,
                    lsl.loopback == null ? "to the network, unencrypted" : "on this machine");
        } catch (DeviceException e) {
            problem = String.valueOf(e.getMessage());
            LOG.warn("There are no LSL streams: {}", problem);
        }
    }

    private void drop(Item item) {
        if (item.samples > 0 && dropped.getAndAdd(item.samples) == 0) {
            LOG.warn("LSL is losing samples; lsl_dropped in health counts them");
        }
    }

    private void closeOutlets() {
        if (outlets != null) {
            outlets.close();
            outlets = null;
        }
    }
}
