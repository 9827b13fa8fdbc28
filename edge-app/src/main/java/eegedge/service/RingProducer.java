package eegedge.service;

import eegedge.frontend.MonotonicClock;
import eegedge.frontend.SampleRing;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The acquisition thread's end of one stream: numbers the samples, counts the lost ones, and fills the ring. */
final class RingProducer implements SampleSink {
    private static final double RING_SECONDS = 8;
    /** Keeps the ring of a 256-channel, 32 kHz replay small. Real hardware stays below it. */
    private static final int MOST_RING_VALUES = 1 << 18;

    private static final long FULL_RING_WAIT_NANOS = 1_000_000;

    final StreamFormat format;
    private final Mailbox mailbox;
    private final SampleRing ring;
    private final boolean live;
    private final long limitIndex;
    private long nextIndex;
    private long nextNanos;
    private boolean interrupted;
    private @Nullable String gapCause;

    /** The stream ends after {@code durationSeconds} unless that is 0. */
    RingProducer(StreamFormat format, Mailbox mailbox, MonotonicClock clock, double durationSeconds) {
        this.format = format;
        this.mailbox = mailbox;
        ring = new SampleRing(format.channelCount(), ringSamples(format));
        live = clock == MonotonicClock.SYSTEM;
        limitIndex = durationSeconds == 0 ? Long.MAX_VALUE : Math.max(1, Math.round(durationSeconds * format.rateHz()));
        nextNanos = clock.nanos();
        mailbox.post(0, new Notice.Begin(format, ring, nextNanos, clock.originNanos()));
    }

    static int ringSamples(StreamFormat format) {
        return Math.min(format.samplesIn(RING_SECONDS), MOST_RING_VALUES / format.channelCount());
    }

    @Override
    public void sample(int[] counts, int[] flags, long nanos) {
        countInterruption(nanos);
        interrupted = false;
        if (complete()) {
            return;
        }
        boolean kept = ring.offer(nextIndex, nanos, counts, flags, gapCause);
        while (!kept && !live && !mailbox.processingEnded) {
            mailbox.wake();
            LockSupport.parkNanos(FULL_RING_WAIT_NANOS);
            kept = ring.offer(nextIndex, nanos, counts, flags, gapCause);
        }
        gapCause = kept ? null : "overload";
        nextNanos = nanos + Math.round(periodNanos());
        if (++nextIndex % mailbox.samplesPerWake == 0) {
            mailbox.wake();
        }
    }

    @Override
    public void lost(long samples, String cause) {
        // During an interruption the timestamps count everything, these samples included.
        if (!interrupted) {
            skip(samples, cause);
        }
    }

    @Override
    public void annotation(String text) {
        if (!complete()) {
            post(new Notice.Marker(nextIndex, text, new CompletableFuture<>()));
        }
    }

    /** The front end's run has ended. The samples due before the next one comes are a gap with this cause. */
    void interrupt(String cause) {
        if (!interrupted || gapCause == null) {
            gapCause = cause;
        }
        interrupted = true;
    }

    /** Counts the samples that were due by now, if the run is interrupted. */
    void countInterruption(long nowNanos) {
        if (interrupted && gapCause != null) {
            skip(Math.round((nowNanos - nextNanos) / periodNanos()), gapCause);
        }
    }

    long nextIndex() {
        return nextIndex;
    }

    boolean complete() {
        return nextIndex >= limitIndex;
    }

    void post(Notice notice) {
        mailbox.post(ring.writtenPosition(), notice);
    }

    void end(long nowNanos, boolean ofFile) {
        countInterruption(nowNanos);
        post(new Notice.End(nextIndex, gapCause, ofFile));
    }

    private void skip(long samples, String cause) {
        if (samples > 0) {
            nextIndex += Math.min(samples, limitIndex - nextIndex);
            nextNanos += Math.round(samples * periodNanos());
            gapCause = cause;
        }
    }

    private double periodNanos() {
        double fitted = mailbox.fittedPeriodNanos;
        return fitted > 0 ? fitted : 1e9 / format.rateHz();
    }
}
