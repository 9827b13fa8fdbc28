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
    /** The ringing of a blink or a pop has faded after this long. */
    private static final int RINGING_FRAMES = (int) (2.5 * FRAMES_PER_SECOND);
    /** A blink peaks within this time of its start, so what lasts longer without a peak is another movement. */
    private static final int RISE_FRAMES = (int) (0.6 * FRAMES_PER_SECOND);
    /** The ringing of a pop has under this share of its energy in any frame. */
    private static final double RINGING_SHARE = 0.25;

    private boolean blink;
    private boolean spike;
    private boolean muscle;
    private boolean ocular;
    private int sinceBlink;
    private int sinceSpike;
    private int ocularFrames;
    private double spikeEnergy;
    private Cause cause = Cause.OTHER;

    void reset() {
        passOver();
        sinceBlink = RINGING_FRAMES;
        sinceSpike = RINGING_FRAMES;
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

    int label(double[] chances, double energy) {
        double ofEyes = Math.max(chances[CleanerNetwork.EYES], chances[CleanerNetwork.BLINK_PEAK]);
        double ofSpike = chances[CleanerNetwork.SPIKE];
        boolean fresh = sinceSpike >= RINGING_FRAMES || energy > RINGING_SHARE * spikeEnergy;
        // A bite also pushes the electrodes, and that looks much like a blink.
        double blinkBegins = chances[CleanerNetwork.MUSCLE] > BEGINS ? SURE : BEGINS;
        blink = chances[CleanerNetwork.BLINK_PEAK] > (blink ? BLINK_ENDS : blinkBegins);
        spike = spike ? ofSpike > OTHERS_END : ofSpike > BEGINS && fresh;
        spikeEnergy = spike || sinceSpike < RINGING_FRAMES ? Math.max(spikeEnergy, energy) : 0;
        muscle = chances[CleanerNetwork.MUSCLE] > (muscle ? OTHERS_END : BEGINS);
        // Where no kind stands out, the frame is the tail of what came before.
        boolean clear = Math.max(ofEyes, ofSpike) > OTHERS_END;
        ocular = clear ? ofEyes > ofSpike : ocular || (!muscle && sinceSpike >= RINGING_FRAMES);
        boolean goesOn = ofEyes > SURE || (ocular && ocularFrames >= RISE_FRAMES);
        ocularFrames = goesOn && sinceBlink >= RINGING_FRAMES ? ocularFrames + 1 : 0;
        count();
        cause = ocular ? Cause.EYES : clear || !muscle ? Cause.ELECTRODE : Cause.MUSCLE;
        int marks = muscle ? Flags.MUSCLE_TONE : 0;
        boolean moving = ocularFrames >= RISE_FRAMES && sinceBlink >= RINGING_FRAMES;
        return marks | (blink ? Flags.BLINK : 0) | (spike ? Flags.SPIKE : 0) | (moving ? Flags.EYE_MOVEMENT : 0);
    }

    /** Of the frame that was labelled last. */
    Cause cause() {
        return cause;
    }

    private void count() {
        sinceBlink = blink ? 0 : Math.min(sinceBlink + 1, RINGING_FRAMES);
        sinceSpike = spike ? 0 : Math.min(sinceSpike + 1, RINGING_FRAMES);
    }
}
