package eegedge.recording;

import eegedge.config.Key;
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
    public static final Key<List<String>> CHANNELS =
            Key.list("input.channels", List.of(), "The channels to read from a file. Empty means all its EEG.");

    public static final List<Key<?>> KEYS = List.of(RATE, UNIT, CHANNELS);

    private RecordingKeys() {}
}
