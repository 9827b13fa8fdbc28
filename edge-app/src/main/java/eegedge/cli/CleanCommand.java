package eegedge.cli;

import eegedge.clean.Destinations;
import eegedge.clean.FileCleaner;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.pipeline.StageTable;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.source.SourceKeys;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "clean", description = "Runs the pipeline over recordings, as fast as it goes.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CleanCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "IN",
            description = "EDF, BDF, XDF, a BrainVision header, or a table such as CSV or .xlsx.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "The cleaned samples: .csv, .bdf or .edf. With several inputs, this and the other outputs are folders.")
    private @Nullable String output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "What is written into a folder: csv, bdf or edf. Default: EDF and BDF stay so, the rest is csv.")
    private @Nullable String format;

    @Option(
            names = "--removed",
            paramLabel = "FILE",
            description = "Also write what the stages took out: .csv, .bdf or .edf.")
    private @Nullable Path removed;

    @Option(
            names = "--features",
            paramLabel = "FILE",
            description = "Also write the features messages, one a line, or as a table if FILE ends in .csv.")
    private @Nullable Path features;

    @Option(
            names = "--annotations",
            paramLabel = "FILE",
            description = "Also write the input's annotations, gaps, corrections and bad stretches as CSV.")
    private @Nullable Path annotations;

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "Also write the summary of each wear, one a line, or as a table if FILE ends in .csv.")
    private @Nullable Path summaries;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write one HTML page with the traces, the quality and the summaries.")
    private @Nullable Path report;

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
        Destinations named = new Destinations(
                output == null ? null : Path.of(output), removed, features, annotations, summaries, report);
        if (named.all().isEmpty()) {
            throw new InputException(
                    "there is nothing to write; add -o OUT (--output), --summary FILE or --report FILE");
        }
        boolean intoFolders = inputs.size() > 1
                || (output != null && output.endsWith("/"))
                || Files.isDirectory(named.all().get(0));
        if (format != null && !(intoFolders && format.matches("(?i)csv|bdf|edf"))) {
            throw new InputException(
                    "--format is csv, bdf or edf, and goes with a folder; a file's name gives its format");
        }
        try (Progress progress = new Progress(spec.commandLine().getErr(), "Cleaning")) {
            if (!config.get(SourceKeys.CHANNEL_NAMES).isEmpty()) {
                progress.println("Note: channel_names is for a source; clean keeps the file's own names");
            }
            if (intoFolders) {
                StageTable.chosen(config);
                cleanAll(
                        new Batch(inputs, named, format == null ? null : format.toLowerCase(Locale.ROOT)),
                        config,
                        progress);
            } else {
                clean(inputs.get(0), named, config, progress, progress);
            }
        }
    }

    /** A file that fails is reported, and the rest are still cleaned. */
    private void cleanAll(Batch batch, Config config, Progress progress) {
        List<String> failed = new ArrayList<>();
        boolean diskFailed = false;
        for (int i = 0; i < inputs.size(); i++) {
            int done = i;
            progress.println((i == 0 ? "" : "\n") + "File:        "
                    + Text.tidy(inputs.get(i).toString()));
            try {
                Destinations files = batch.destinations(i);
                clean(inputs.get(i), files, config, progress, share -> progress.accept((done + share) / inputs.size()));
                progress.println("Wrote:       " + Text.tidy(files.all().get(0).toString()));
            } catch (InputException | DeviceException | UncheckedIOException e) {
                progress.println("Failed:      " + Text.tidy(String.valueOf(e.getMessage())));
                failed.add(inputs.get(i).toString());
                diskFailed |= !(e instanceof InputException);
            }
        }
        if (!failed.isEmpty()) {
            String message =
                    failed.size() + " of " + inputs.size() + " files could not be cleaned: " + Text.list(failed);
            throw diskFailed ? new DeviceException(message) : new InputException(message);
        }
    }

    private void clean(Path input, Destinations files, Config config, Progress progress, DoubleConsumer share) {
        Path configFile = spec.findOption("--config").getValue();
        if (configFile != null) {
            OutputFile.requireDistinct(files.all(), List.of(configFile));
        }
        FileCleaner.clean(input, files, config, note -> progress.println("Note: " + note), share)
                .forEach(progress::println);
    }
}
