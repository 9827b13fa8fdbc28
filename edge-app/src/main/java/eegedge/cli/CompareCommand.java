package eegedge.cli;

import eegedge.compare.Comparison;
import eegedge.compare.Request;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.recording.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Runs the cleaning methods over a recording and reports them side by side.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompareCommand implements Runnable {
    private static final double MOST_SECONDS = 1e9;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "IN", description = "Any recording that clean reads.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The report, one HTML file.")
    private Path output;

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "The same recording without its artifacts, to score against.")
    private @Nullable Path truth;

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "A",
            description =
                    "Each is default (the chain of --stages), a stage, or a chain such as hann-fir+wpt-ica. Default: all.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--filters",
            split = ",",
            paramLabel = "A",
            defaultValue = "notch,bandpass",
            description = "The stages that every method and the reference share, or none. Default: ${DEFAULT-VALUE}.")
    private List<String> filters;

    @Option(names = "--start", paramLabel = "SECONDS", description = "Where the stretch begins. Default: 0.")
    private double startSeconds;

    @Option(
            names = "--duration",
            paramLabel = "SECONDS",
            defaultValue = "120",
            description = "The length of the stretch. Default: ${DEFAULT-VALUE}.")
    private double durationSeconds;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private StageOptions stageOptions;

    @Mixin
    private ConfigOptions configOptions;

    @Override
    public void run() {
        if (!(startSeconds >= 0 && startSeconds <= MOST_SECONDS)) {
            throw new InputException("--start must be from 0 to 1e9 seconds");
        }
        if (!(durationSeconds > 0 && durationSeconds <= MOST_SECONDS)) {
            throw new InputException("--duration must be above 0 and at most 1e9 seconds");
        }
        Config config = configOptions.load(fileOptions, stageOptions);
        Path configFile = spec.findOption("--config").getValue();
        if (configFile != null) {
            OutputFile.requireDistinct(List.of(output), List.of(configFile));
        }
        Request request = new Request(input, truth, methods, filters, startSeconds, durationSeconds);
        try (Progress progress = new Progress(spec.commandLine().getErr(), "Comparing")) {
            progress.println(
                    Comparison.write(request, output, config, note -> progress.println("Note: " + note), progress));
        }
    }
}
