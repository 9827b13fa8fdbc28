package eegedge.quality;

import eegedge.frontend.Flags;

/** What the monitors of cleaned samples share: when to look, when to learn, and how long a flag stays up. */
abstract class Detector implements Monitor {
    /** Keeps a decaying power clear of the subnormal numbers, which are slow. */
    static final double LEAST_POWER = 1e-12;

    /** Such samples have their reason already. */
    private static final int EXPLAINED =
            Flags.RAILED | Flags.FLAT | Flags.LEAD_OFF | Flags.TEST_MODE | Flags.SETTLING | Flags.FILLER;

    private static final int UNSOUND = Flags.BAD | Flags.BLINK | Flags.SPIKE;

    final UsualLevel usual;
    private final int holdSamples;
    private int heldFlag;
    private int holdLeft;

    Detector(double holdSeconds, double rateHz) {
        usual = new UsualLevel(rateHz);
        holdSamples = (int) Math.ceil(holdSeconds * rateHz);
    }

    /**
     * Gives a sample's flags with the finding added.
     *
     * @param finding the flag that the sample has earned, or 0
     * @param squared the sample's square in the band of {@link #usual}
     */
    final int conclude(int flags, int finding, double squared) {
        if ((flags & EXPLAINED) != 0) {
            if ((flags & (Flags.RESTART | Flags.FLAT | Flags.RAILED)) != 0) {
                // The electrode may come back with another contact, and so another level.
                usual.forget();
            }
            holdLeft = 0;
            return flags;
        }
        if (finding != 0) {
            heldFlag = finding;
            holdLeft = holdSamples;
        }
        if (holdLeft > 0) {
            holdLeft--;
            usual.exceeded();
            return flags | heldFlag;
        }
        if (isSound(flags)) {
            usual.learn(squared);
        }
        return flags;
    }

    static boolean isSound(int flags) {
        return (flags & UNSOUND) == 0;
    }

    static double square(double value) {
        return value * value;
    }
}
