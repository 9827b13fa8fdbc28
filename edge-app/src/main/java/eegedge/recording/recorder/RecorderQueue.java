package eegedge.recording.recorder;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The bounded queue of work from the processing thread to the recorder's. Passing samples allocates nothing. */
final class RecorderQueue {
    /** How long the disk may stall before a live stream's samples are dropped. */
    private static final double DEPTH_SECONDS = 30;
    /** How far a source that can wait may run ahead of the disk. */
    private static final double LEAD_SECONDS = 0.25;

    private static final int MOST_JOBS = 4096;

    private final Queue<Runnable> jobs = new ArrayDeque<>(2 * MOST_JOBS);
    private long droppedSamples;
    private long droppedEvents;
    private boolean closed;

    /** Adds a job that must not be lost. There are few of those. */
    synchronized void add(Runnable job) {
        jobs.add(job);
        notifyAll();
    }

    synchronized void offerEvent(Runnable job) {
        if (jobs.size() < MOST_JOBS) {
            add(job);
        } else {
            droppedEvents++;
        }
    }

    /** The next job, or null after a while without one. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only looks like a quiet moment.
    synchronized @Nullable Runnable poll(long millis) throws InterruptedException {
        if (jobs.isEmpty() && !closed) {
            wait(millis);
        }
        return jobs.poll();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    synchronized boolean finished() {
        return closed && jobs.isEmpty();
    }

    synchronized long droppedSamples() {
        return droppedSamples;
    }

    synchronized long droppedEvents() {
        return droppedEvents;
    }

    /** The way of samples to one series of files. */
    final class Lane {
        final FileSeries series;

        private final Queue<Slot> free = new ArrayDeque<>();
        /** The recorder thread's copy of the run that it is writing. */
        private final SampleBlock run;

        private final boolean live;
        private final double rateHz;
        /** The newest slot, while more may be added to it. */
        private @Nullable Slot filling;

        private long queuedSamples;
        private long nextSample;

        Lane(FileSeries series, StreamFormat format, boolean live) {
            this.series = series;
            this.live = live;
            rateHz = format.rateHz();
            run = new SampleBlock(format.channelCount());
            for (int i = 0; i < 16 + format.samplesIn(DEPTH_SECONDS) / SampleBlock.CAPACITY; i++) {
                free.add(new Slot(format.channelCount()));
            }
        }

        /** Takes the counts of one block and the flags of another. A live stream never waits here. */
        void put(SampleBlock values, SampleBlock flagged, long epochMicros, boolean clockDoubtful) {
            synchronized (RecorderQueue.this) {
                for (int from = 0; from < values.length; ) {
                    Slot slot = slotWithRoom();
                    if (slot == null) {
                        droppedSamples += values.length - from;
                        break;
                    }
                    if (slot.block.length == 0 || values.firstSample + from != nextSample) {
                        slot.beginRun(
                                values.firstSample + from,
                                epochMicros + Math.round(from * 1e6 / rateHz),
                                clockDoubtful);
                    }
                    from += slot.append(values, flagged, from);
                    awaitDisk();
                }
            }
        }

        /** Keeps later samples behind the next job. */
        void seal() {
            synchronized (RecorderQueue.this) {
                filling = null;
            }
        }

        private @Nullable Slot slotWithRoom() {
            if (filling == null || filling.block.length == SampleBlock.CAPACITY) {
                filling = free.poll();
                if (filling != null) {
                    filling.runs = 0;
                    filling.block.length = 0;
                    add(filling);
                }
            }
            return filling;
        }

        private void awaitDisk() {
            try {
                while (!live && !closed && (queuedSamples > LEAD_SECONDS * rateHz || free.isEmpty())) {
                    RecorderQueue.this.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        /** Runs of consecutive samples, packed end to end, so that a gap takes no room. */
        private final class Slot implements Runnable {
            final SampleBlock block;
            final int[] offsets = new int[SampleBlock.CAPACITY];
            final long[] firstSamples = new long[SampleBlock.CAPACITY];
            final long[] epochMicros = new long[SampleBlock.CAPACITY];
            final boolean[] clockDoubtful = new boolean[SampleBlock.CAPACITY];
            int runs;

            Slot(int channels) {
                block = new SampleBlock(channels);
            }

            void beginRun(long firstSample, long micros, boolean doubtful) {
                offsets[runs] = block.length;
                firstSamples[runs] = firstSample;
                epochMicros[runs] = micros;
                clockDoubtful[runs++] = doubtful;
            }

            int append(SampleBlock values, SampleBlock flagged, int from) {
                int count = Math.min(values.length - from, block.capacity() - block.length);
                // On the first sample after a gap, the flag speaks of the gap and not of that sample.
                int keptOfFirst = values.firstSample + from == nextSample ? ~0 : ~Flags.GAP;
                for (int c = 0; c < block.channelCount(); c++) {
                    System.arraycopy(values.counts[c], from, block.counts[c], block.length, count);
                    System.arraycopy(flagged.flags[c], from, block.flags[c], block.length, count);
                    block.flags[c][block.length] &= keptOfFirst;
                }
                block.length += count;
                queuedSamples += count;
                nextSample = values.firstSample + from + count;
                return count;
            }

            @Override
            public void run() {
                synchronized (RecorderQueue.this) {
                    if (filling == this) {
                        filling = null;
                    }
                }
                for (int i = 0; i < runs; i++) {
                    run.copyFrom(block, offsets[i], (i + 1 < runs ? offsets[i + 1] : block.length) - offsets[i]);
                    run.firstSample = firstSamples[i];
                    series.write(run, Instant.EPOCH.plus(epochMicros[i], ChronoUnit.MICROS), clockDoubtful[i]);
                }
                synchronized (RecorderQueue.this) {
                    queuedSamples -= block.length;
                    free.add(this);
                    RecorderQueue.this.notifyAll();
                }
            }
        }
    }
}
