package eegedge.quality;

import eegedge.frontend.Flags;

/**
 * A channel's usual power in some band: the median of its last 63 half-seconds that were free of flags. It starts
 * again when the electrode may have a new contact, and when it has been exceeded for so long that it must be the
 * wearer who has changed.
 */
final class UsualLevel {
    /** After these, the electrode may come back with another contact. */
    static final int NEW_CONTACT = Flags.RESTART | Flags.FLAT | Flags.RAILED | Flags.LEAD_OFF;

    static final int UNSOUND = Flags.BAD | Flags.BLINK | Flags.SPIKE;

    private static final double PIECE_SECONDS = 0.5;
    private static final int KEPT_PIECES = 63;
    private static final int LEAST_PIECES = 3;
    private static final double PATIENCE_SECONDS = 20;

    /** A gross sample takes back this many exceeding ones: it is an artifact, however long it goes on. */
    private static final int GROSS_WEIGHT = 3;

    private final int exceededFlags;
    private final double grossPower;
    private final int pieceSamples;
    private final int patienceSamples;
    private final double[] byAge = new double[KEPT_PIECES];
    private final double[] bySize = new double[KEPT_PIECES];
    private int count;
    private int next;
    private double sum;
    private int summed;
    private int exceededSamples;
    private double power = Double.POSITIVE_INFINITY;

    /**
     * @param exceededFlags those that a sample gets for exceeding this level
     * @param grossPower a level that no wearer has
     */
    UsualLevel(int exceededFlags, double grossPower, double rateHz) {
        this.grossPower = grossPower;
        this.exceededFlags = exceededFlags;
        pieceSamples = (int) Math.ceil(PIECE_SECONDS * rateHz);
        patienceSamples = (int) Math.ceil(PATIENCE_SECONDS * rateHz);
    }

    /** Infinite while unknown, so that nothing exceeds it. */
    double power() {
        return power;
    }

    /** Takes a sample's square and its final flags. */
    void observe(double squared, int flags) {
        if ((flags & (UNSOUND | NEW_CONTACT)) == 0) {
            sum += squared;
            if (++summed == pieceSamples) {
                keep(sum / pieceSamples);
                startPiece();
                exceededSamples = 0;
            }
            return;
        }
        startPiece();
        if ((flags & exceededFlags) != 0) {
            exceededSamples = Math.max(0, exceededSamples + (squared > grossPower ? -GROSS_WEIGHT : 1));
        }
        if ((flags & NEW_CONTACT) != 0 || exceededSamples > patienceSamples) {
            count = 0;
            exceededSamples = 0;
            power = Double.POSITIVE_INFINITY;
        }
    }

    private void startPiece() {
        sum = 0;
        summed = 0;
    }

    private void keep(double piece) {
        int place = count;
        if (count < KEPT_PIECES) {
            count++;
        } else {
            place = 0;
            while (bySize[place] < byAge[next]) {
                place++;
            }
            System.arraycopy(bySize, place + 1, bySize, place, KEPT_PIECES - 1 - place);
            place = KEPT_PIECES - 1;
        }
        for (; place > 0 && bySize[place - 1] > piece; place--) {
            bySize[place] = bySize[place - 1];
        }
        bySize[place] = piece;
        byAge[next] = piece;
        next = (next + 1) % KEPT_PIECES;
        if (count >= LEAST_PIECES) {
            power = bySize[(count - 1) / 2];
        }
    }
}
