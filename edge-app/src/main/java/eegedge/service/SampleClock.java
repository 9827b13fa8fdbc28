package eegedge.service;

import eegedge.output.Timeline;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Dates samples by their index. Time runs along joined straight segments, one a second, each steered gently toward
 * the {@link ArrivalFit}. A sample's time never changes once it has been seen, and jumps only where reported.
 */
final class SampleClock implements Timeline {
    private static final int SEGMENTS = 512;
    private static final double STEERING_SECONDS = 4;
    private static final double LARGEST_SLEW = 0.005;
    /** An error this large for several seconds means that samples went missing uncounted; steering is too slow. */
    private static final long JUMP_NANOS = 1_000_000_000;

    private static final int SECONDS_BEFORE_A_JUMP = 10;

    private record WallState(long epochOffsetNanos, boolean synced) {}

    private final ArrivalFit fit;
    private final double rateHz;
    private final int decimation;
    private final long[] startIndex = new long[SEGMENTS];
    private final long[] startNanos = new long[SEGMENTS];
    private final double[] periodNanos = new double[SEGMENTS];
    private final long[] epochOffsetNanos = new long[SEGMENTS];
    private final boolean[] synced = new boolean[SEGMENTS];
    /** By the index at which each ended. A summary is dated long after its start, when that segment has gone. */
    private final NavigableMap<Long, WallState> formerWalls = new TreeMap<>();

    private long newest;
    private boolean started;
    private long nextIndex;
    private long secondEndIndex;
    private long earliestIndex = -1;
    private long earliestNanos;
    private int secondsFarOff;

    /** The offset turns the front end's timestamps into UTC; {@code nowNanos} stands in until a sample comes. */
    SampleClock(double inputRateHz, int decimation, long nowNanos, long epochOffset, boolean wallSynced) {
        fit = new ArrivalFit(inputRateHz);
        rateHz = inputRateHz;
        this.decimation = decimation;
        startNanos[0] = nowNanos;
        periodNanos[0] = fit.periodNanos();
        epochOffsetNanos[0] = epochOffset;
        synced[0] = wallSynced;
    }

    /** Notes one sample's arrival. Returns by how many nanoseconds the times of later samples jump, normally 0. */
    long observe(long index, long nanos) {
        if (!started) {
            started = true;
            startIndex[slot(newest)] = index;
            startNanos[slot(newest)] = nanos;
            secondEndIndex = index + Math.round(rateHz);
        } else if (index - nextIndex > rateHz) {
            // A slew meant for one second must not run on through a long gap.
            addSegment(nanosAt(slot(newest), nextIndex), fit.periodNanos());
        }
        if (earliestIndex < 0 || nanos - earliestNanos < (index - earliestIndex) * fit.periodNanos()) {
            earliestIndex = index;
            earliestNanos = nanos;
        }
        nextIndex = index + 1;
        return index < secondEndIndex ? 0 : steer();
    }

    /** From the next sample on, the wall clock has this offset and state. */
    void setWallClock(long epochOffset, boolean wallSynced) {
        formerWalls.putIfAbsent(nextIndex, new WallState(epochOffsetNanos[slot(newest)], synced[slot(newest)]));
        if (formerWalls.size() > SEGMENTS) {
            formerWalls.pollFirstEntry();
        }
        addSegment(nanosAt(slot(newest), nextIndex), periodNanos[slot(newest)]);
        epochOffsetNanos[slot(newest)] = epochOffset;
        synced[slot(newest)] = wallSynced;
    }

    double fittedPeriodNanos() {
        return fit.periodNanos();
    }

    double measuredRateHz() {
        return fit.measuredRateHz();
    }

    @Override
    public long epochMillis(long sample) {
        return Math.floorDiv(epochNanos(sample) + 500_000, 1_000_000);
    }

    @Override
    public long epochNanos(long sample) {
        long index = sample * decimation;
        int segment = segmentOf(index);
        WallState former = forgottenWall(segment, index);
        return nanosAt(segment, index) + (former == null ? epochOffsetNanos[segment] : former.epochOffsetNanos);
    }

    @Override
    public boolean synced() {
        return synced[slot(newest)];
    }

    @Override
    public boolean syncedAt(long sample) {
        int segment = segmentOf(sample * decimation);
        WallState former = forgottenWall(segment, sample * decimation);
        return former == null ? synced[segment] : former.synced;
    }

    /** Null unless the sample is older than every segment, and the wall clock has changed since. */
    private @Nullable WallState forgottenWall(int segment, long index) {
        Map.Entry<Long, WallState> ended = index < startIndex[segment] ? formerWalls.higherEntry(index) : null;
        return ended == null ? null : ended.getValue();
    }

    private long steer() {
        int current = slot(newest);
        secondsFarOff = Math.abs(earliestNanos - nanosAt(current, earliestIndex)) > JUMP_NANOS ? secondsFarOff + 1 : 0;
        boolean jump = secondsFarOff >= SECONDS_BEFORE_A_JUMP;
        if (jump) {
            fit.restart();
            secondsFarOff = 0;
        }
        long now = nanosAt(current, nextIndex);
        long error = 0;
        if (secondsFarOff == 0) {
            fit.add(earliestIndex, earliestNanos);
            error = fit.nanosAt(nextIndex) - now;
        }
        double slew = jump ? 0 : Math.max(-LARGEST_SLEW, Math.min(LARGEST_SLEW, error / (STEERING_SECONDS * 1e9)));
        addSegment(jump ? now + error : now, fit.periodNanos() * (1 + slew));
        secondEndIndex = nextIndex + Math.round(rateHz);
        earliestIndex = -1;
        return jump ? error : 0;
    }

    private void addSegment(long nanos, double period) {
        int previous = slot(newest);
        int segment = slot(++newest);
        startIndex[segment] = nextIndex;
        startNanos[segment] = nanos;
        periodNanos[segment] = period;
        epochOffsetNanos[segment] = epochOffsetNanos[previous];
        synced[segment] = synced[previous];
    }

    private int segmentOf(long index) {
        long oldest = Math.max(0, newest - SEGMENTS + 1);
        long segment = newest;
        while (segment > oldest && startIndex[slot(segment)] > index) {
            segment--;
        }
        return slot(segment);
    }

    private long nanosAt(int segment, long index) {
        return startNanos[segment] + Math.round((index - startIndex[segment]) * periodNanos[segment]);
    }

    private static int slot(long segment) {
        return (int) (segment % SEGMENTS);
    }
}
