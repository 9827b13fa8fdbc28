package eegedge.sim;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * EEG-like signals: a background that falls with frequency, alpha that comes and goes at the back of the head, blinks
 * at the front while the eyes are open, electrode spikes, mains and electrode offsets. It allocates nothing.
 */
public final class EegGenerator implements InputSignal {
    /**
     * The size of each part; 0 leaves it out. Sizes are peaks, except the background's, which is rms.
     *
     * @param alphaCycleSeconds the eyes are open for the first half of each such cycle, and closed for the second
     */
    public record Settings(
            double backgroundMicrovolts,
            double alphaMicrovolts,
            double alphaHz,
            double alphaCycleSeconds,
            double blinkMicrovolts,
            double blinksPerMinute,
            double spikeMicrovolts,
            double spikesPerMinute,
            double mainsMicrovolts,
            double mainsHz,
            double offsetMicrovolts) {}

    private record Site(String name, double alpha, double blink) {}

    private static final List<Site> SITES = List.of(
            new Site("Fp1", 0.25, 1),
            new Site("Fp2", 0.25, 0.95),
            new Site("C3", 0.45, 0.16),
            new Site("C4", 0.45, 0.15),
            new Site("P7", 0.65, 0.06),
            new Site("P8", 0.7, 0.06),
            new Site("O1", 0.95, 0.03),
            new Site("O2", 1, 0.03),
            new Site("F7", 0.25, 0.35),
            new Site("F8", 0.25, 0.33),
            new Site("F3", 0.35, 0.42),
            new Site("F4", 0.35, 0.4),
            new Site("T7", 0.35, 0.1),
            new Site("T8", 0.35, 0.1),
            new Site("P3", 0.75, 0.08),
            new Site("P4", 0.8, 0.08));

    /** Low-passed noises with these corners and sizes add up to roughly 1/f, and to an rms of 1. */
    private static final double[] CORNERS_HZ = {1, 5, 22};

    private static final double[] CORNER_SIZES = {0.8, 0.52, 0.3};
    /** The part of the background that all electrodes share through their reference. */
    private static final double SHARED = 0.5;

    private static final double OWN = Math.sqrt(1 - SHARED * SHARED);
    private static final double EYES_OPEN_ALPHA = 0.2;
    private static final double ALPHA_FADE_SECONDS = 0.5;
    private static final double BLINK_SECONDS = 0.4;
    private static final double SPIKE_SECONDS = 0.024;

    private final Settings settings;
    private final SplittableRandom random;
    private final int channels;
    /** By channel, with the shared part last, then by corner. */
    private final double[][] background;

    private final double[] decays = new double[CORNERS_HZ.length];
    private final double[] kicks = new double[CORNERS_HZ.length];
    private final double[] offsets;
    private final double[] mainsSizes;
    private final double stepSeconds;
    private double lastSeconds = -1;
    private double alphaPhase;
    private double alphaLevel = EYES_OPEN_ALPHA;
    private double alphaWaver;
    private double blinkSeconds;
    private double blinkSize = 1;
    private double spikeSeconds;
    private int spikeChannel;

    public EegGenerator(Settings settings, int channels, double rateHz, long seed) {
        this.settings = settings;
        this.channels = channels;
        random = new SplittableRandom(seed).split();
        stepSeconds = 1 / rateHz;
        for (int corner = 0; corner < CORNERS_HZ.length; corner++) {
            decays[corner] = Math.exp(-2 * Math.PI * CORNERS_HZ[corner] * stepSeconds);
            // Noise that is uniform over -1 to 1 has a variance of a third.
            kicks[corner] = CORNER_SIZES[corner] * Math.sqrt(3 * (1 - decays[corner] * decays[corner]));
        }
        background = new double[channels + 1][CORNERS_HZ.length];
        offsets = new double[channels];
        mainsSizes = new double[channels];
        Arrays.setAll(offsets, channel -> settings.offsetMicrovolts() * random.nextDouble(-1, 1));
        Arrays.setAll(mainsSizes, channel -> settings.mainsMicrovolts() * random.nextDouble(0.5, 1));
        blinkSeconds = pause(settings.blinksPerMinute());
        spikeSeconds = pause(settings.spikesPerMinute());
    }

    /** The position that an input imitates, counted from 0. Beyond 16 inputs, positions repeat and have no name. */
    public static String siteName(int input) {
        return input < SITES.size() ? SITES.get(input).name() : "ch" + (input + 1);
    }

    @Override
    public boolean isSampled() {
        return true;
    }

    @Override
    public void fill(double seconds, double[] microvolts) {
        double elapsed = lastSeconds < 0 ? stepSeconds : seconds - lastSeconds;
        lastSeconds = seconds;
        double cycles = seconds / settings.alphaCycleSeconds();
        boolean eyesClosed = cycles - Math.floor(cycles) >= 0.5;
        double alpha = alpha(elapsed, eyesClosed);
        double blink = blink(seconds, eyesClosed);
        double mains = sine(settings.mainsHz() * seconds);
        double shared = SHARED * stepBackground(background[channels]);
        for (int channel = 0; channel < channels; channel++) {
            Site site = SITES.get(channel % SITES.size());
            microvolts[channel] = offsets[channel]
                    + settings.backgroundMicrovolts() * (shared + OWN * stepBackground(background[channel]))
                    + site.alpha() * alpha
                    + site.blink() * blink
                    + mainsSizes[channel] * mains;
        }
        addSpike(seconds, microvolts);
    }

    /** A sine of so many turns. Whole turns are taken off first, which keeps it quick however long the run. */
    static double sine(double turns) {
        return Math.sin(2 * Math.PI * (turns - Math.rint(turns)));
    }

    private double stepBackground(double[] states) {
        double sum = 0;
        for (int corner = 0; corner < states.length; corner++) {
            states[corner] = decays[corner] * states[corner] + kicks[corner] * (2 * random.nextDouble() - 1);
            sum += states[corner];
        }
        return sum;
    }

    /** It waxes and wanes over about a second, and its phase wanders, which gives the peak a width. */
    private double alpha(double elapsed, boolean eyesClosed) {
        alphaLevel += ((eyesClosed ? 1 : EYES_OPEN_ALPHA) - alphaLevel) * stepSeconds / ALPHA_FADE_SECONDS;
        alphaWaver += -alphaWaver * stepSeconds + Math.sqrt(2 * stepSeconds) * random.nextGaussian();
        alphaPhase += settings.alphaHz() * elapsed + 0.2 * Math.sqrt(stepSeconds) * random.nextGaussian();
        alphaPhase -= Math.floor(alphaPhase);
        return settings.alphaMicrovolts() * alphaLevel * (1 + 0.25 * alphaWaver) * sine(alphaPhase);
    }

    /** The lid closes faster than it opens. */
    private double blink(double seconds, boolean eyesClosed) {
        double progress = (seconds - blinkSeconds) / BLINK_SECONDS;
        if (progress >= 1 || (eyesClosed && progress >= 0 && progress * BLINK_SECONDS <= stepSeconds)) {
            blinkSeconds = seconds + pause(settings.blinksPerMinute());
            blinkSize = random.nextDouble(0.75, 1.25);
            return 0;
        }
        if (progress <= 0) {
            return 0;
        }
        double lid = Math.sin(Math.PI * Math.pow(progress, 0.7));
        return settings.blinkMicrovolts() * blinkSize * lid * lid;
    }

    private void addSpike(double seconds, double[] microvolts) {
        double progress = (seconds - spikeSeconds) / SPIKE_SECONDS;
        if (progress >= 1) {
            spikeSeconds = seconds + pause(settings.spikesPerMinute());
            spikeChannel = random.nextInt(channels);
        } else if (progress > 0) {
            microvolts[spikeChannel] += settings.spikeMicrovolts() * (1 - Math.abs(2 * progress - 1));
        }
    }

    private double pause(double perMinute) {
        return 60 / perMinute * random.nextDouble(0.3, 1.7);
    }
}
