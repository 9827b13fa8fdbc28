package eegedge.summary.internal;

import eegedge.frontend.Flags;
import java.util.Arrays;

/** Counts, by cause, the windows that one figure had to do without. */
final class Losses {
    private final int[] windows = new int[WhyNot.ALL.size()];

    /** The latest windows in which no head showed. They may lie after the wear, so they count only once it goes on. */
    private final int[] absent = new int[windows.length];

    void kept() {
        for (int cause = 0; cause < windows.length; cause++) {
            windows[cause] += absent[cause];
            absent[cause] = 0;
        }
    }

    void lost(int reasons) {
        if ((reasons & WearWatch.NO_HEAD) != 0) {
            absent[WhyNot.positionFor(reasons)]++;
        } else {
            kept();
            windows[WhyNot.positionFor(reasons)] += reasons == Flags.SETTLING ? 0 : 1;
        }
    }

    void clear() {
        Arrays.fill(windows, 0);
        Arrays.fill(absent, 0);
    }

    /** The commonest cause, if so many windows were lost in all. */
    WhyNot commonest(int leastWindows, WhyNot otherwise) {
        int[] all = windows.clone();
        if (Arrays.stream(absent).sum() > WearWatch.ABSENT_WINDOWS + Tally.HELD_WINDOWS) {
            Arrays.setAll(all, cause -> windows[cause] + absent[cause]);
        }
        int most = 0;
        for (int cause = 0; cause < all.length; cause++) {
            most = all[cause] > all[most] ? cause : most;
        }
        return Arrays.stream(all).sum() >= leastWindows ? WhyNot.ALL.get(most) : otherwise;
    }
}
