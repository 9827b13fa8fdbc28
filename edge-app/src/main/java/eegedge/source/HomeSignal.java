package eegedge.source;

import eegedge.config.Config;
import eegedge.sim.InputSignal;
import java.util.SplittableRandom;

/** Adds to a person's EEG what a home adds: a heartbeat, walking, and times when the headset lies on the table. */
final class HomeSignal implements InputSignal {
    /** The R, S and T waves as bells: the time of each after the beat's start and its width in seconds, and its height. */
    private static final double[][] WAVES = {{0.1, 0.011, 1}, {0.128, 0.011, -0.35}, {0.35, 0.045, 0.25}};

    private static final double STEPS_HZ = 1.8;
    private static final int GAIT_HARMONICS = 5;
    /** What an amplifier shows with open inputs: its own noise, in microvolts rms, and mains, at its peak. */
    private static final double OPEN_NOISE_UV = 2;

    private static final double OPEN_MAINS_UV = 3000;

    private final InputSignal person;
    private final double heartUv;
    private final double beatSeconds;
    private final double walkingUv;
    private final double mainsHz;
    private final double[] changesSeconds;
    private final SplittableRandom random;

    private HomeSignal(InputSignal person, Config config) {
        this.person = person;
        heartUv = config.get(SimKeys.HEART_UV);
        beatSeconds = 60 / config.get(SimKeys.HEART_BPM);
        walkingUv = config.get(SimKeys.WALKING_UV);
        mainsHz = config.get(SimKeys.MAINS_HZ);
        changesSeconds = config.get(SimKeys.SIGNAL).equals("unworn")
                ? new double[] {0}
                : config.get(SimKeys.OFF_ON_SECONDS).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        random = new SplittableRandom(config.get(SimKeys.SEED));
    }

    static InputSignal around(InputSignal person, Config config) {
        HomeSignal home = new HomeSignal(person, config);
        return home.heartUv == 0 && home.walkingUv == 0 && home.changesSeconds.length == 0 ? person : home;
    }

    @Override
    public boolean isSampled() {
        return true;
    }

    @Override
    public void fill(double seconds, double[] microvolts) {
        person.fill(seconds, microvolts);
        boolean worn = true;
        for (double change : changesSeconds) {
            worn ^= seconds >= change;
        }
        double heart = worn && heartUv != 0 ? heartUv * beat(seconds % beatSeconds) : 0;
        double mains = worn ? 0 : sine(mainsHz * seconds);
        for (int input = 0; input < microvolts.length; input++) {
            // Each electrode gets a size between 0.5 and 1, and a phase, of its own.
            double own = input * 0.618 - (int) (input * 0.618);
            double size = 1 - own / 2;
            microvolts[input] = worn
                    ? microvolts[input] + size * (heart + walkingUv * gait(seconds, own))
                    : OPEN_NOISE_UV * random.nextGaussian() + size * OPEN_MAINS_UV * mains;
        }
    }

    private static double beat(double seconds) {
        double sum = 0;
        for (double[] wave : WAVES) {
            double widths = (seconds - wave[0]) / wave[1];
            sum += wave[2] * Math.exp(-widths * widths / 2);
        }
        return sum;
    }

    private double gait(double seconds, double turns) {
        double sum = 0;
        for (int harmonic = 1; walkingUv > 0 && harmonic <= GAIT_HARMONICS; harmonic++) {
            sum += sine(harmonic * STEPS_HZ * seconds + turns) / (harmonic * Math.sqrt(harmonic));
        }
        return sum;
    }

    private static double sine(double turns) {
        return Math.sin(2 * Math.PI * (turns - Math.rint(turns)));
    }
}
