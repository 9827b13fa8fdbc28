package eegedge.source;

import eegedge.config.Key;
import eegedge.sim.Fault;
import java.util.List;

/** The settings of the source sim: its emulated board, and the signal on its electrodes. */
public final class SimKeys {
    public static final Key<String> BOARD = Key.choice(
            "sim.board",
            "ads1299",
            List.of("ads1299", "ads1299-4", "ads1299-6", "pieeg8", "pieeg16"),
            "The board to emulate: ads1299, ads1299-4, ads1299-6, pieeg8 or pieeg16. The ads1299 settings apply to it.");
    public static final Key<List<String>> FAULTS = Key.list(
                    "sim.faults",
                    List.of(),
                    "Faults, timed in seconds of signal, such as [\"lead_off ch=3 at=10 for=5 every=60\", \"brown_out"
                            + " at=30\"]. docs/reference/boards.md lists them.")
            .checked(faults -> {
                faults.forEach(Fault::parse);
                return faults;
            });
    public static final Key<List<Double>> OSCILLATOR_PPM = KeyTypes.listOf(
            Key.number(
                    "sim.oscillator_ppm",
                    0,
                    -25_000,
                    25_000,
                    "How fast the chip's clock runs, in parts per million. A second value is for a pieeg16's other"
                            + " chip."),
            List.of(0.0));
    public static final Key<List<Double>> ELECTRODE_OHMS = KeyTypes.listOf(
            Key.number(
                    "sim.electrode_ohms",
                    0,
                    0,
                    1e9,
                    "Each electrode's impedance. A list shorter than the inputs repeats."),
            List.of(10_000.0));
    public static final Key<Integer> SEED =
            Key.integer("sim.seed", 1, 0, Integer.MAX_VALUE, "The same seed gives the same samples.");
    public static final Key<String> SIGNAL = Key.choice(
            "sim.signal",
            "eeg",
            List.of("eeg", "sine", "unworn"),
            "eeg imitates a person, and unworn a headset on the table. sine puts one sine on every input, with the mains and offset below.");
    public static final Key<Double> SINE_UV = microvolts("sim.sine_uv", 20, "The sine's peak.");
    public static final Key<Double> SINE_HZ = Key.number("sim.sine_hz", 10, 0, 1000, "The sine's frequency.");
    public static final Key<Double> MAINS_UV = microvolts("sim.mains_uv", 30, "The peak of the mains hum.");
    public static final Key<Double> MAINS_HZ = Key.number("sim.mains_hz", 50, 40, 70, "The mains frequency.");
    public static final Key<Double> OFFSET_UV = microvolts(
            "sim.offset_uv", 20_000, "The sine's offset. With eeg, each electrode has its own, up to this either way.");
    public static final Key<Double> BACKGROUND_UV = microvolts("sim.background_uv", 9, "The background EEG, rms.");
    public static final Key<Double> ALPHA_UV =
            microvolts("sim.alpha_uv", 22, "The peak of alpha at the back of the head, with the eyes closed.");
    public static final Key<Double> ALPHA_HZ = Key.number("sim.alpha_hz", 10.2, 4, 20, "The frequency of alpha.");
    public static final Key<Double> ALPHA_CYCLE = Key.number(
            "sim.alpha_cycle_s", 20, 1, 1e9, "The eyes are open for the first half of this time, then closed.");
    public static final Key<Double> BLINK_UV = microvolts("sim.blink_uv", 160, "The peak of a blink at the forehead.");
    public static final Key<Double> BLINKS =
            Key.number("sim.blinks_per_minute", 15, 0, 120, "How often the open eyes blink.");
    public static final Key<Double> SPIKE_UV = microvolts("sim.spike_uv", 250, "The peak of an electrode spike.");
    public static final Key<Double> SPIKES =
            Key.number("sim.spikes_per_minute", 3, 0, 600, "How often one of the electrodes gives a spike.");

    static final Key<Double> HEART_UV = microvolts("sim.heart_uv", 0, "The peak of the heartbeat on the electrodes.");
    static final Key<Double> HEART_BPM = Key.number("sim.heart_bpm", 68, 30, 140, "The pulse.");
    static final Key<Double> WALKING_UV =
            microvolts("sim.walking_uv", 0, "The peak of the swing that each step gives.");
    static final Key<List<Double>> OFF_ON_SECONDS = KeyTypes.listOf(
            Key.number(
                    "sim.off_on_s",
                    0,
                    0,
                    1e9,
                    "The times at which the headset comes off and goes on again, in turn, such as [60, 90]."),
            List.of());

    static final List<Key<?>> KEYS = List.of(
            BOARD,
            FAULTS,
            OSCILLATOR_PPM,
            ELECTRODE_OHMS,
            SEED,
            SIGNAL,
            SINE_UV,
            SINE_HZ,
            MAINS_UV,
            MAINS_HZ,
            OFFSET_UV,
            BACKGROUND_UV,
            ALPHA_UV,
            ALPHA_HZ,
            ALPHA_CYCLE,
            BLINK_UV,
            BLINKS,
            SPIKE_UV,
            SPIKES,
            HEART_UV,
            HEART_BPM,
            WALKING_UV,
            OFF_ON_SECONDS);

    private SimKeys() {}

    private static Key<Double> microvolts(String name, double defaultValue, String help) {
        return Key.number(name, defaultValue, 0, 5e6, help);
    }
}
