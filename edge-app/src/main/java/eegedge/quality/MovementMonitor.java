package eegedge.quality;

import eegedge.config.Config;
import eegedge.dsp.filter.IirDesign;
import eegedge.dsp.internal.RunningFilter;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import java.util.List;

/**
 * Flags swings that are left in cleaned samples: slow ones from the eyes, the head or a cable, and sudden ones at any
 * frequency. It has its own filters, so that it judges alike after any stages. Limits are kept as squares, in µV².
 */
public final class MovementMonitor extends FilteringMonitor implements Monitor {
    /** Below this rate the bands are not there to be judged. */
    public static final double LOWEST_RATE_HZ = 20;

    private static final double LOW_HZ = 0.5;
    private static final double SLOW_HZ = 5;
    private static final double FAST_HZ = 7;
    private static final double HIGH_HZ = 30;
    private static final double BELOW_ALPHA_HZ = 6;
    private static final double ABOVE_ALPHA_HZ = 17;
    /** Short, so that the onset of a rhythm soon stops being sudden. */
    private static final double RECENT_SECONDS = 2;
    /** A wearer blinks and fidgets most at first, so for this long the usual slow level cannot excuse a swing. */
    private static final double NEWCOMER_SECONDS = 6;

    /** A swing under 40 µV does no harm, however quiet the channel. */
    private static final double HARMLESS = 40 * 40;
    /** A swing over 80 µV that dwarfs the faster rhythms, which the eyes hardly touch, needs half the usual ratio. */
    private static final double LARGE = 80 * 80;
    /** An artifact has ended once it stays under 60% of the limit that it broke. */
    private static final double RELEASE = 0.6 * 0.6;
    /** A sudden swing is held against all rhythms together, and needs three quarters of the ratio. */
    private static final double SUDDEN = 0.75 * 0.75;
    /** Keeps a decaying power clear of the subnormal numbers, which are slow. */
    private static final double LEAST_POWER = 1e-12;

    private final RunningFilter highPass;
    private final RunningFilter slowPass;
    private final RunningFilter widePass;
    private final RunningFilter fastPass;
    private final RunningFilter alphaStop;
    private final double[] slow = new double[STRETCH];
    private final double[] fast = new double[STRETCH];
    private final double[] offAlpha = new double[STRETCH];
    private final UsualLevel usualSlow;
    private final UsualLevel usualFast;
    private final FlagHold hold;
    private final double limit;
    private final double ratio;
    private final int recentSamples;
    private final int newcomerSamples;
    private final double ringDown;
    private int age;
    private int samplesSeen;
    private double recentPower;
    private double ringingPower;

    public MovementMonitor(Config config, Channel channel, double rateHz) {
        super(channel);
        highPass = new RunningFilter(IirDesign.butterworthHighPass(2, LOW_HZ, rateHz));
        slowPass = new RunningFilter(IirDesign.butterworthLowPass(4, SLOW_HZ, rateHz));
        widePass = new RunningFilter(
                HIGH_HZ < 0.45 * rateHz ? IirDesign.butterworthLowPass(2, HIGH_HZ, rateHz) : List.of());
        fastPass = new RunningFilter(IirDesign.butterworthHighPass(4, FAST_HZ, rateHz));
        alphaStop = new RunningFilter(
                ABOVE_ALPHA_HZ < 0.45 * rateHz ? IirDesign.notch(BELOW_ALPHA_HZ, ABOVE_ALPHA_HZ, rateHz) : List.of());
        hold = new FlagHold(rateHz);
        limit = Math.pow(config.get(QualityKeys.MOVEMENT_UV), 2);
        ratio = Math.pow(config.get(QualityKeys.MOVEMENT_RATIO), 2);
        usualSlow = new UsualLevel(Flags.MOVEMENT, limit, rateHz);
        usualFast = new UsualLevel(Flags.MOVEMENT, limit, rateHz);
        ringDown = Math.exp(-2 * Math.PI * LOW_HZ * Math.sqrt(2) / rateHz);
        newcomerSamples = (int) (NEWCOMER_SECONDS * rateHz);
        recentSamples = (int) Math.ceil(RECENT_SECONDS * rateHz);
    }

    @Override
    public void reset() {
        forgetLevel();
        ringingPower = 0;
    }

    @Override
    public void inspect(int[] counts, int[] flags, int length) {
        inspectInStretches(counts, flags, length);
    }

    @Override
    void prime(double levelUv) {
        highPass.prime(levelUv);
        slowPass.reset();
        widePass.reset();
        fastPass.reset();
        alphaStop.reset();
    }

    @Override
    void judge(double[] wide, int count, int[] flags, int first) {
        highPass.filter(wide, wide, 0, count);
        slowPass.filter(wide, slow, 0, count);
        widePass.filter(wide, wide, 0, count);
        fastPass.filter(wide, fast, 0, count);
        alphaStop.filter(wide, offAlpha, 0, count);
        for (int i = 0; i < count; i++) {
            int given = flags[first + i];
            age = (given & UsualLevel.NEW_CONTACT) != 0 ? 0 : Math.min(age + 1, newcomerSamples);
            double slowSquared = slow[i] * slow[i];
            boolean sudden = isSudden(wide[i] * wide[i], offAlpha[i] * offAlpha[i], given);
            boolean swing = slowSquared > HARMLESS && slowSquared > (hold.isUp() ? RELEASE : 1) * slowLimit();
            boolean ringing = (ringingPower > 0 || slowSquared > limit) && isRinging(slowSquared, given);
            int judged = hold.apply(given, sudden || swing || ringing ? Flags.MOVEMENT : 0);
            flags[first + i] = judged;
            usualSlow.observe(slowSquared, judged);
            usualFast.observe(fast[i] * fast[i], judged);
        }
    }

    private double slowLimit() {
        double ofSlow = ratio * usualSlow.power();
        double ofFast = Math.max(LARGE, ratio * usualFast.power());
        if (age < newcomerSamples) {
            return Math.min(Math.min(limit, ofSlow), Double.isInfinite(ofFast) ? limit / 4 : ofFast);
        }
        return Math.min(Math.min(limit, ofSlow), Math.max(ofSlow / 4, ofFast));
    }

    /** The high-pass rings after a gross swing, and is not to be trusted where that ringing crosses zero. */
    private boolean isRinging(double slowSquared, int flags) {
        boolean goesOn = ringingPower > HARMLESS && (flags & Flags.RESTART) == 0;
        ringingPower = Math.max(goesOn ? ringDown * ringingPower : 0, slowSquared > limit ? slowSquared : 0);
        return ringingPower > 0;
    }

    private boolean isSudden(double squared, double offAlphaSquared, int flags) {
        if ((flags & Flags.SETTLING) != 0) {
            samplesSeen = 0;
        }
        boolean known = 4 * samplesSeen > recentSamples;
        double usual = SUDDEN * ratio * recentPower;
        double bound = !known ? Double.POSITIVE_INFINITY : usual > HARMLESS ? usual : HARMLESS;
        if ((flags & UsualLevel.UNSOUND) == 0) {
            samplesSeen = Math.min(samplesSeen + 1, recentSamples);
            recentPower += ((squared < bound ? squared : bound) + LEAST_POWER - recentPower) * (1.0 / samplesSeen);
        }
        // Closing the eyes is sudden too, so half of the swing must lie outside the alpha band.
        return (squared > bound && 4 * offAlphaSquared > bound) || squared > 4 * limit;
    }
}
