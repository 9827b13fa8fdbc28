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
    // The latest frames in view whose odds were above each limit.
    private long lastLikely;
    private long lastBeyondDoubtAtFirst;
    private long lastBeyondDoubt;
    private long framesInView;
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
        framesInView = 0;
        lastLikely = -1;
        lastBeyondDoubtAtFirst = -1;
        lastBeyondDoubt = -1;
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
        for (; framesInView <= frame + AHEAD_FRAMES; framesInView++) {
            double logOdds = network.logOdds(framesInView);
            lastLikely = logOdds > LIKELY ? framesInView : lastLikely;
            lastBeyondDoubtAtFirst = logOdds > BEYOND_DOUBT_AT_FIRST ? framesInView : lastBeyondDoubtAtFirst;
            lastBeyondDoubt = logOdds > BEYOND_DOUBT ? framesInView : lastBeyondDoubt;
        }
        boolean likely = frame <= lastLikely;
        boolean beyondDoubt =
                frame <= (frame < FIRST_FRAMES && !farFromTheEyes ? lastBeyondDoubtAtFirst : lastBeyondDoubt);
        boolean sure =
                live && (beyondDoubt || (onTheForehead && waryFrames == 0 && likely && witnesses.seeTheEyes(frame)));
        // The filters' own start looks like an artifact, and says nothing of the wearer.
        waryFrames = sure && !settling ? WARY_FRAMES : Math.max(0, waryFrames - 1);
        boolean present = live && (network.logOdds(frame) > LASTING || network.logOdds(frame + 1) > LASTING);
        open = present && ((open && !settling) || sure || (waryFrames > 0 && likely));
        return open ? Verdict.ARTIFACT : present && likely ? Verdict.SUSPECT : Verdict.CLEAN;
    }
}
