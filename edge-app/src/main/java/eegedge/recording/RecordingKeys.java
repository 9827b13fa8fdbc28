package eegedge.recording;

import eegedge.config.Key;
import eegedge.summary.internal.Gate;
import java.util.List;

/** The settings for reading files and for the recorder. */
public final class RecordingKeys {
    public static final Key<Double> RATE = Key.number(
            "input.rate_hz", 0, 0, 32_000, "The sample rate of a file that does not state it. 0 means that it must.");
    public static final Key<String> UNIT = Key.choice(
            "input.unit",
            "auto",
            List.of("auto", "V", "mV", "uV", "nV"),
            "The unit of a file's values. auto takes the file's word, else uV.");
    public static final Key<Double> SCALE = Key.number(
            "input.uv_per_count",
            0,
            0,
            1e6,
            "The microvolts in one count, for a table or stream of a converter's counts. 0 means that it holds voltages.");
    public static final Key<List<String>> CHANNELS =
            Key.list("input.channels", List.of(), "The channels to read from a file. Empty means all its EEG.");

    public static final Key<String> AUXILIARY = Key.choice(
            "input.auxiliary",
            "use",
            List.of("use", "keep", "ignore"),
            "A file's EOG, ECG and EMG channels. With use, clean takes them as references and does not write them."
                    + " With keep, they are written and replayed too.");
    public static final Key<String> SHEET =
            Key.text("input.sheet", "", "The sheet to read from a workbook. Empty means the first that holds samples.");
    public static final Key<String> STREAM = Key.text(
            "input.stream",
            "",
            "The name or number of the stream to read from an XDF file. Empty means its EEG stream.");
    public static final Key<String> DECIMAL = Key.choice(
            "input.decimal",
            "auto",
            List.of("auto", "point", "comma"),
            "The decimal mark of a table. auto finds it, and asks where 1,234 could be read either way.");
    public static final Key<Integer> GAIN = Key.integer(
                    "input.gain",
                    24,
                    1,
                    24,
                    "The gain that an OpenBCI or PiEEG file was recorded at, which it does not state.")
            .checked(gain -> {
                if (24 % gain != 0 || gain == 3) {
                    throw new IllegalArgumentException("1, 2, 4, 6, 8, 12 or 24");
                }
                return gain;
            });
    public static final Key<Boolean> IGNORE_TIMES = Key.flag(
            "input.ignore_times",
            false,
            "Take each row of a table as the next sample, whatever its time and counter columns say.");
    public static final Key<Boolean> IGNORE_CONTACT = Key.flag(
            "input.ignore_contact",
            false,
            "Do not take a headset's own contact quality as lead-off, for a file that holds no true values there.");
    public static final Key<Boolean> ALLOW_TRUNCATED = Key.flag(
            "input.allow_truncated",
            false,
            "Read what there is of an EDF, BDF or BrainVision file much shorter than its header says.");

    public static final Key<Boolean> ENABLED = Key.flag(
            "recording.enabled", false, "Keep the raw samples as BDF+ files, in recordings/ in the state folder.");
    public static final Key<String> WHEN =
            Gate.key("recording.when", "When to record: always, worn (each wear gets its own files) or never.");
    public static final Key<Boolean> CLEANED =
            Key.flag("recording.cleaned", false, "Keep the cleaned samples too, in files of their own.");
    public static final Key<Double> FILE_SECONDS =
            Key.number("recording.rotate_s", 3600, 1, 86_400, "Start a new file after this much signal.");
    public static final Key<Double> MAX_MEGABYTES = Key.number(
            "recording.max_mb",
            4000,
            0.1,
            1e7,
            "The most that all recordings may take up; the oldest are deleted. 8 channels at 250 Hz take 570 MB a day.");
    public static final Key<Double> MIN_FREE_MEGABYTES = Key.number(
            "recording.min_free_mb",
            200,
            0,
            1e9,
            "Recording pauses while the disk has less than this free, which leaves room for the spool and the system.");

    public static final List<Key<?>> KEYS = List.of(
            RATE,
            UNIT,
            SCALE,
            CHANNELS,
            AUXILIARY,
            SHEET,
            STREAM,
            DECIMAL,
            GAIN,
            IGNORE_TIMES,
            IGNORE_CONTACT,
            ALLOW_TRUNCATED,
            ENABLED,
            WHEN,
            CLEANED,
            FILE_SECONDS,
            MAX_MEGABYTES,
            MIN_FREE_MEGABYTES);

    private RecordingKeys() {}
}
