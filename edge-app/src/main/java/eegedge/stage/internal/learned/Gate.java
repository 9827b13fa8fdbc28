package eegedge.stage.internal.learned;

import eegedge.dsp.internal.network.CleanerNetwork;
import eegedge.frontend.Flags;

/**
 * Decides where the network may act. A first artifact must be beyond doubt, since a lone odd wave is more often the
 * brain's own. Two blinks soon after each other will also do, and so will the word of the {@link Witnesses}. Once an
 * artifact has been seen, more are likely, and for a while less certain ones go too.
 */
final class Gate {
    /** The odds rise over about a third of a second, and the whole rise belongs to the artifact. */
    static final int AHEAD_FRAMES = 11;

    // Log odds, chosen on the recordings that docs/methods/cleaning.md lists.
    private static final double BEYOND_DOUBT = 5.2;
    private static final double BEYOND_DOUBT_AT_FIRST = 3.5;
    private static final double LIKELY = 0;
    private static final double LASTING = -2;
    private static final double FRAMES_PER_SECOND = CleanerNetwork.RATE_HZ / CleanerNetwork.HOP;
    /** People blink at least this often while their eyes are open. */
    private static final int WARY_FRAMES = (int) (30 * FRAMES_PER_SECOND);
    /** At first the network has little context and is never sure, while the wearer is most likely awake. */
    private static final int FIRST_FRAMES = (int) (8 * FRAMES_PER_SECOND);
    /** They mostly blink again this soon, and a K-complex seldom follows another so soon. */
    private static final int SOON_FRAMES = (int) (7 * FRAMES_PER_SECOND);

    /** A doubtful wave that is smaller than this is as often the brain's, or the drift of closed eyes. */
    private static final double PLAIN_BLINK_UV = 30;

    enum Verdict {
        CLEAN,
        /** It is left in, and counts against the bands that it would spoil. */
        SUSPECT,
        ARTIFACT
    }

    private final CleanerNetwork network;
    private final Witnesses witnesses;
    private final boolean farFromTheEyes;
    private final boolean onTheForehead;
    private final double[] oddsAhead = new double[AHEAD_FRAMES + 1];
    private int sinceBlink = SOON_FRAMES;
    private boolean blinking;
    private int waryFrames;
    private boolean open;

    Gate(boolean onTheForehead, boolean farFromTheEyes, CleanerNetwork network, Witnesses witnesses) {
        this.witnesses = witnesses;
        this.network = network;
        this.farFromTheEyes = farFromTheEyes;
        this.onTheForehead = onTheForehead;
    }

    void reset() {
        open = false;
    }

    /** Takes what the frame that was just judged seems to hold, whether it was removed or not. */
    void notice(int found, double peakUv) {
        boolean blink = (found & Flags.BLINK) != 0 && (blinking || peakUv > PLAIN_BLINK_UV);
        boolean blinkBegins = blink && !blinking;
        if (blinkBegins && sinceBlink < SOON_FRAMES && !farFromTheEyes) {
            waryFrames = WARY_FRAMES;
        }
        sinceBlink = blinkBegins ? 0 : Math.min(sinceBlink + 1, SOON_FRAMES);
        blinking = blink;
    }

    /** Call it for each frame in turn, from 0. */
    Verdict judge(long frame, boolean live, boolean settling) {
        // Each frame's odds are fetched once, when it comes into view.
        for (long ahead = frame == 0 ? 0 : frame + AHEAD_FRAMES; ahead <= frame + AHEAD_FRAMES; ahead++) {
            oddsAhead[(int) (ahead % oddsAhead.length)] = network.logOdds(ahead);
        }
        double coming = Double.NEGATIVE_INFINITY;
        for (double logOdds : oddsAhead) {
            coming = logOdds > coming ? logOdds : coming;
        }
        double beyondDoubt = frame < FIRST_FRAMES && !farFromTheEyes ? BEYOND_DOUBT_AT_FIRST : BEYOND_DOUBT;
        boolean sure = live
                && (coming > beyondDoubt
                        || (onTheForehead && waryFrames == 0 && coming > LIKELY && witnesses.seeTheEyes(frame)));
        // The filters' own start looks like an artifact, and says nothing of the wearer.
        waryFrames = sure && !settling ? WARY_FRAMES : Math.max(0, waryFrames - 1);
        boolean present = live && Math.max(network.logOdds(frame), network.logOdds(frame + 1)) > LASTING;
        open = present && ((open && !settling) || sure || (waryFrames > 0 && coming > LIKELY));
        return open ? Verdict.ARTIFACT : present && coming > LIKELY ? Verdict.SUSPECT : Verdict.CLEAN;
    }
}
