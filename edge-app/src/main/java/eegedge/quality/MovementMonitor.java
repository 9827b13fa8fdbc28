package eegedge.quality;

import eegedge.config.Config;
import eegedge.dsp.filter.IirDesign;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.filter.CascadeStage;
import java.util.List;

/**
 * Flags swings that are left in cleaned samples: slow ones from the eyes, the head or a cable, and sudden ones at any
 * frequency. It has its own filters, so that it judges alike after any stages.
 */
public final class MovementMonitor extends Detector {
    /** Below this rate the band is not there to be judged. */
    public static final double LOWEST_RATE_HZ = 12;

    private static final double LOW_HZ = 0.5;
    private static final double SLOW_HZ = 5;
    private static final double WIDE_HZ = 30;
    private static final double HOLD_SECONDS = 0.3;
    /** Short, so that the onset of a rhythm soon stops being sudden. */
    private static final double RECENT_SECONDS = 2;
    /** A swing under this does no harm, however quiet the channel. */
    private static final double HARMLESS_MICROVOLTS = 40;
    /** At any frequency, the limit is this many times the one for slow swings. */
    private static final double WIDE_LIMIT_FACTOR = 2.5;

    private final CascadeStage highPass;
    private final CascadeStage slowPass;
    private final CascadeStage widePass;
    private final int[] slow = new int[SampleBlock.CAPACITY];
    private final int[] wide = new int[SampleBlock.CAPACITY];
    private final double scale;
    private final double limit;
    private final double ratio;
    private final int recentSamples;
    private int samplesSeen;
    private double recentPower;

    public MovementMonitor(Config config, Channel channel, double rateHz) {
        super(HOLD_SECONDS, rateHz);
        highPass = new CascadeStage(IirDesign.butterworthHighPass(2, LOW_HZ, rateHz));
        slowPass = new CascadeStage(IirDesign.butterworthLowPass(4, SLOW_HZ, rateHz));
        widePass = new CascadeStage(
                WIDE_HZ < 0.45 * rateHz ? IirDesign.butterworthLowPass(2, WIDE_HZ, rateHz) : List.of());
        scale = channel.microvoltsPerCount();
        limit = square(config.get(QualityKeys.MOVEMENT_UV));
        ratio = square(config.get(QualityKeys.MOVEMENT_RATIO));
        recentSamples = (int) Math.ceil(RECENT_SECONDS * rateHz);
    }

    @Override
    public void reset() {
        highPass.reset();
        slowPass.reset();
        widePass.reset();
    }

    @Override
    public void inspect(int[] counts, int[] flags, int length) {
        highPass.filter(counts, flags, length, wide);
        slowPass.filter(wide, flags, length, slow);
        widePass.filter(wide, flags, length, wide);
        for (int i = 0; i < length; i++) {
            double slowSquared = square(slow[i] * scale);
            double wideSquared = square(wide[i] * scale);
            boolean sudden = isSudden(wideSquared, flags[i]);
            boolean swing = slowSquared > square(HARMLESS_MICROVOLTS) && slowSquared > ratio * usual.power();
            boolean huge = slowSquared > limit || wideSquared > square(WIDE_LIMIT_FACTOR) * limit;
            flags[i] = conclude(flags[i], sudden || swing || huge ? Flags.MOVEMENT : 0, slowSquared);
        }
    }

    private boolean isSudden(double squared, int flags) {
        if ((flags & Flags.SETTLING) != 0) {
            samplesSeen = 0;
        }
        boolean known = 4 * samplesSeen > recentSamples;
        double bound = known ? Math.max(square(HARMLESS_MICROVOLTS), ratio * recentPower) : Double.POSITIVE_INFINITY;
        if (isSound(flags)) {
            samplesSeen = Math.min(samplesSeen + 1, recentSamples);
            recentPower += (Math.min(squared, bound) + LEAST_POWER - recentPower) / samplesSeen;
        }
        return squared > bound;
    }
}
