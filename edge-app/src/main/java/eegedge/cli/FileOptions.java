package eegedge.cli;

import eegedge.config.Config;
import eegedge.recording.RecordingKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for reading a recording. */
final class FileOptions implements ConfigOptions.Overrides {
    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate, for a file that does not state it.")
    private @Nullable String rate;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of the file's values: V, mV, uV or nV.")
    private @Nullable String unit;

    @Option(
            names = "--channels",
            paramLabel = "A,B",
            description = "The file's channels to read. Default: all its EEG.")
    private @Nullable String channels;

    @Override
    public Config applyTo(Config config) {
        config = ConfigOptions.override(config, RecordingKeys.RATE, rate);
        config = ConfigOptions.override(config, RecordingKeys.UNIT, unit);
        return ConfigOptions.override(config, RecordingKeys.CHANNELS, channels);
    }
}
