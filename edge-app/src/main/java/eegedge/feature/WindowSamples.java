package eegedge.feature;

import eegedge.frontend.SampleBlock;
import org.jspecify.annotations.Nullable;

/** The window being filled: its cleaned samples, the same before the stages, and the stages' doubt about them. */
final class WindowSamples {
    final SampleBlock cleaned;
    final SampleBlock uncleaned;
    final SampleBlock doubts;

    WindowSamples(int channels, int length) {
        cleaned = new SampleBlock(channels, length);
        uncleaned = new SampleBlock(channels, length);
        doubts = new SampleBlock(2 * channels, length);
    }

    /** Copies samples in after those that it holds, without counting them yet. */
    void append(SampleBlock after, SampleBlock before, @Nullable SampleBlock doubt, int from, int count) {
        int at = cleaned.length;
        for (int channel = 0; channel < cleaned.channelCount(); channel++) {
            System.arraycopy(after.counts[channel], from, cleaned.counts[channel], at, count);
            System.arraycopy(after.flags[channel], from, cleaned.flags[channel], at, count);
            System.arraycopy(before.counts[channel], from, uncleaned.counts[channel], at, count);
        }
        for (int row = 0; doubt != null && row < doubts.channelCount(); row++) {
            System.arraycopy(doubt.counts[row], from, doubts.counts[row], at, count);
        }
    }

    int[] takenOut(int channel) {
        return doubts.counts[channel];
    }

    int[] leftIn(int channel) {
        return doubts.counts[cleaned.channelCount() + channel];
    }

    void dropFirst(int count) {
        int left = cleaned.length - count;
        cleaned.copyFrom(cleaned, count, left);
        uncleaned.copyFrom(uncleaned, count, left);
        doubts.copyFrom(doubts, count, left);
    }
}
