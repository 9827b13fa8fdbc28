package eegedge.cli;

import eegedge.clean.Destinations;
import eegedge.clean.FileCleaner;
import eegedge.config.Config;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingKeys;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "clean", description = "Runs the pipeline over a recording, as fast as it goes.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CleanCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "IN", description = "EDF, BDF, a table such as CSV, or an OpenBCI or BrainFlow file.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The cleaned samples: .csv, .bdf or .edf.")
    private Path output;

    @Option(
            names = "--removed",
            paramLabel = "FILE",
            description = "Also write what the stages took out: .csv, .bdf or .edf.")
    private @Nullable Path removed;

    @Option(names = "--features", paramLabel = "FILE", description = "Also write the features messages, one a line.")
    private @Nullable Path features;

    @Option(
            names = "--annotations",
            paramLabel = "FILE",
            description = "Also write the input's annotations, gaps, corrections and bad stretches as CSV.")
    private @Nullable Path annotations;

    @Option(names = "--keep-auxiliary", description = "Also write the file's EOG, ECG and EMG channels.")
    private boolean keepAuxiliary;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private StageOptions stageOptions;

    @Mixin
    private ConfigOptions configOptions;

    @Override
    public void run() {
        Config config = ConfigOptions.override(
                configOptions.load(fileOptions, stageOptions), RecordingKeys.AUXILIARY, keepAuxiliary ? "keep" : null);
        Destinations destinations = new Destinations(output, removed, features, annotations);
        Path configFile = spec.findOption("--config").getValue();
        if (configFile != null) {
            OutputFile.requireDistinct(destinations.all(), List.of(configFile));
        }
        try (Progress progress = new Progress(spec.commandLine().getErr(), "Cleaning")) {
            FileCleaner.clean(input, destinations, config, note -> progress.println("Note: " + note), progress)
                    .forEach(progress::println);
        }
    }
}
