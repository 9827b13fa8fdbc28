package eegedge.mqtt.client;

import eegedge.frontend.MonotonicClock;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Lets messages out in order, no faster than the cap and no more at once than the broker allows, beyond which Paho
 * throws. Any thread may call it, and sends what is due itself, which spares a hand-off for each message.
 */
final class Window {
    /** Far more than a device sends at once, and far fewer than there are packet ids. */
    static final int MOST_UNANSWERED = 4096;

    private final ScheduledExecutorService thread;
    private final MonotonicClock clock;
    private final long spacingNanos;
    private final Queue<Runnable> unsent = new ArrayDeque<>();
    private int quota;
    private long dueNanos;
    private boolean wakeUpSet;

    Window(ScheduledExecutorService thread, int receiveMaximum, int mostPerSecond, MonotonicClock clock) {
        this.thread = thread;
        this.clock = clock;
        quota = Math.min(receiveMaximum, MOST_UNANSWERED);
        spacingNanos = mostPerSecond == 0 ? 0 : TimeUnit.SECONDS.toNanos(1) / mostPerSecond;
        dueNanos = clock.nanos();
    }

    synchronized void add(Runnable send) {
        unsent.add(send);
        sendDue();
    }

    synchronized void answered() {
        quota++;
        sendDue();
    }

    private void sendDue() {
        while (quota > 0 && !unsent.isEmpty() && !wakeUpSet) {
            long nowNanos = clock.nanos();
            if (dueNanos - nowNanos > 0) {
                wakeUpSet = true;
                var unused = thread.schedule(this::wakeUp, dueNanos - nowNanos, TimeUnit.NANOSECONDS);
                return;
            }
            dueNanos = nowNanos + spacingNanos;
            quota--;
            unsent.remove().run();
        }
    }

    private synchronized void wakeUp() {
        wakeUpSet = false;
        sendDue();
    }
}
