package eegedge.stage.internal.learned;

import eegedge.dsp.internal.Interpolator;
import eegedge.frontend.Flags;
import eegedge.stage.Cause;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.Site;

/**
 * Looks at two electrodes on either side of the forehead as their mean and half their difference. Blinks and glances
 * up show in the one, and glances sideways in the other, so the network meets fewer artifacts at once and against less
 * EEG. That holds only for the eyes on two sound and like electrodes; otherwise each one's own estimate stands.
 */
final class MirroredPair {
    private static final int OF_THE_EYES = Flags.BLINK | Flags.EYE_MOVEMENT;
    private static final double FADE_SECONDS = 0.05;

    /** The network needs about this long to forget a fault. */
    private static final double RECOVERY_SECONDS = 4;

    /** The eyes show on both sides, so each must have drawn something within this time. */
    private static final double SHARED_SECONDS = 2;

    /** An electrode with over this many times the other's level would hand its noise over. */
    private static final double ALIKE_RATIO = 2.5;

    private final Lane left;
    private final Lane right;
    private final ArtifactFinder ofLeft;
    private final ArtifactFinder ofRight;
    private final ArtifactFinder ofMean;
    private final ArtifactFinder ofDifference;
    private final double fadeStep;
    private final int recoverySamples;
    private final int sharedSamples;
    private long leftDrew;
    private long rightDrew;
    private double share;
    private long lastUnsound;

    MirroredPair(
            Lane left, Lane right, ArtifactFinder ofLeft, ArtifactFinder ofRight, Witnesses witnesses, double rateHz) {
        this.left = left;
        this.right = right;
        this.ofLeft = ofLeft;
        this.ofRight = ofRight;
        ofMean = new ArtifactFinder(Site.FOREHEAD, witnesses);
        ofDifference = new ArtifactFinder(Site.FOREHEAD, witnesses);
        fadeStep = 1 / (FADE_SECONDS * rateHz);
        sharedSamples = (int) (SHARED_SECONDS * rateHz);
        recoverySamples = (int) (RECOVERY_SECONDS * rateHz);
    }

    void reset() {
        ofMean.reset();
        ofDifference.reset();
        share = 0;
        lastUnsound = 0;
        leftDrew = 0;
        rightDrew = 0;
    }

    /** Takes the newest sample, after both electrodes' own finders have, and settles the one that leaves with it. */
    void correct(long now, long leaving, Interpolator toNetwork, Interpolator fromNetwork) {
        int flags = left.flagsAt(now) | right.flagsAt(now);
        lastUnsound = (flags & Flags.BAD & ~Flags.GAP) != 0 ? now : lastUnsound;
        ofMean.note(flags);
        ofDifference.note(flags);
        while (toNetwork.sourceIndex(ofMean.samples()) + toNetwork.reach() <= now) {
            double leftUv = toNetwork.read(left.inputUv, ofMean.samples());
            double rightUv = toNetwork.read(right.inputUv, ofMean.samples());
            ofMean.accept((leftUv + rightUv) / 2);
            ofDifference.accept((leftUv - rightUv) / 2);
        }
        if (leaving < 0) {
            return;
        }
        long inner = fromNetwork.sourceIndex(leaving);
        leftDrew = ofLeft.drawsAt(inner) ? leaving : leftDrew;
        rightDrew = ofRight.drawsAt(inner) ? leaving : rightDrew;
        double ratio = ofLeft.levelUv(inner) / ofRight.levelUv(inner);
        boolean holds = now - lastUnsound > recoverySamples
                && ratio < ALIKE_RATIO
                && ratio > 1 / ALIKE_RATIO
                && leaving - Math.min(leftDrew, rightDrew) < sharedSamples
                && ofLeft.drawsOnlyEyes(inner)
                && ofRight.drawsOnlyEyes(inner);
        share = Math.max(0, Math.min(1, share + (holds ? fadeStep : -fadeStep)));
        if (share > 0) {
            blend(left, ofLeft, 1, leaving, fromNetwork);
            blend(right, ofRight, -1, leaving, fromNetwork);
        }
    }

    private void blend(Lane lane, ArtifactFinder own, int side, long leaving, Interpolator from) {
        long inner = from.sourceIndex(leaving);
        double artifactUv = (1 - share) * from.read(own.artifactUv, leaving)
                + share * (from.read(ofMean.artifactUv, leaving) + side * from.read(ofDifference.artifactUv, leaving));
        double leftInUv = (1 - share) * from.read(own.leftInUv, leaving)
                + share * (from.read(ofMean.leftInUv, leaving) + side * from.read(ofDifference.leftInUv, leaving));
        int ofPair = ofMean.flagsAt(inner) | (ofDifference.flagsAt(inner) & ~Flags.BLINK);
        int flags = share > 0.5
                ? (own.flagsAt(inner) & ~OF_THE_EYES) | (ofPair & (OF_THE_EYES | Flags.CORRECTED))
                : own.flagsAt(inner);
        lane.overwrite(leaving, artifactUv, leftInUv, flags, share > 0.5 ? Cause.EYES : own.causeAt(inner));
    }
}
