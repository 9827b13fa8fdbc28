package eegedge.recording.edf;

import eegedge.frontend.StreamFormat;
import java.util.Comparator;
import java.util.stream.IntStream;

/** How much signal an EDF record holds. The header states the rate only as these two numbers. */
public record RecordLength(int samples, double seconds) {
    /** The size that EDF+ asks records to keep within, less room for annotations. */
    private static final int ADVISED_SAMPLE_BYTES = 56_000;

    /** Eight characters hold microseconds only up to this. */
    private static final double LONGEST_SECONDS = 10;

    /**
     * A length near one second that gives the rate exactly, or else as nearly as can be. Where it can, it also
     * divides the total, so that the last record needs no padding.
     *
     * @param totalSamples 0 if unknown
     */
    public static RecordLength choose(StreamFormat format, EdfVariant variant, long totalSamples) {
        double rateHz = format.rateHz();
        int advised = ADVISED_SAMPLE_BYTES / (format.channelCount() * variant.sampleBytes);
        double ideal = Math.min(rateHz, advised);
        Comparator<RecordLength> best = Comparator.<RecordLength>comparingDouble(
                        length -> Math.abs(length.samples / length.seconds - rateHz))
                .thenComparing(length -> length.samples > advised)
                .thenComparing(length -> totalSamples % length.samples != 0 || length.samples > 2 * ideal)
                .thenComparingDouble(length -> Math.abs(length.samples - ideal));
        return IntStream.rangeClosed(
                        (int) Math.ceil(ideal / 10), (int) Math.min(rateHz * LONGEST_SECONDS, 10.0 * advised))
                .mapToObj(samples -> new RecordLength(samples, Math.round(samples / rateHz * 1e6) / 1e6))
                .min(best)
                .orElseThrow();
    }
}
