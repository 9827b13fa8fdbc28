package eegedge.stage.internal.learned;

import eegedge.dsp.internal.network.CleanerNetwork;
import eegedge.frontend.Flags;
import eegedge.stage.Cause;

/** Turns the network's chances for each frame into flags, so that one blink or spike makes one run of its flag. */
final class Labeller {
    private static final double BEGINS = 0.5;
    private static final double SURE = 0.7;
    private static final double BLINK_ENDS = 0.35;
    private static final double OTHERS_END = 0.15;
    private static final double FRAMES_PER_SECOND = CleanerNetwork.RATE_HZ / CleanerNetwork.HOP;
    /** The ringing of a blink has faded after this long. */
    private static final int RINGING_FRAMES = (int) (2.5 * FRAMES_PER_SECOND);
    /** A blink peaks within this time of its start, so what lasts longer without a peak is another movement. */
    private static final int RISE_FRAMES = (int) (0.6 * FRAMES_PER_SECOND);

    private boolean blink;
    private boolean spike;
    private boolean muscle;
    private boolean ocular;
    private int sinceBlink;
    private int ocularFrames;
    private Cause cause = Cause.OTHER;

    void reset() {
        passOver();
        sinceBlink = RINGING_FRAMES;
    }

    /** For a frame without an artifact. */
    void passOver() {
        blink = false;
        spike = false;
        muscle = false;
        ocular = false;
        ocularFrames = 0;
        count();
    }

    int label(double[] chances) {
        double ofEyes = Math.max(chances[CleanerNetwork.EYES], chances[CleanerNetwork.BLINK_PEAK]);
        double ofSpike = chances[CleanerNetwork.SPIKE];
        // A bite also pushes the electrodes, and that looks much like a blink.
        double blinkBegins = chances[CleanerNetwork.MUSCLE] > BEGINS ? SURE : BEGINS;
        blink = chances[CleanerNetwork.BLINK_PEAK] > (blink ? BLINK_ENDS : blinkBegins);
        spike = ofSpike > (spike ? OTHERS_END : BEGINS);
        muscle = chances[CleanerNetwork.MUSCLE] > (muscle ? OTHERS_END : BEGINS);
        // Where no kind stands out, the frame is the tail of what came before.
        double ofElectrode = Math.max(ofSpike, chances[CleanerNetwork.MOTION]);
        boolean clear = Math.max(ofEyes, ofElectrode) > OTHERS_END;
        ocular = clear ? ofEyes > ofElectrode : ocular;
        ocularFrames = ofEyes > SURE && sinceBlink >= RINGING_FRAMES ? ocularFrames + 1 : 0;
        count();
        cause = ocular ? Cause.EYES : clear || !muscle ? Cause.ELECTRODE : Cause.MUSCLE;
        int marks = muscle ? Flags.MUSCLE_TONE : 0;
        boolean moving = ocularFrames >= RISE_FRAMES && !blink;
        return marks | (blink ? Flags.BLINK : 0) | (spike ? Flags.SPIKE : 0) | (moving ? Flags.EYE_MOVEMENT : 0);
    }

    /** Of the frame that was labelled last. */
    Cause cause() {
        return cause;
    }

    private void count() {
        sinceBlink = blink ? 0 : Math.min(sinceBlink + 1, RINGING_FRAMES);
    }
}
