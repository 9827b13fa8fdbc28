package eegedge.quality;

import eegedge.config.Config;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.IirDesign;
import eegedge.dsp.internal.RunningFilter;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import java.util.ArrayList;
import java.util.List;

/**
 * Flags too much activity above 30 Hz in cleaned samples: as mains where most of it lies near 50 or 60 Hz, else as
 * muscle. It has its own filters, so that it judges alike after any stages.
 */
public final class MuscleMonitor extends FilteringMonitor implements Monitor {
    /** Below this rate the band is not there to be judged. */
    public static final double LOWEST_RATE_HZ = 80;

    private static final double LOW_HZ = 30;
    private static final double HIGH_HZ = 70;
    private static final double MAINS_HALF_WIDTH_HZ = 5;
    private static final double SMOOTHING_SECONDS = 0.1;
    /** A burst under this rms does no harm, however quiet the channel. */
    private static final double HARMLESS_MICROVOLTS = 5;
    /** A burst has ended once it stays under 70% of the rms that gave it away. */
    private static final double RELEASE = 0.7 * 0.7;
    /** Keeps a decaying power clear of the subnormal numbers, which are slow. */
    private static final double LEAST_POWER = 1e-12;

    private final RunningFilter band;
    private final RunningFilter notches;
    private final double[] offMains = new double[STRETCH];
    private final UsualLevel usual;
    private final FlagHold hold;
    private final double smoothing;
    private final double mainsLimit;
    private final double muscleLimit;
    private final double burstRatio;
    private double mainsPower;
    private double musclePower;

    public MuscleMonitor(Config config, Channel channel, double rateHz) {
        super(channel);
        List<Biquad> sections = new ArrayList<>(IirDesign.butterworthHighPass(4, LOW_HZ, rateHz));
        if (HIGH_HZ < 0.45 * rateHz) {
            sections.addAll(IirDesign.butterworthLowPass(2, HIGH_HZ, rateHz));
        }
        band = new RunningFilter(sections);
        notches = new RunningFilter(wideNotches(rateHz));
        hold = new FlagHold(rateHz);
        smoothing = 1 / (SMOOTHING_SECONDS * rateHz);
        mainsLimit = square(config.get(QualityKeys.MAINS_UV));
        muscleLimit = square(config.get(QualityKeys.MUSCLE_UV));
        usual = new UsualLevel(Flags.MUSCLE | Flags.MAINS, muscleLimit, rateHz);
        burstRatio = square(config.get(QualityKeys.MUSCLE_RATIO));
    }

    @Override
    public void reset() {
        forgetLevel();
    }

    @Override
    public void inspect(int[] counts, int[] flags, int length) {
        inspectInStretches(counts, flags, length);
    }

    @Override
    void prime(double levelUv) {
        band.prime(levelUv);
        notches.reset();
    }

    @Override
    void judge(double[] inBand, int count, int[] flags, int first) {
        band.filter(inBand, inBand, 0, count);
        notches.filter(inBand, offMains, 0, count);
        for (int i = 0; i < count; i++) {
            double muscle = square(offMains[i]) + LEAST_POWER;
            double mains = square(inBand[i] - offMains[i]) + LEAST_POWER;
            musclePower += smoothing * (muscle - musclePower);
            mainsPower += smoothing * (mains - mainsPower);
            boolean mostlyMains = mainsPower > 2 * musclePower;
            boolean burst = musclePower > square(HARMLESS_MICROVOLTS)
                    && musclePower > (hold.isUp() ? RELEASE : 1) * burstRatio * usual.power();
            boolean excess = burst || musclePower > muscleLimit || (mostlyMains && mainsPower > mainsLimit);
            int cause = mostlyMains ? Flags.MAINS : Flags.MUSCLE;
            flags[first + i] = hold.apply(flags[first + i], excess ? cause : 0);
            usual.observe(muscle, flags[first + i]);
        }
    }

    private static double square(double value) {
        return value * value;
    }

    private static List<Biquad> wideNotches(double rateHz) {
        List<Biquad> sections = new ArrayList<>();
        for (int mainsHz : new int[] {50, 60}) {
            double hz = Math.abs(Math.IEEEremainder(mainsHz, rateHz));
            double lowHz = hz - MAINS_HALF_WIDTH_HZ;
            double highHz = hz + MAINS_HALF_WIDTH_HZ;
            if (highHz + 1 >= rateHz / 2) {
                sections.addAll(IirDesign.butterworthLowPass(2, lowHz, rateHz));
            } else if (lowHz > LOW_HZ) {
                sections.addAll(IirDesign.notch(lowHz, highHz, rateHz));
            }
        }
        return sections;
    }
}
