package eegedge.summary.internal;

import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.internal.Contact;
import eegedge.frontend.Flags;
import java.util.Arrays;

/**
 * Tells from the verdicts whether someone wears the headset.
 *
 * <p>A channel's run is its usable windows since it last showed no head. Windows that are bad for another reason, such
 * as muscle, say nothing either way. A wearer is certain once half of the channels have a short run, or one has a long
 * one. The headset is off after ten windows in which no channel shows a head, unless a wearer was certain in between.
 */
final class WearWatch {
    static final int NO_HEAD = Contact.NONE | Flags.TONE;
    private static final int SHORT_RUN = 5;
    /** A floating input can pass for EEG for a few windows. */
    private static final int LONG_RUN = 15;

    static final int ABSENT_WINDOWS = 10;
    /** Before a wear, a run that has not grown for this many windows is forgotten. */
    private static final int STALE_WINDOWS = 10;

    private final Montage montage;
    private final int[] runs;
    private final int[] idle;
    private final long[] runStarts;
    private boolean worn;
    private int absentWindows;
    private long startSample;
    private long endSample;

    WearWatch(Montage montage) {
        this.montage = montage;
        runs = new int[montage.size()];
        idle = new int[runs.length];
        runStarts = new long[runs.length];
    }

    boolean isWorn() {
        return worn;
    }

    /** Whether it may have come off, which the next windows will tell. */
    boolean isInDoubt() {
        return absentWindows > 0;
    }

    boolean hasRun(int channel) {
        return runs[channel] > 0;
    }

    /** Where the present or the last wear began. */
    long startSample() {
        return startSample;
    }

    /** Up to where it is known to have lasted. */
    long endSample() {
        return endSample;
    }

    void forget() {
        worn = false;
        absentWindows = 0;
        Arrays.fill(runs, 0);
    }

    void observe(FeatureWindow window, long windowEndSample) {
        int headless = 0;
        int shortRuns = 0;
        boolean longRun = false;
        long earliest = window.firstSample;
        for (int i = 0; i < runs.length; i++) {
            ChannelFeatures channel = montage.channel(window, i);
            if ((channel.reasons & NO_HEAD) != 0) {
                headless++;
                runs[i] = 0;
            } else if (Reading.isMeasured(channel)) {
                runStarts[i] = runs[i] == 0 ? window.firstSample : runStarts[i];
                runs[i] = Math.min(LONG_RUN, runs[i] + 1);
                idle[i] = 0;
            } else if (!worn && ++idle[i] >= STALE_WINDOWS) {
                runs[i] = 0;
            }
            shortRuns += runs[i] >= SHORT_RUN ? 1 : 0;
            longRun |= runs[i] == LONG_RUN;
            earliest = runs[i] > 0 ? Math.min(earliest, runStarts[i]) : earliest;
        }
        if (longRun || (shortRuns > 0 && 2 * shortRuns >= runs.length)) {
            startSample = worn ? startSample : earliest;
            worn = true;
            absentWindows = 0;
        } else if (worn && headless == runs.length && ++absentWindows == ABSENT_WINDOWS) {
            forget();
        }
        endSample = worn && absentWindows == 0 ? windowEndSample : endSample;
    }
}
