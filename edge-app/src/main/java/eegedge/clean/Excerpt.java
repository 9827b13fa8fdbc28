package eegedge.clean;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.report.PackedSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The samples that a report draws: the first minutes, or later ones for as long as nobody has worn the headset. */
final class Excerpt {
    private static final double LONGEST_SECONDS = 120;
    private static final int MOST_VALUES = 500_000;
    private static final double STEP_UV = 0.1;

    private final StreamFormat format;
    private final List<Integer> channels;
    private final float[][] before;
    private final float[][] after;
    private final int capacity;
    private long firstSample;
    private int length;
    private boolean fixed;

    Excerpt(StreamFormat format, List<Integer> channels) {
        this.format = format;
        this.channels = channels;
        capacity = Math.min(format.samplesIn(LONGEST_SECONDS), MOST_VALUES / Math.max(1, channels.size()));
        before = new float[channels.size()][capacity];
        after = new float[channels.size()][capacity];
    }

    /** From now on it keeps its place. */
    void fix() {
        fixed = true;
    }

    void add(SampleBlock cleaned, SampleBlock uncleaned) {
        for (int i = 0; i < cleaned.length; i++) {
            long sample = cleaned.firstSample + i;
            if (sample - firstSample >= capacity) {
                if (fixed) {
                    return;
                }
                firstSample = sample;
                length = 0;
            }
            int at = (int) (sample - firstSample);
            for (int lane = 0; lane < channels.size(); lane++) {
                int channel = channels.get(lane);
                boolean missing = (uncleaned.flags[channel][i] & Flags.GAP) != 0;
                Arrays.fill(before[lane], length, at, Float.NaN);
                Arrays.fill(after[lane], length, at, Float.NaN);
                before[lane][at] = missing
                        ? Float.NaN
                        : (float) format.channel(channel).toMicrovolts(uncleaned.counts[channel][i]);
                after[lane][at] =
                        missing ? Float.NaN : (float) format.channel(channel).toMicrovolts(cleaned.counts[channel][i]);
            }
            length = at + 1;
        }
    }

    double[] seconds() {
        return IntStream.range(0, length)
                .mapToDouble(i -> (firstSample + i) / format.rateHz())
                .toArray();
    }

    /** Less its mean, since an electrode's offset can be a thousand times the EEG. */
    PackedSeries before(int lane) {
        float[] values = before[lane].clone();
        double mean = IntStream.range(0, length)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        for (int i = 0; i < length; i++) {
            values[i] -= (float) mean;
        }
        return new PackedSeries(values, 0, length, STEP_UV);
    }

    PackedSeries after(int lane) {
        return new PackedSeries(after[lane], 0, length, STEP_UV);
    }
}
