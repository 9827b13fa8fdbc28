package eegedge.stage.internal.learned;

import eegedge.dsp.internal.network.CleanerNetwork;
import eegedge.stage.internal.Site;

/**
 * Decides where the network may act. A first artifact must be beyond doubt, since a lone odd wave is more often the
 * brain's own. Once one has been seen, more are likely, and for a while less certain ones go too.
 */
final class Gate {
    /** The odds rise over about a third of a second, and the whole rise belongs to the artifact. */
    static final int AHEAD_FRAMES = 11;

    // Log odds, chosen on the recordings that docs/learned.md lists.
    private static final double BEYOND_DOUBT = 1;
    private static final double BEYOND_DOUBT_FAR_FROM_THE_EYES = 4.5;
    private static final double BEYOND_DOUBT_ON_THE_FOREHEAD = 3.5;
    private static final double LIKELY = -0.5;
    private static final double LASTING = -2;
    /** People blink at least this often while their eyes are open. */
    private static final double WARY_SECONDS = 30;

    private static final int WARY_FRAMES = (int) (WARY_SECONDS * CleanerNetwork.RATE_HZ / CleanerNetwork.HOP);

    enum Verdict {
        CLEAN,
        /** It is left in, and counts against the bands that it would spoil. */
        SUSPECT,
        ARTIFACT
    }

    private final CleanerNetwork network;
    private final double beyondDoubt;
    private int waryFrames;
    private boolean open;

    Gate(Site site, CleanerNetwork network) {
        this.network = network;
        beyondDoubt = site == Site.FOREHEAD
                ? BEYOND_DOUBT_ON_THE_FOREHEAD
                : site.isFarFromTheEyes() ? BEYOND_DOUBT_FAR_FROM_THE_EYES : BEYOND_DOUBT;
    }

    void reset() {
        open = false;
    }

    /** Call it for each frame in turn. */
    Verdict judge(long frame, boolean live, boolean settling) {
        double coming = Double.NEGATIVE_INFINITY;
        for (int ahead = 0; ahead <= AHEAD_FRAMES; ahead++) {
            double logOdds = network.logOdds(frame + ahead);
            coming = logOdds > coming ? logOdds : coming;
        }
        boolean sure = live && coming > beyondDoubt;
        // The filters' own start looks like an artifact, and says nothing of the wearer.
        waryFrames = sure && !settling ? WARY_FRAMES : Math.max(0, waryFrames - 1);
        boolean present = live && Math.max(network.logOdds(frame), network.logOdds(frame + 1)) > LASTING;
        open = present && (open || sure || (waryFrames > 0 && coming > LIKELY));
        return open ? Verdict.ARTIFACT : present && coming > LIKELY ? Verdict.SUSPECT : Verdict.CLEAN;
    }
}
