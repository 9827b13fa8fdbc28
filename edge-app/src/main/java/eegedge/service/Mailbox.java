package eegedge.service;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** What the acquisition and processing threads share, besides the ring. Nothing in it blocks. */
final class Mailbox {
    final Queue<Notice.Placed> notices = new ConcurrentLinkedQueue<>();

    /** When the acquisition loop last went round, on System.nanoTime(). */
    volatile long heartbeatNanos;
    /** The sample period as fitted by the processing thread, or 0. */
    volatile double fittedPeriodNanos;

    /** How many samples the processing thread wants gathered before it is woken. */
    volatile int samplesPerWake = 1;

    volatile boolean processingEnded;
    volatile @Nullable Thread processingThread;

    void post(long ringPosition, Notice notice) {
        notices.add(new Notice.Placed(ringPosition, notice));
        wake();
    }

    void wake() {
        LockSupport.unpark(processingThread);
    }
}
