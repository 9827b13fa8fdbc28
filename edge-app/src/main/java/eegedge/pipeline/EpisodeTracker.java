package eegedge.pipeline;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;

/** Turns flags on samples into episodes, in an order that does not depend on how the samples are cut into blocks. */
final class EpisodeTracker {
    private static final int FOUND = Flags.BLINK | Flags.SPIKE;

    private static final int NEVER_CORRECTED = Flags.BAD | Flags.BRIDGED | Flags.TONE | Flags.LINE;
    /** Gaps are reported by whoever knows their cause, and settling follows from the other episodes. */
    private static final int REPORTED =
            (NEVER_CORRECTED & ~Flags.GAP & ~Flags.SETTLING) | Flags.STEADY | FOUND | Flags.CORRECTED;

    private static final double LASTING_SECONDS = 1;

    /** Longer than the correction of one blink, whose ringing takes seconds to fade. */
    private static final double LASTING_CORRECTION_SECONDS = 10;
    /** A fault that comes back within this time is one episode, which bounds the events from a loose lead. */
    private static final double REJOIN_SECONDS = 0.5;

    /** A steady artifact near its limit comes and goes from window to window. */
    private static final double STEADY_REJOIN_SECONDS = 5;

    private final PipelineListener listener;
    private final int lastingSamples;
    private final int lastingCorrectionSamples;
    private final int rejoinSamples;
    private final int steadyRejoinSamples;
    /** By channel, the flags that have an open episode; those that have been announced; those that were corrected. */
    private final int[] open;

    private final int[] announced;
    private final int[] corrected;
    private final int[] busy;
    /** By channel, then by the flag's bit. */
    private final long[][] first;

    private final long[][] last;

    EpisodeTracker(StreamFormat format, PipelineListener listener) {
        this.listener = listener;
        lastingSamples = format.samplesIn(LASTING_SECONDS);
        lastingCorrectionSamples = format.samplesIn(LASTING_CORRECTION_SECONDS);
        rejoinSamples = format.samplesIn(REJOIN_SECONDS);
        steadyRejoinSamples = format.samplesIn(STEADY_REJOIN_SECONDS);
        open = new int[format.channelCount()];
        announced = new int[open.length];
        corrected = new int[open.length];
        busy = new int[open.length];
        first = new long[open.length][Flags.NAMES.size()];
        last = new long[open.length][Flags.NAMES.size()];
    }

    /** The second block holds the same samples with only the flags that they had as they left the stages. */
    void accept(SampleBlock block, SampleBlock staged) {
        int busyCount = 0;
        for (int channel = 0; channel < open.length; channel++) {
            if (!passesQuietly(channel, block, staged)) {
                busy[busyCount++] = channel;
            }
        }
        for (int i = 0; busyCount > 0 && i < block.length; i++) {
            for (int k = 0; k < busyCount; k++) {
                int channel = busy[k];
                int flags = block.flags[channel][i] & REPORTED;
                if ((flags | open[channel]) != 0) {
                    track(channel, block.firstSample + i, flags, staged.flags[channel][i]);
                }
            }
        }
    }

    /** Takes a channel's whole block at once if its flags stay as they are, and there is nothing to tell. */
    private boolean passesQuietly(int channel, SampleBlock block, SampleBlock staged) {
        int[] flags = block.flags[channel];
        int[] stagesFlags = staged.flags[channel];
        int changes = 0;
        for (int i = 0; i < block.length; i++) {
            changes |= (flags[i] ^ flags[0]) | (stagesFlags[i] ^ stagesFlags[0]);
        }
        int present = present(flags[0] & REPORTED);
        if ((changes & REPORTED) != 0 || (present & ~open[channel]) != 0) {
            return false;
        }
        long lastSample = block.endSample() - 1;
        for (int left = open[channel]; left != 0; left &= left - 1) {
            int flag = Integer.lowestOneBit(left);
            if ((present & flag) != 0 ? isDue(channel, flag, lastSample) : isOver(channel, flag, lastSample)) {
                return false;
            }
        }
        track(channel, lastSample, flags[0] & REPORTED, stagesFlags[0]);
        return true;
    }

    /** A correction is an episode of its own only if no other flag says what it was for. */
    private static int present(int flags) {
        return (flags & (FOUND | Flags.STEADY)) != 0 ? flags & ~Flags.CORRECTED : flags;
    }

    /** Whether an open episode has lasted long enough to be announced. */
    private boolean isDue(int channel, int flag, long sample) {
        int lasting = (flag & (Flags.STEADY | Flags.CORRECTED)) != 0 ? lastingCorrectionSamples : lastingSamples;
        return (flag & ~FOUND & ~announced[channel]) != 0
                && sample - first[channel][Integer.numberOfTrailingZeros(flag)] >= lasting;
    }

    /** Whether an open episode ends, if this sample lacks its flag. */
    private boolean isOver(int channel, int flag, long sample) {
        int rejoin = (flag & (Flags.STEADY | Flags.LINE)) != 0 ? steadyRejoinSamples : rejoinSamples;
        return (flag & FOUND) != 0 || sample - last[channel][Integer.numberOfTrailingZeros(flag)] >= rejoin;
    }

    /** Ends every open episode. */
    void flush() {
        for (int channel = 0; channel < open.length; channel++) {
            while (open[channel] != 0) {
                close(channel, Integer.lowestOneBit(open[channel]));
            }
        }
    }

    private void track(int channel, long sample, int flags, int stagesFlags) {
        int present = present(flags);
        for (int left = present | open[channel]; left != 0; left &= left - 1) {
            int flag = Integer.lowestOneBit(left);
            if ((present & flag) != 0) {
                // What only the verdicts saw was not taken out, whatever else was.
                extend(channel, flag, sample, (stagesFlags & (flag | Flags.CORRECTED)) == (flag | Flags.CORRECTED));
            } else if (isOver(channel, flag, sample)) {
                close(channel, flag);
            }
        }
    }

    private void extend(int channel, int flag, long sample, boolean changed) {
        int bit = Integer.numberOfTrailingZeros(flag);
        if ((open[channel] & flag) == 0) {
            open[channel] |= flag;
            first[channel][bit] = sample;
        }
        last[channel][bit] = sample;
        if (changed && (flag & NEVER_CORRECTED) == 0) {
            corrected[channel] |= flag;
        }
        if (isDue(channel, flag, sample)) {
            announced[channel] |= flag;
            listener.episode(flag, channel, first[channel][bit], 0, (corrected[channel] & flag) != 0);
        }
    }

    private void close(int channel, int flag) {
        int bit = Integer.numberOfTrailingZeros(flag);
        long length = last[channel][bit] + 1 - first[channel][bit];
        listener.episode(flag, channel, first[channel][bit], length, (corrected[channel] & flag) != 0);
        open[channel] &= ~flag;
        announced[channel] &= ~flag;
        corrected[channel] &= ~flag;
    }
}
