package eegedge.quality;

import eegedge.config.Config;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;

/** Flags raw samples that are railed, flat, jumping or settling, and tells the filters where to restart. */
public final class InputMonitor implements Monitor {
    /** The default filters ring down to 3% in this time. */
    private static final double SETTLING_SECONDS = 1.75;
    /** Enough at the start of a run, unless strong mains put the first sample far from the true level. */
    private static final double CALM_SETTLING_SECONDS = 0.95;

    private static final double CALM_SWING_MICROVOLTS = 300;

    private static final double RAILED_PART = 0.99;
    /** Where a file states no range, a value that repeats at the ADS1299's usual full scale is railed. */
    private static final double USUAL_RAIL_MICROVOLTS = 187_500;

    private static final int OFF_SCALP = Flags.LEAD_OFF | Flags.TEST_MODE;
    private static final int NO_SIGNAL = OFF_SCALP | Flags.RAILED | Flags.FLAT;

    private final StepDetector steps;
    private final FlatDetector flatness;
    private final long railCounts;
    private final long usualRailCounts;
    private final long usualRailTolerance;
    private final int settlingSamples;
    private final int calmSettlingSamples;
    private final double calmSwingCounts;
    private int runAge;
    private int settlingLeft;
    private int previousCounts;
    private int previousFlags;

    public InputMonitor(Config config, Channel channel, double rateHz) {
        double scale = channel.microvoltsPerCount();
        steps = new StepDetector(config.get(QualityKeys.STEP_UV) / scale, rateHz);
        flatness = new FlatDetector(config.get(QualityKeys.FLAT_UV) / scale, rateHz);
        railCounts = channel.toCounts(RAILED_PART * channel.railMicrovolts());
        usualRailCounts = Math.round(USUAL_RAIL_MICROVOLTS / scale);
        usualRailTolerance = Double.isInfinite(channel.railMicrovolts()) ? Math.round(0.5 / scale) : -1;
        settlingSamples = (int) Math.ceil(SETTLING_SECONDS * rateHz);
        calmSettlingSamples = (int) Math.ceil(CALM_SETTLING_SECONDS * rateHz);
        calmSwingCounts = CALM_SWING_MICROVOLTS / scale;
        settlingLeft = calmSettlingSamples;
    }

    @Override
    public void reset() {
        steps.reset();
        flatness.reset();
        runAge = 0;
        settlingLeft = Math.max(settlingLeft, calmSettlingSamples);
    }

    @Override
    public void inspect(int[] counts, int[] flags, int length) {
        for (int i = 0; i < length; i++) {
            int found = flags[i];
            boolean flat = flatness.add(counts[i]);
            if (isRailed(counts[i])) {
                found |= Flags.RAILED;
            } else if (flat) {
                found |= Flags.FLAT;
            }
            // The chip's test signals are steps by design.
            if (steps.add(counts[i]) && (found & Flags.TEST_MODE) == 0) {
                found |= Flags.RESTART | ((found & NO_SIGNAL) == 0 ? Flags.MOVEMENT : 0);
            }
            if (((found ^ previousFlags) & OFF_SCALP) != 0) {
                found |= Flags.RESTART;
            }
            if ((found & (NO_SIGNAL | Flags.RESTART)) != 0) {
                settlingLeft = settlingSamples;
            }
            if (runAge < calmSettlingSamples / 4) {
                runAge++;
                if (steps.mainsSwing() > calmSwingCounts) {
                    settlingLeft = Math.max(settlingLeft, settlingSamples - runAge);
                }
            }
            if (settlingLeft > 0 && (found & NO_SIGNAL) == 0) {
                settlingLeft--;
                found |= Flags.SETTLING;
            }
            flags[i] = found;
            previousFlags = found;
            previousCounts = counts[i];
        }
    }

    private boolean isRailed(int counts) {
        long size = Math.abs((long) counts);
        return size >= railCounts
                || (counts == previousCounts && Math.abs(size - usualRailCounts) <= usualRailTolerance);
    }
}
