package eegedge.cli;

import static eegedge.recording.Tables.print;
import static eegedge.recording.Tables.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.recording.Annotation;
import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.recording.Tables;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Peers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CleanCommandTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void writeInput() throws IOException {
        in = Files.writeString(folder.resolve("in.csv"), Tables.timed(1000));
        out = folder.resolve("out.csv");
    }

    @Test
    void theThreeLayoutsOfOneRecordingGiveIdenticalOutput() {
        clean(Peers.openBciRecording(), "-o", out);
        for (String version : List.of("v5", "v6")) {
            Path other = folder.resolve(version + ".csv");
            clean(Peers.recording("openbci/OpenBCI_GUI-" + version + "-blinks-jawClench-alpha.txt"), "-o", other);
            assertThat(other).hasSameBinaryContentAs(out);
        }
        assertThat(Contents.of(out).rows()).hasSize(22_490);
    }

    @Test
    void withoutStagesTheOutputIsTheInputWithItsGaps() throws IOException {
        String text = table(
                "time_s,Cz,O1",
                900,
                i -> (i >= 300 && i < 310) || (i >= 400 && i < 800)
                        ? null
                        : print("%.6f,%.3f,", i / 250.0, Tables.value(0, i))
                                + (i == 50 ? "" : print("%.3f", Tables.value(1, i))));
        String summary = clean(Files.writeString(in, text), "-o", out, "--stages", "none");
        assertThat(out).hasContent(text);
        assertThat(summary)
                .contains("490 samples", "2, 410 samples", "1 value missing", "none; output in uV at 250 Hz");
    }

    @Test
    void whatWasKeptAndWhatWasRemovedAddUpToTheInput() throws IOException {
        Files.writeString(
                in,
                table(
                        "time_s,O1",
                        5000,
                        i -> print("%.3f,%.3f", i / 250.0, alpha(i) + 9000 + 300 * Math.sin(0.4 * Math.PI * i))));
        Path removed = folder.resolve("removed.bdf");
        Path features = folder.resolve("features.jsonl");
        clean(in, "-o", out, "--removed", removed, "--features", features);

        double[] input = Contents.of(in).channel(0);
        double[] kept = Contents.of(out).channel(0);
        double[] taken = Contents.of(removed).channel(0);
        assertThat(kept).hasSameSizeAs(input).hasSameSizeAs(taken);
        double power = 0;
        for (int i = 0; i < input.length; i++) {
            assertThat(kept[i] + taken[i]).isCloseTo(input[i], within(0.002));
            power += i >= 2500 ? kept[i] * kept[i] / 2500 : 0;
        }
        assertThat(power).isCloseTo(200, within(6.0));
        assertThat(Files.readAllLines(features)).hasSizeGreaterThan(15).allMatch(line -> line.contains("alpha_uv2"));
        assertThat(new String(Files.readAllBytes(removed), StandardCharsets.ISO_8859_1))
                .contains("removed by notch,bandpass", "uV");
    }

    @Test
    void annotationsAreCarriedOrTheirLossIsSaid() throws IOException {
        EdfSample edf = new EdfSample().eeg("Cz", 1000);
        edf.kind = "EDF+D";
        edf.lists = record -> "+" + 2 * record + "||\n" + (record == 1 ? "+2.5~0.25|=eyes, closed|\n" : "");
        Files.write(in, edf.bytes());
        assertThat(clean(in, "-o", out)).contains("--annotations FILE");

        Path bdf = folder.resolve("out.bdf");
        clean(in, "-o", bdf, "--annotations", out);
        assertThat(Files.readAllLines(out)).contains("1.000000,1.000000,gap", "2.500000,0.250000,\"'=eyes, closed\"");
        Contents read = Contents.of(bdf);
        assertThat(read.annotations()).contains(new Annotation(2.5, 0.25, "=eyes, closed"));
        assertThat(read.format().rateHz()).isEqualTo(500);
        assertThat(read.gaps()).containsExactly("500+500", "1500+500", "2500+500");
        assertThat(read.start()).isEqualTo(Contents.of(in).start());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "7.3, 2, 1", "500, 256, 1", "32000, 1, 64"})
    void theLimitsOfRateAndChannelsAreCleaned(double rateHz, int channels, int decimation) throws IOException {
        Files.writeString(in, table("", 320, i -> Tables.cells(i, channels, ";")));
        Path bdf = folder.resolve("out.bdf");
        clean(in, "--rate", rateHz, "-o", bdf, "--stages", rateHz < 100 ? "none" : "notch,bandpass,blink,wavelet,asef");
        Contents read = Contents.of(bdf);
        assertThat(read.format().rateHz()).isEqualTo(rateHz / decimation);
        assertThat(read.names()).hasSize(channels);
        assertThat(read.rows()).hasSize(320 / decimation);
    }

    @Test
    void theInputIsNeverOverwrittenUnderAnyName() throws IOException {
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic.csv"), in);
        Path hard = Files.createLink(folder.resolve("hard.csv"), in);
        for (Path alias : List.of(in, symbolic, hard, folder.resolve("./in.csv"))) {
            assertRefused("never overwritten", in, "-o", alias);
            assertRefused("never overwritten", in, "-o", out, "--features", alias);
        }
        assertThat(in).hasContent(Tables.timed(1000));
    }

    @Test
    void badPathsGetOneLine() {
        assertRefused("no such file", folder.resolve("absent.edf"), "-o", out);
        assertRefused("it is a folder", folder, "-o", out);
        assertRefused(".csv, .bdf or .edf", in, "-o", out, "--removed", folder.resolve("out.xlsx"));
        assertRefused("a folder that exists", in, "-o", folder.resolve("absent/out.csv"));
        assertRefused("two outputs", in, "-o", out, "--removed", out);
        assertThat(folder.toFile().list()).containsExactly("in.csv");
    }

    @Test
    void aFaultLateInTheInputLeavesTheEarlierOutput() throws IOException {
        Files.writeString(in, Tables.timed(6000) + "24.000,1,x,3\n24.004,1,2,3\n");
        Files.writeString(out, "earlier");
        assertRefused("line 6002", in, "-o", out, "--removed", folder.resolve("removed.bdf"));
        assertThat(out).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "out.csv");
    }

    @Test
    void ifTheLastOutputDoesNotFitNoneIsLeft() throws Exception {
        // 24 KiB hold the EDF and its scratch file, but not the CSV.
        List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 24; exec \"$@\"", "bash"));
        command.addAll(EegEdge.builder(
                        List.of("-XX:-UsePerfData"), "clean", in, "-o", folder.resolve("out.edf"), "--removed", out)
                .command());
        try (Child clean = new Child(new ProcessBuilder(command))) {
            assertThat(clean.exitCode()).isEqualTo(1);
            assertThat(clean.err()).hasLineCount(1).contains("cannot write", "out.csv");
        }
        assertThat(folder.toFile().list()).containsExactly("in.csv");
    }

    @Test
    void aFileLargerThanTheHeapIsStreamed() throws Exception {
        EdfSample edf = new EdfSample().eeg("Cz", 250).eeg("Status", 4000);
        edf.records = 4000;
        Files.write(in, edf.bytes());
        try (Child clean = new Child(EegEdge.builder(List.of("-Xmx16m"), "clean", in, "-o", out, "--stages=none"))) {
            clean.succeed();
        }
        try (Stream<String> lines = Files.lines(out)) {
            assertThat(lines.count()).isEqualTo(1_000_001);
        }
    }

    private static double alpha(int sample) {
        return 20 * Math.sin(2 * Math.PI * 10 * sample / 250);
    }

    private static EegEdge.Result run(Object... arguments) {
        return EegEdge.run(
                Stream.concat(Stream.of("clean"), Stream.of(arguments)).toArray());
    }

    private static String clean(Object... arguments) {
        EegEdge.Result result = run(arguments);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.err();
    }

    private static void assertRefused(String cause, Object... arguments) {
        EegEdge.Result result = run(arguments);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(cause);
    }
}
