package eegedge.stage.internal.across;

import eegedge.dsp.artifact.Trace;
import eegedge.frontend.Flags;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.Stillness;
import java.util.Arrays;

/**
 * The channels of a stage across channels, and which of them are members: those that it may learn from and correct.
 * A channel leaves as soon as it is flagged or copies another, and returns only after it has been sound for a while.
 * The rows are the stage's own channels, and then its auxiliary ones.
 */
public final class Panel {
    /** Told of changes, so that what was learned about a channel never outlives its contact. */
    public interface Listener {
        void left(int row);

        void joined();
    }

    private static final int UNSOUND = Flags.BAD | Flags.RESTART;
    /** Each return makes a stage learn afresh, so a loose electrode must not return often. */
    private static final double PROBATION_SECONDS = 10;
    /** The channels settle at different times, so at first they join at once. */
    private static final double OPENING_SECONDS = 4;

    private static final int COMPARED_SAMPLES = 12;
    /** Two amplifiers' own noise differs by more than this share of any EEG's finest detail. */
    private static final double COPY_SHARE = 0.01;

    public final Lane[] lanes;
    public final int size;
    /** The rows before this one are the stage's own. */
    public final int own;

    private final Listener listener;
    private final Stillness stillness;
    private final boolean[] members;
    private final long[] lastUnsound;
    private final double[][] curvatures;
    private final int holdSamples;
    private final int probationSamples;
    private final int openingSamples;
    private int count;
    private long openUntil;
    private boolean paused = true;

    /** A flag keeps its channel out for {@code holdSamples}, which is as far back as the stage works. */
    Panel(Lane[] lanes, int own, int holdSamples, double rateHz, Listener listener) {
        this.lanes = lanes;
        this.own = own;
        this.holdSamples = holdSamples;
        this.listener = listener;
        size = lanes.length;
        stillness = new Stillness(rateHz);
        members = new boolean[size];
        lastUnsound = new long[size];
        curvatures = new double[size][COMPARED_SAMPLES];
        probationSamples = (int) (PROBATION_SECONDS * rateHz);
        openingSamples = (int) (OPENING_SECONDS * rateHz);
    }

    public boolean isMember(int row) {
        return members[row];
    }

    public int members() {
        return count;
    }

    /** Whether no member is sound, as while the filters settle after a gap. What was learned still holds. */
    public boolean isPaused() {
        return paused;
    }

    /** Filler does not count: a short gap is the same on all channels, and is bridged with their own signal. */
    void take(int row, long firstSample, int samples, long index) {
        Lane lane = lanes[row];
        boolean any = (lane.take(firstSample, samples, index) & UNSOUND) != 0;
        for (long at = index; any && at < index + samples; at++) {
            if ((lane.flagsAt(at) & UNSOUND) != 0 && (lane.flagsAt(at) & Flags.FILLER) == 0) {
                lastUnsound[row] = at;
            }
        }
    }

    /** Looks through the hop that ends with this sample, as far as it must. */
    void listen(long now, int hop) {
        for (int row = 0; row < size; row++) {
            for (long at = now + 1 - hop; at <= now; at++) {
                if (stillness.observe(now, lanes[row].inputUv.get(at), lanes[row].flagsAt(at))) {
                    return;
                }
            }
        }
    }

    /** Whether every channel has long been still. */
    boolean isStill(long now) {
        return stillness.holdsAt(now);
    }

    /** A new run begins. */
    void reset() {
        Arrays.fill(lastUnsound, 0);
        stillness.reset();
        paused = true;
    }

    void review(long now) {
        if (!isStill(now)) {
            findCopies(now);
        }
        boolean anySound = false;
        for (int row = 0; row < size; row++) {
            anySound |= members[row] && now - lastUnsound[row] > holdSamples;
        }
        openUntil = anySound ? openUntil : now + openingSamples;
        paused = !anySound;
        boolean joined = false;
        for (int row = 0; row < size; row++) {
            if (!members[row] && now - lastUnsound[row] > (now < openUntil ? holdSamples : probationSamples)) {
                members[row] = true;
                count++;
                joined = true;
                paused = false;
            }
        }
        for (int row = 0; !paused && row < size; row++) {
            if (members[row] && now - lastUnsound[row] <= holdSamples) {
                members[row] = false;
                count--;
                lanes[row].withdraw();
                listener.left(row);
            }
        }
        if (joined) {
            listener.joined();
        }
    }

    /** Compares second differences, in which the filters' memory of an earlier signal does not show. */
    private void findCopies(long now) {
        for (int row = 0; row < size; row++) {
            Trace input = lanes[row].inputUv;
            double detail = 0;
            double latest = input.get(now);
            double middle = input.get(now - 1);
            for (int i = 0; i < COMPARED_SAMPLES; i++) {
                double earliest = input.get(now - i - 2);
                curvatures[row][i] = latest - 2 * middle + earliest;
                detail += Math.abs(curvatures[row][i]);
                latest = middle;
                middle = earliest;
            }
            for (int other = 0; other < row; other++) {
                if (differsByUnder(COPY_SHARE * detail, curvatures[row], curvatures[other])) {
                    lastUnsound[row] = now;
                    lastUnsound[other] = now;
                }
            }
        }
    }

    private static boolean differsByUnder(double limit, double[] a, double[] b) {
        // Three samples settle nearly every pair.
        double difference = Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
        for (int i = 3; difference < limit && i < a.length; i++) {
            difference += Math.abs(a[i] - b[i]);
        }
        return difference < limit;
    }
}
