package eegedge.recording.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.config.Version;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Text;
import eegedge.recording.input.Labels;
import java.text.Normalizer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The shape of an EDF+ or BDF+ file to be written, and its header.
 *
 * @param annotationSamples the size of the annotation signal, which comes last in each record
 * @param start the time of the file's first sample; one that EDF cannot hold is unknown
 * @param processing goes in each channel's prefiltering field
 * @param device goes in place of the patient's code; empty if unknown
 * @param origin goes in place of the study's code: the stream, a colon and the index of the first sample; empty if unknown
 */
public record EdfLayout(
        EdfVariant variant,
        StreamFormat format,
        List<EdfRange> ranges,
        RecordLength length,
        int annotationSamples,
        @Nullable Instant start,
        String processing,
        String device,
        String origin) {
    static final String EQUIPMENT = "eeg-edge_";

    private static final Instant EARLIEST = Instant.parse("1985-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2084-12-31T23:59:59Z");
    private static final int LABEL_WIDTH = 16;

    public EdfLayout {
        if (start != null && (start.isBefore(EARLIEST) || start.isAfter(LATEST))) {
            start = null;
        }
    }

    public EdfLayout(
            EdfVariant variant,
            StreamFormat format,
            List<EdfRange> ranges,
            RecordLength length,
            int annotationSamples,
            @Nullable Instant start,
            String processing) {
        this(variant, format, ranges, length, annotationSamples, start, processing, "", "");
    }

    public EdfLayout(
            EdfVariant variant,
            StreamFormat format,
            List<EdfRange> ranges,
            RecordLength length,
            int annotationSamples,
            @Nullable Instant start,
            String processing,
            String device) {
        this(variant, format, ranges, length, annotationSamples, start, processing, device, "");
    }

    public EdfLayout ofDevice(String name) {
        return new EdfLayout(variant, format, ranges, length, annotationSamples, start, processing, name, origin);
    }

    public EdfLayout ofStream(String stream, long firstSample) {
        return new EdfLayout(
                variant,
                format,
                ranges,
                length,
                annotationSamples,
                start,
                processing,
                device,
                stream + ":" + firstSample);
    }

    public EdfLayout withAnnotationBytes(long bytes) {
        return new EdfLayout(
                variant,
                format,
                ranges,
                length,
                (int) (bytes / variant.sampleBytes + 1),
                start,
                processing,
                device,
                origin);
    }

    int annotationBytes() {
        return annotationSamples * variant.sampleBytes;
    }

    public int headerBytes() {
        return EdfVariant.FIXED_HEADER_BYTES + (format.channelCount() + 1) * EdfVariant.HEADER_BYTES_PER_SIGNAL;
    }

    public int recordBytes() {
        return (format.channelCount() * length.samples() + annotationSamples) * variant.sampleBytes;
    }

    /** The header holds whole seconds; the rest is the first record's onset. */
    double firstOnsetSeconds() {
        return start == null ? 0 : start.get(ChronoField.NANO_OF_SECOND) / 1e9;
    }

    List<String> labels() {
        return Labels.unique(
                typedNames().stream()
                        .map(name -> ascii(name).replaceFirst("(?i)^([EB]DF) (Annotations)", "$1_$2"))
                        .toList(),
                LABEL_WIDTH);
    }

    /** EDF+ starts a label with the signal's type, as in "EOG LOC". EEG goes without. */
    List<String> typedNames() {
        return format.channels().stream()
                .map(channel ->
                        channel.kind() == ChannelKind.EEG || channel.name().matches(channel.kind() + "( .*)?")
                                ? channel.name()
                                : channel.kind() + " " + channel.name())
                .toList();
    }

    /** A count of -1 says that the file is still being written. */
    public byte[] header(long records) {
        OffsetDateTime time = (start == null ? EARLIEST : start).atOffset(ZoneOffset.UTC);
        String date = start == null ? "X" : print(time, "dd-MMM-uuuu").toUpperCase(Locale.ROOT);
        int largest = variant.largestSample();
        List<String> labels = labels();
        String header = pad(variant.version, 8)
                + pad(patientCode() + " X X X", 80)
                + pad(
                        "Startdate " + date + " "
                                + (origin.isEmpty() ? "X" : ascii(origin).replace(' ', '_')) + " X " + EQUIPMENT
                                + ascii(Version.NUMBER),
                        80)
                + print(time, "dd.MM.uuHH.mm.ss")
                + pad(headerBytes(), 8)
                + pad(variant + "+C", 44)
                + recordCount(records)
                + pad(Text.number(length.seconds()), 8)
                + pad(format.channelCount() + 1, 4)
                + field(LABEL_WIDTH, labels::get, variant.annotationLabel())
                + field(80, this::transducer, "")
                + field(8, c -> ranges.get(c).unit().symbol, "")
                + field(8, c -> ranges.get(c).low(), -1)
                + field(8, c -> ranges.get(c).high(), 1)
                + field(8, c -> -largest, -largest - 1)
                + field(8, c -> largest, largest)
                + field(80, c -> ascii(processing), "")
                + field(8, c -> length.samples(), annotationSamples)
                + field(32, c -> "", "");
        return header.getBytes(ISO_8859_1);
    }

    public static String recordCount(long records) {
        return pad(records, 8);
    }

    private String patientCode() {
        return device.isEmpty() ? "X" : pad(ascii(device).replace(' ', '_'), 74).strip();
    }

    private String transducer(int channel) {
        Integer gain = format.channel(channel).gain();
        return gain == null ? "" : "ADS1299 gain " + gain;
    }

    private String field(int width, IntFunction<Object> ofChannel, Object ofAnnotations) {
        StringBuilder field = new StringBuilder();
        for (int c = 0; c < format.channelCount(); c++) {
            field.append(pad(ofChannel.apply(c), width));
        }
        return field + pad(ofAnnotations, width);
    }

    private static String print(OffsetDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
    }

    private static String pad(Object value, int width) {
        return (value + " ".repeat(width)).substring(0, width);
    }

    private static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "_");
    }
}
