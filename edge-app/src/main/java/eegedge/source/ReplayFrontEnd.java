package eegedge.source;

import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import eegedge.source.RecordingCursor.Step;

/** Plays a recording's own samples, gaps and annotations at the pace of a clock. */
final class ReplayFrontEnd implements FrontEnd {
    private static final double SECONDS_PER_READ = 0.02;

    private final RecordingCursor cursor;
    private final MonotonicClock clock;
    private final int stepsPerRead;
    private final double periodNanos;
    private long originNanos;

    ReplayFrontEnd(RecordingCursor cursor, MonotonicClock clock) {
        this.cursor = cursor;
        this.clock = clock;
        stepsPerRead = cursor.format().samplesIn(SECONDS_PER_READ);
        periodNanos = 1e9 / cursor.format().rateHz();
    }

    @Override
    public StreamFormat open() {
        return cursor.format();
    }

    @Override
    public void start(InputMode mode) {
        if (mode != InputMode.ELECTRODES) {
            throw new InputException("a replay has no electrodes or test signals to check; use a board, or sim");
        }
        originNanos = clock.nanos() - Math.round(cursor.nextIndex() * periodNanos);
    }

    @Override
    public int read(SampleSink sink) {
        int samples = 0;
        int missing = 0;
        Step step = Step.SAMPLE;
        while (samples + missing < stepsPerRead && (step = cursor.next()) != Step.END) {
            long dueNanos = originNanos + Math.round(cursor.nextIndex() * periodNanos);
            clock.sleepNanos(dueNanos - clock.nanos());
            if (step == Step.GAP) {
                missing++;
                continue;
            }
            reportGap(missing, sink);
            missing = 0;
            cursor.passAnnotations((double) (cursor.nextIndex() - 1), sink);
            sink.sample(cursor.counts, cursor.flags, dueNanos);
            samples++;
        }
        reportGap(missing, sink);
        if (step == Step.END) {
            cursor.passAnnotations(Double.POSITIVE_INFINITY, sink);
        }
        return step == Step.END && samples == 0 ? END : samples;
    }

    private static void reportGap(int missing, SampleSink sink) {
        if (missing > 0) {
            sink.lost(missing, RecordingCursor.GAP_CAUSE);
        }
    }

    @Override
    public void close() {
        cursor.close();
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }
}
