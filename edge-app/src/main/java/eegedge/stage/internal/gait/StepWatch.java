package eegedge.stage.internal.gait;

import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.Cause;
import eegedge.stage.internal.BlockStage;
import eegedge.stage.internal.ChainBlock;
import eegedge.stage.internal.Plane;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds which channels swing at the pace of walking, once a second, and marks them in {@link ChainBlock#steps}. A
 * rhythm shows only after some seconds, so it also marks the samples that the stages behind it still hold.
 */
public final class StepWatch implements BlockStage {
    /** Someone who has walked within this time is likely to go on. */
    static final double AGAIN_SECONDS = 60;

    /** The short span shows when a gait starts and stops. Slow waves of sleep can keep time for it, but not for the long. */
    private static final double SHORT_SECONDS = 3.5;

    private static final double LONG_SECONDS = 7;

    /** The brain's periodicity over the short span passes the first of these often, and the second now and then. */
    private static final double FAINT = 0.3;

    private static final double PERIODIC = 0.5;

    /** Over the long span. With it, under 2% of sleep on the forehead passes for walking. */
    private static final double LASTING = 0.6;

    /** Two paces that differ by less than this share are the same. */
    private static final double PACE_SHARE = 0.15;

    private static final int NO_SIGNAL = Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.TEST_MODE;
    private static final long NEVER = Long.MIN_VALUE / 2;

    private final StreamFormat format;
    private final int[] channels;
    private final StepRhythm[] rhythms;
    private final double[] periodicities;
    private final boolean[] sure;
    private final int[] surePeriods;
    private final long[] lastSure;
    private final double[] heartEnergies;
    private final int[] recentFlags;
    private final int[] counts = new int[SampleBlock.CAPACITY];
    private final double[] work = new double[SampleBlock.CAPACITY];
    private @Nullable ChainBlock block;
    private int reachSamples;
    private long firstOfRun = NEVER;
    private long second;
    private long inspections;

    public StepWatch(StreamFormat format) {
        this.format = format;
        int count = format.channelCount();
        channels = IntStream.range(0, count)
                .filter(channel -> format.channel(channel).kind() == ChannelKind.EEG)
                .toArray();
        rhythms = Stream.generate(() -> new StepRhythm(format.rateHz(), LONG_SECONDS))
                .limit(count)
                .toArray(StepRhythm[]::new);
        periodicities = new double[count];
        sure = new boolean[count];
        surePeriods = new int[count];
        lastSure = new long[count];
        heartEnergies = new double[count];
        recentFlags = new int[count];
        Arrays.fill(lastSure, NEVER);
    }

    /** A step shakes the whole head, but a single electrode may just lie on an artery. */
    public static boolean isWalking(int periodicChannels, int channels) {
        return periodicChannels >= 2 && 3 * periodicChannels >= channels;
    }

    @Override
    public int delaySamples() {
        return 0;
    }

    @Override
    public void attach(ChainBlock chainBlock, int heldSamples) {
        block = chainBlock;
        reachSamples = 1 + Math.min(heldSamples, format.samplesIn(SHORT_SECONDS - 1));
    }

    @Override
    public void reset() {
        firstOfRun = NEVER;
    }

    @Override
    public boolean findsSteps() {
        return true;
    }

    @Override
    public void process(long firstSample, int count) {
        ChainBlock chain = Objects.requireNonNull(block);
        if (firstOfRun == NEVER) {
            firstOfRun = firstSample;
            second = (long) (firstSample / format.rateHz());
            for (int channel : channels) {
                rhythms[channel].restart(firstSample, chain.counts.get(channel, firstSample));
            }
        }
        for (long from = firstSample, end = firstSample + count; from < end; ) {
            // The same whole seconds as end the windows of the features.
            long due = Math.round((second + 1) * format.rateHz());
            long to = Math.max(from, Math.min(Math.min(end, from + counts.length), due));
            for (int channel : channels) {
                listen(chain, channel, from, to);
            }
            if (to >= due) {
                second++;
                inspections++;
                for (int channel : channels) {
                    inspect(chain, channel, to);
                }
            }
            from = to;
        }
    }

    /** It grows whenever the answers below may have changed. */
    long inspections() {
        return inspections;
    }

    boolean isPeriodic(int channel) {
        return periodicities[channel] > PERIODIC;
    }

    boolean isSure(int channel) {
        return sure[channel];
    }

    double periodicity(int channel) {
        return periodicities[channel];
    }

    double paceHz(int channel) {
        return format.rateHz() / surePeriods[channel];
    }

    private static boolean isSamePace(long period, long other) {
        return Math.abs(period - other) < PACE_SHARE * other;
    }

    private void listen(ChainBlock chain, int channel, long from, long to) {
        int count = (int) (to - from);
        chain.counts.read(channel, from, count, counts);
        rhythms[channel].accept(counts, count, work);
        recentFlags[channel] |= chain.flags.union(channel, from, count);
        Plane heart = chain.removed(Cause.HEART);
        if (!heart.isZero(channel, from, count)) {
            for (long at = from; at < to; at++) {
                heartEnergies[channel] += (double) heart.get(channel, at) * heart.get(channel, at);
            }
        }
    }

    private void inspect(ChainBlock chain, int channel, long end) {
        StepRhythm rhythm = rhythms[channel];
        double periodicity = (recentFlags[channel] & NO_SIGNAL) != 0 ? 0 : rhythm.periodicity(end, SHORT_SECONDS);
        int period = rhythm.periodSamples();
        recentFlags[channel] = 0;
        double heartRms = Math.sqrt(heartEnergies[channel] / format.rateHz());
        heartEnergies[channel] = 0;
        // What is left of a larger wave of the heart keeps time too.
        if (heartRms > rhythm.rms()) {
            periodicity = 0;
            lastSure[channel] = NEVER;
        }
        periodicities[channel] = periodicity;
        sure[channel] = periodicity > PERIODIC && rhythm.periodicity(end, LONG_SECONDS) > LASTING;
        if (sure[channel]) {
            lastSure[channel] = end;
            surePeriods[channel] = period;
        }
        if (periodicity > FAINT
                && isSamePace(period, surePeriods[channel])
                && end - lastSure[channel] < format.samplesIn(AGAIN_SECONDS)) {
            for (long at = Math.max(firstOfRun, end - reachSamples); at < end; at++) {
                chain.steps.set(channel, at, 1);
            }
        }
    }
}
