package eegedge.cli;

import eegedge.config.Config;
import eegedge.pipeline.StageTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that chooses the cleaning. */
final class StageOptions implements ConfigOptions.Overrides {
    @Option(
            names = "--stages",
            paramLabel = "A,B",
            description =
                    "The cleaning stages, or none. Default: notch, bandpass, heart, gait, muscle, learned, eyes, wavelet, asef.")
    private @Nullable String stages;

    @Override
    public Config applyTo(Config config) {
        return ConfigOptions.override(config, StageTable.STAGES, stages);
    }
}
