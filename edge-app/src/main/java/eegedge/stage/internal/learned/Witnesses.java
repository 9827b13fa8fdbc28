package eegedge.stage.internal.learned;

import eegedge.dsp.artifact.Trace;
import eegedge.dsp.internal.network.CleanerNetwork;
import eegedge.frontend.Flags;
import eegedge.stage.internal.Lane;
import eegedge.stage.internal.Site;
import java.util.List;

/**
 * Asks the other electrodes about a wave on the forehead of which the network is unsure. The eyes' field falls to
 * about a third by the middle of the head, and a wave of the brain that is as large reaches much further.
 */
final class Witnesses {
    /** The lanes must keep their input this long. */
    static final double KEPT_SECONDS = 2;

    /** A swing is the change between two means of this length, in which alpha cancels. */
    private static final double MEAN_SECONDS = 0.1;

    private static final double RISE_SECONDS = 0.25;

    /** The wave that the network announces may peak this long after the frame. */
    private static final double AHEAD_SECONDS = 0.5;

    /** From this size on, a slow wave counts as one of sleep (AASM). Those of a waking brain are smaller. */
    private static final double LEAST_SWING_UV = 75;

    private static final double MOST_FAR_SHARE = 0.35;

    private final Lane[] lanes;
    private final Site[] sites;
    private final double rateHz;
    private final int mean;
    private final int rise;

    Witnesses(Lane[] lanes, Site[] sites, double rateHz) {
        this.lanes = lanes;
        this.sites = sites;
        this.rateHz = rateHz;
        mean = (int) Math.round(MEAN_SECONDS * rateHz);
        rise = (int) Math.round(RISE_SECONDS * rateHz);
    }

    boolean includeTheForehead() {
        return List.of(sites).contains(Site.FOREHEAD);
    }

    /** Whether a large swing that begins about this frame keeps to the forehead. */
    boolean seeTheEyes(long frame) {
        long first = (long) (frame * CleanerNetwork.HOP * rateHz / CleanerNetwork.RATE_HZ);
        for (long at = first; at < first + AHEAD_SECONDS * rateHz; at += mean / 2) {
            double foreheadUv = swingUv(Site.FOREHEAD, at);
            if (Math.abs(foreheadUv) > LEAST_SWING_UV
                    && Math.abs(swingUv(Site.CENTRAL, at)) < MOST_FAR_SHARE * Math.abs(foreheadUv)) {
                return true;
            }
        }
        return false;
    }

    /** The mean over the sound electrodes of a site, or NaN if it has none. */
    private double swingUv(Site site, long at) {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < lanes.length; row++) {
            if (sites[row] == site && (lanes[row].flagsAt(at) & Flags.BAD) == 0) {
                Trace input = lanes[row].inputUv;
                for (int i = 0; i < mean; i++) {
                    sum += input.get(at + i) - input.get(at + i - rise);
                }
                count += mean;
            }
        }
        return sum / count;
    }
}
