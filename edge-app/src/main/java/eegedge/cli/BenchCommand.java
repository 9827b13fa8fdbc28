package eegedge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.bench.Bench;
import eegedge.bench.BenchKeys;
import eegedge.bench.BenchReport;
import eegedge.bench.Operator;
import eegedge.config.Config;
import eegedge.mqtt.EmbeddedBroker;
import eegedge.mqtt.MqttKeys;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        header = "Checks the device against the chip's test signals and a signal generator.",
        description = "Nobody may be wearing the electrodes. It exits with 0 if every check that was made passes. The"
                + " alpha power goes through an embedded broker unless --broker names another.",
        sortOptions = false)
final class BenchCommand implements Callable<Integer> {
    private static final String STANDARD_OUTPUT = "-";

    @Option(
            names = "--generator",
            paramLabel = "GENERATOR",
            description = "none, manual, or SCPI at tcp://HOST:PORT or serial:PORT. Default: none; emulated for sim.")
    private @Nullable String generator;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write an HTML report with plots.")
    private @Nullable Path htmlPath;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            arity = "0..1",
            fallbackValue = STANDARD_OUTPUT,
            description = "Write the result as JSON. Without a file it goes to standard output, and the table to"
                    + " standard error.")
    private @Nullable Path jsonPath;

    @Option(names = "--nobody-wearing", description = "Confirms that nobody is wearing the electrodes, unasked.")
    private boolean nobodyWearing;

    @Mixin
    private FilingOptions filing;

    @Mixin
    private SourceOptions source;

    @Mixin
    private StageOptions stages;

    @Mixin
    private BrokerOptions broker;

    @Mixin
    private ConfigOptions settings;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        // The config's broker is the wearer's hub, which gets test tones only if the flag says so.
        Config config = settings.load(
                given -> ConfigOptions.override(given, BenchKeys.GENERATOR, generator)
                        .with(MqttKeys.BROKER, EmbeddedBroker.NAME),
                filing,
                source,
                stages,
                broker);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        boolean jsonOnOut = jsonPath != null && jsonPath.toString().equals(STANDARD_OUTPUT);
        Path jsonFile = jsonOnOut ? null : jsonPath;
        OutputFile.requireDistinct(
                Stream.of(htmlPath, jsonFile).filter(Objects::nonNull).toList(), List.of());
        try (OutputFile html = htmlPath == null ? null : OutputFile.create(htmlPath);
                OutputFile json = jsonFile == null ? null : OutputFile.create(jsonFile)) {
            BenchReport report =
                    Bench.run(config, new Operator(new InputStreamReader(System.in, UTF_8), err, nobodyWearing));
            (jsonOnOut ? err : out).append('\n').append(report.text()).flush();
            if (jsonOnOut) {
                out.append(report.json()).flush();
            }
            save(json, report.json());
            save(html, report.html());
            return report.passed() ? 0 : 1;
        }
    }

    private static void save(@Nullable OutputFile file, String text) throws IOException {
        if (file != null) {
            file.stream().write(text.getBytes(UTF_8));
            file.commit();
        }
    }
}
