package eegedge.feature;

import eegedge.frontend.SampleBlock;

/** The window being filled: its cleaned samples, and the same before the stages. */
final class WindowSamples {
    final SampleBlock cleaned;
    final SampleBlock uncleaned;

    WindowSamples(int channels, int length) {
        cleaned = new SampleBlock(channels, length);
        uncleaned = new SampleBlock(channels, length);
    }

    /** Copies samples in after those that it holds, without counting them yet. */
    void append(SampleBlock after, SampleBlock before, int from, int count) {
        int at = cleaned.length;
        for (int channel = 0; channel < cleaned.channelCount(); channel++) {
            System.arraycopy(after.counts[channel], from, cleaned.counts[channel], at, count);
            System.arraycopy(after.flags[channel], from, cleaned.flags[channel], at, count);
            System.arraycopy(before.counts[channel], from, uncleaned.counts[channel], at, count);
        }
    }

    void dropFirst(int count) {
        int left = cleaned.length - count;
        cleaned.copyFrom(cleaned, count, left);
        uncleaned.copyFrom(uncleaned, count, left);
    }
}
