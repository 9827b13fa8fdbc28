package eegedge.recording.formats;

import static eegedge.recording.Tables.table;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.management.ThreadMXBean;
import eegedge.error.InputException;
import eegedge.recording.Contents;
import eegedge.recording.EdfSample;
import eegedge.recording.Tables;
import eegedge.testing.EegEdge;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file is read or refused, and nothing else. Set -Dmutations=N for a longer search. */
class DamagedFilesTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 100);
    private static final List<String> SCRAPS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "-",
            ".",
            "0",
            "9",
            "-1",
            "%",
            "#",
            "e",
            "\0",
            "\u00ff",
            "\024",
            "NaN",
            "1e308",
            "1e-320",
            "99999999",
            "-9999999",
            "00:00",
            "%STOP AT\n",
            "9".repeat(400),
            ",".repeat(300));

    /** What reading one of these small files may allocate in all, which bounds what it can hold at once. */
    private static final long MOST_ALLOCATED_BYTES = 128 << 20;

    /** It is its own marker file. */
    private static final String VISION = """
            Brain Vision Data Exchange Header File Version 1.0
            [Common Infos]
            DataFile=samples.eeg
            MarkerFile=damaged
            DataFormat=BINARY
            DataOrientation=%s
            NumberOfChannels=2
            SamplingInterval=4000
            [Binary Infos]
            BinaryFormat=INT_16
            [Channel Infos]
            Ch1=Fp1,,0.5,uV
            Ch2=O2,,1,
            [Marker Infos]
            Mk1=New Segment,,1,1,0,20240305102030250000
            Mk2=New Segment,,41,1,0,20240305102031250000
            Mk3=Stimulus,S  1,60,5,0
            """;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @TempDir
    Path folder;

    static Stream<Arguments> formats() {
        String dated = table(
                "Export\ndate;Fp1 (mV);Fp2;marker",
                40,
                i -> Tables.print("2024-03-05 10:00:%06.3f;%s;", i / 250.0, Tables.cells(i, 2, ";")));
        return Stream.of(
                arguments("EDF", edf(false, "")),
                arguments("EDF+D", edf(false, "EDF+D")),
                arguments("BDF+", edf(true, "BDF+C")),
                arguments("XDF", XdfTest.sound()),
                arguments("BrainVision", VISION.formatted("MULTIPLEXED").getBytes(UTF_8)),
                arguments("vectorized", VISION.formatted("VECTORIZED").getBytes(UTF_8)),
                arguments("CSV", Tables.timed(40).getBytes(UTF_8)),
                arguments("short CSV", Tables.timed(3).getBytes(UTF_8)),
                arguments("UTF-16", dated.replace('.', ',').getBytes(UTF_16)),
                arguments("spaces", table("", 40, i -> Tables.cells(i, 3, " ")).getBytes(UTF_8)),
                arguments(
                        "GUI",
                        table(Tables.gui4Top(4), 20, i -> Tables.gui4Row(i, 4)).getBytes(UTF_8)),
                arguments("hex", table("%STOP AT\n00010C2B", 20, Tables::hexRow).getBytes(UTF_8)),
                arguments(
                        "BrainFlow",
                        table("", 20, i -> Tables.brainFlowRow(i, i, 8, 0, 250, 0))
                                .getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void isReadOrRefused(String format, byte[] sound) throws IOException {
        int refused = 0;
        Files.write(folder.resolve("samples.eeg"), Arrays.copyOf(XdfTest.sound(), 400));
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Path file = Files.write(folder.resolve("damaged"), damage(sound, new Random(seed * 0x9E3779B97F4A7C15L)));
            try {
                Contents read = readWithinCap(file, seed % 4 == 0 ? 0 : 250);
                assertThat(read.indices()).isSorted().doesNotHaveDuplicates().allMatch(index -> index >= 0);
                assertThat(read.format().rateHz()).isBetween(1.0, 32_000.0);
                assertThat(read.names()).isNotEmpty().doesNotHaveDuplicates();
                if (seed % 10 == 1) {
                    clean(file, seed % 20 == 1 ? "out.csv" : "out.edf");
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith(file.toString()).hasSizeLessThan(2000);
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(format + ", seed " + seed, e);
            }
        }
        assertThat(refused).isStrictlyBetween(0, MUTATIONS);
    }

    private static Contents readWithinCap(Path file, int rateHz) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        try {
            return Contents.of(file, "input.rate_hz=" + rateHz);
        } finally {
            assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_ALLOCATED_BYTES);
        }
    }

    private void clean(Path file, String output) {
        EegEdge.Result result = EegEdge.run("clean", file, "--rate=250", "-o", folder.resolve(output));
        assertThat(result.exitCode()).as(result.err()).isIn(0, 2);
    }

    private static byte[] edf(boolean bdf, String kind) {
        EdfSample sample = new EdfSample().eeg("Fp1", 20).eeg("Status", 2);
        sample.bdf = bdf;
        sample.kind = kind;
        sample.lists = kind.isEmpty() ? null : r -> "+" + r + "||\n+" + r + ".5~0.2|BAD_ACQ_SKIP|note|\n";
        return sample.bytes();
    }

    private static byte[] damage(byte[] sound, Random random) {
        StringBuilder bytes = new StringBuilder(new String(sound, ISO_8859_1));
        for (int changes = 1 + random.nextInt(4); changes > 0 && !bytes.isEmpty(); changes--) {
            // Headers get most of it.
            int at = random.nextInt(1 + random.nextInt(bytes.length()));
            int end = Math.min(bytes.length(), at + 1 + random.nextInt(80));
            String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
            switch (random.nextInt(8)) {
                case 0 -> bytes.setLength(random.nextInt(bytes.length()));
                case 1 -> bytes.delete(at, end);
                case 2 -> bytes.insert(at, bytes.substring(at, end));
                case 3 -> bytes.insert(at, scrap);
                case 4 -> bytes.setCharAt(at, (char) random.nextInt(256));
                default -> bytes.replace(at, at + scrap.length(), scrap);
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }
}
