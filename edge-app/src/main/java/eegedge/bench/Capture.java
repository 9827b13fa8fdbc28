package eegedge.bench;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A stretch of signal in which a lost or doubtful sample is NaN, so that the others keep their places. */
public final class Capture implements SampleSink {
    private static final long LOST = Long.MIN_VALUE;

    private final StreamFormat format;
    private final double[][] microvolts;
    private final long[] nanos;
    private final int[] flagsSeen;
    private long position;

    Capture(StreamFormat format, int settlingSamples, int samples) {
        this.format = format;
        position = -settlingSamples;
        microvolts = new double[format.channelCount()][samples];
        nanos = new long[samples];
        flagsSeen = new int[format.channelCount()];
        Arrays.fill(nanos, LOST);
        for (double[] channel : microvolts) {
            Arrays.fill(channel, Double.NaN);
        }
    }

    @Override
    public void sample(int[] counts, int[] flags, long readyNanos) {
        if (position >= 0 && !full()) {
            int at = (int) position;
            nanos[at] = readyNanos;
            for (int channel = 0; channel < microvolts.length; channel++) {
                flagsSeen[channel] |= flags[channel];
                if ((flags[channel] & Flags.GAP) == 0) {
                    microvolts[channel][at] = format.channel(channel).toMicrovolts(counts[channel]);
                }
            }
        }
        position++;
    }

    @Override
    public void lost(long samples, String cause) {
        position += samples;
    }

    boolean full() {
        return position >= length();
    }

    public int length() {
        return nanos.length;
    }

    public double[] microvolts(int channel) {
        return microvolts[channel];
    }

    /** Fills in one sample as the front end gave it, or returns false if any channel lacks it. */
    public boolean copyCounts(int sample, int[] counts) {
        Arrays.setAll(counts, channel -> format.channel(channel).toCounts(microvolts[channel][sample]));
        return isWhole(sample);
    }

    private boolean isWhole(int sample) {
        return Arrays.stream(microvolts).noneMatch(channel -> Double.isNaN(channel[sample]));
    }

    /** Every flag that any of the channel's samples had. */
    public int flags(int channel) {
        return flagsSeen[channel];
    }

    /** Those that any channel lacks, so that the losses of a second chip count too. */
    public long lostSamples() {
        return IntStream.range(0, length()).filter(sample -> !isWhole(sample)).count();
    }

    /**
     * The rate by the host's clock, or NaN. A sample can be stamped late but never early, so it is taken between the
     * most punctual samples of the first and last thirds.
     */
    public double rateHz() {
        int first = mostPunctual(0, length() / 3);
        int last = mostPunctual(length() - length() / 3, length());
        return first < 0 || last < 0 ? Double.NaN : (last - first) * 1e9 / (nanos[last] - nanos[first]);
    }

    private int mostPunctual(int from, int to) {
        int best = -1;
        for (int i = from; i < to; i++) {
            if (nanos[i] != LOST && (best < 0 || (nanos[i] - nanos[best]) * format.rateHz() < (i - best) * 1e9)) {
                best = i;
            }
        }
        return best;
    }
}
