package eegedge.bench;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.os.internal.PiSetup;
import eegedge.os.internal.Programs;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The bench's equipment and limits. */
public final class BenchKeys {
    private static final Pattern GENERATORS = Pattern.compile("auto|none|manual|serial:.+|tcp://.+");

    public static final Key<String> GENERATOR = Key.text(
                    "bench.generator",
                    "auto",
                    "The signal generator: none, manual, or SCPI at tcp://HOST:PORT or serial:PORT. auto means an"
                            + " emulated one for the source sim, else none.")
            .checked(text -> {
                if (!GENERATORS.matcher(text).matches()) {
                    throw new IllegalArgumentException("auto, none, manual, tcp://HOST:PORT or serial:PORT");
                }
                return text;
            });
    static final Key<Integer> BAUD =
            Key.integer("bench.generator_baud", 9600, 300, 921_600, "The speed of a generator's serial port (8N1).");
    static final Key<Double> RATIO = Key.number(
            "bench.attenuator_ratio",
            10_001,
            1,
            1e6,
            "The generator's voltage over the voltage at the inputs. 1 MOhm over 100 Ohm gives 10001.");
    static final Key<Double> TONE_UV = Key.number(
            "bench.tone_uv",
            400,
            50,
            50_000,
            "The peak of the test tones at the inputs. The generator is never asked for over 10 V peak to peak.");
    static final Key<Boolean> EACH_INPUT = Key.flag(
            "bench.each_input",
            true,
            "Drive each input alone, to find swapped channels and crosstalk. Someone has to move the jumpers.");
    static final Key<Double> NOISE_FACTOR = Key.number(
            "bench.max_noise_factor",
            2,
            1,
            100,
            "Shorted-input noise may be this many times the datasheet's figure for the gain and rate.");
    static final Key<Double> AMPLITUDE_PCT =
            Key.number("bench.max_amplitude_error_pct", 3, 0.1, 50, "How far an amplitude may be off, either way.");
    static final Key<Double> THD_PCT = Key.number(
            "bench.max_thd_pct", 0.5, 0.001, 50, "The most harmonic distortion, including the generator's own.");
    static final Key<Double> CROSSTALK_DB =
            Key.number("bench.max_crosstalk_db", -60, -120, 0, "The most that one input may leak into another.");

    public static final Key<String> OPERATOR = Key.text(
            "bench.operator",
            "",
            "Who makes the test, for the reports of bench and doctor. Empty means the user's name.");
    public static final Key<String> SERIAL = Key.text(
            "bench.serial", "", "The board's serial number, for those reports. Empty means the Raspberry Pi's own.");

    public static final List<Key<?>> KEYS = List.of(
            GENERATOR,
            BAUD,
            RATIO,
            TONE_UV,
            EACH_INPUT,
            NOISE_FACTOR,
            AMPLITUDE_PCT,
            THD_PCT,
            CROSSTALK_DB,
            OPERATOR,
            SERIAL);

    private BenchKeys() {}

    /** What a report is filed by. */
    public static Map<String, String> filing(Config config, Path root, Instant now) {
        String serial = config.get(SERIAL).isEmpty() ? new PiSetup(root).serialNumber() : config.get(SERIAL);
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("device", config.get(CommonKeys.DEVICE));
        fields.put("serial", serial.isEmpty() ? "unknown" : serial);
        fields.put("time", now.truncatedTo(ChronoUnit.SECONDS).toString());
        fields.put("operator", config.get(OPERATOR).isEmpty() ? Programs.operator() : config.get(OPERATOR));
        return fields;
    }
}
