package eegedge.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text recordings of one known signal. */
public final class Tables {
    public static final long EPOCH_SECONDS = 1_700_000_000;

    private Tables() {}

    /** Noise to two decimals, on an offset that differs by channel. */
    public static double value(int channel, int row) {
        Random random = new Random(new Random(row * 1000L + channel).nextLong());
        return Math.round(100 * ((channel % 3 - 1) * 12_000 + 30 * random.nextGaussian())) / 100.0;
    }

    public static double[] values(int channel, int rows) {
        return IntStream.range(0, rows).mapToDouble(row -> value(channel, row)).toArray();
    }

    public static String cells(int row, int channels, String delimiter) {
        return IntStream.range(0, channels)
                .mapToObj(channel -> print("%.2f", value(channel, row)))
                .collect(Collectors.joining(delimiter));
    }

    /** A null row is left out. */
    public static String table(String top, int rows, IntFunction<String> row) {
        return (top.isEmpty() ? "" : top + "\n")
                + IntStream.range(0, rows)
                        .mapToObj(row)
                        .filter(line -> line != null)
                        .collect(Collectors.joining("\n", "", "\n"));
    }

    public static String timed(int rows) {
        return table("time_s,Fp1,Fp2,O1", rows, i -> print("%.3f,", i / 250.0) + cells(i, 3, ","));
    }

    public static String gui4Row(int i, int channels) {
        long millis = i / 4 * 16L; // Stamped on arrival, four at a time.
        return print(
                "%d, %s, 0.040, 0.420, 0.238, 12:00:%06.3f, %d",
                i % 256, cells(i, channels, ", "), millis / 1000.0, EPOCH_SECONDS * 1000 + millis);
    }

    public static String gui4Top(int channels) {
        return "%OpenBCI Raw EEG Data\n%Number of channels = " + channels + "\n%Sample Rate = 250.0 Hz";
    }

    public static String brainFlowRow(int i, int counter, int channels, int others, double rateHz, int marker) {
        return print(
                "%d.000000\t%s%s\t%.6f\t%d.000000",
                counter, cells(i, channels, "\t"), "\t0.250000".repeat(others), EPOCH_SECONDS + i / rateHz, marker);
    }

    public static String hexRow(int i) {
        return print("%02X,FFFFFF,7FFFFF,800000,%06X,000000,000000,000000,000000", i % 256, i)
                + (i % 10 == 0 ? ",FFB0,0E60,03B0" : "");
    }

    public static String print(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    public static Contents read(Path folder, String text, String... settings) throws IOException {
        return Contents.of(Files.writeString(folder.resolve("in.csv"), text), settings);
    }

    /** Microvolts by channel, without times. */
    public static Path write(Path file, String header, double[][] uv) throws IOException {
        return Files.writeString(
                file,
                table(
                        header,
                        uv[0].length,
                        i -> Stream.of(uv)
                                .map(channel -> String.valueOf(Math.round(1000 * channel[i]) / 1000.0))
                                .collect(Collectors.joining(","))));
    }
}
