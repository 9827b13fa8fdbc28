package eegedge.recording.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The header of an EDF or BDF file, as read. */
public final class EdfHeader {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d\\d?)?");
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(?:[ \\d]\\d\\D[ \\d]\\d\\D[ \\dy][\\dy]){2}", Pattern.DOTALL);
    private static final Pattern FULL_YEAR = Pattern.compile("^Startdate \\d\\d-\\w{3}-(\\d{4})");
    private static final int LARGEST_RECORD_BYTES = 16 << 20;

    final EdfVariant variant;
    final boolean plus;
    final boolean discontinuous;
    /** Whether eeg-edge wrote it. */
    final boolean ours;

    /** Of the first signal. */
    String prefiltering = "";
    /** The header names no time zone, so this takes it as UTC. */
    final @Nullable Instant start;
    /** -1 where the writer did not get to say. */
    public final long claimedRecords;

    final double recordSeconds;
    public final int headerBytes;
    public final int recordBytes;
    final List<Entry> entries = new ArrayList<>();

    private final Input input;

    /**
     * One signal. The ranges stay text until it is chosen, so that a fault in an unused one does no harm.
     *
     * @param offset of its bytes in a record
     */
    record Entry(String label, String transducer, String unit, List<String> ranges, int samples, int offset) {
        boolean holdsAnnotations() {
            return label.matches("(?i)[EB]DF Annotations");
        }
    }

    /** The variant that these first bytes of a file belong to, if any. */
    public static @Nullable EdfVariant detect(byte[] first) {
        String text = new String(first, ISO_8859_1);
        if (text.startsWith(EdfVariant.BDF.version)) {
            return EdfVariant.BDF;
        }
        // A table padded with spaces can start like EDF, but then a line ends.
        String fixed = text.substring(0, Math.min(text.length(), EdfVariant.FIXED_HEADER_BYTES));
        boolean dated = fixed.length() > 184
                && DATE_AND_TIME.matcher(fixed.substring(168, 184)).matches();
        boolean oneLine = fixed.indexOf('\n') < 0 && fixed.indexOf('\r') < 0;
        return fixed.replace('\0', ' ').startsWith("0       ") && (dated || oneLine) ? EdfVariant.EDF : null;
    }

    public EdfHeader(EdfVariant variant, InputStream in, Input input) throws IOException {
        this.variant = variant;
        this.input = input;
        byte[] fixed = readAll(in, EdfVariant.FIXED_HEADER_BYTES);
        String kind = field(fixed, 192, 44);
        plus = kind.matches("[EB]DF\\+.*");
        discontinuous = kind.matches("[EB]DF\\+D.*");
        ours = field(fixed, 88, 80).contains(" " + EdfLayout.EQUIPMENT);
        start = start(field(fixed, 88, 80), new String(fixed, 168, 16, ISO_8859_1));
        claimedRecords = whole(field(fixed, EdfVariant.RECORD_COUNT_OFFSET, 8), "the number of records", -1);
        recordSeconds = number(field(fixed, 244, 8), "the length of a record");
        int count = whole(field(fixed, 252, 4), "the number of signals", 0);
        headerBytes = whole(field(fixed, 184, 8), "the size of the header", 0);
        if (headerBytes != EdfVariant.FIXED_HEADER_BYTES + (long) count * EdfVariant.HEADER_BYTES_PER_SIGNAL) {
            throw input.refuse("the header claims " + count + " signals, which does not fit its size of " + headerBytes
                    + " bytes; export the recording again");
        }
        recordBytes = readEntries(readAll(in, headerBytes - fixed.length), count);
    }

    String formatName() {
        return variant + (plus ? "+" : "");
    }

    double rateHz(Entry entry) {
        if (recordSeconds <= 0) {
            throw input.refuse("the header gives its records no length in time; export the recording again");
        }
        // In decimal, 7 samples in 0.07 s are exactly 100 Hz.
        return BigDecimal.valueOf(entry.samples)
                .divide(BigDecimal.valueOf(recordSeconds), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The physical minimum and maximum, then the digital ones. */
    double[] ranges(Entry entry) {
        return entry.ranges.stream()
                .mapToDouble(text -> number(text, "a range of " + entry.label))
                .toArray();
    }

    public double number(String text, String what) {
        String plain = text.replace(',', '.');
        if (!NUMBER.matcher(plain).matches()) {
            throw input.refuse("the header gives " + what + " as " + Text.quote(text)
                    + ", which is not a number; export the recording again");
        }
        return Double.parseDouble(plain);
    }

    /** Each field is stored for all signals before the next field. Returns the size of a record. */
    private int readEntries(byte[] bytes, int count) {
        long offset = 0;
        prefiltering = count == 0 ? "" : field(bytes, 136 * count, 80);
        for (int i = 0; i < count; i++) {
            String label = field(bytes, 16 * i, 16);
            List<String> ranges = new ArrayList<>();
            for (int before = 104; before < 136; before += 8) {
                ranges.add(field(bytes, before * count + 8 * i, 8));
            }
            int samples = whole(field(bytes, 216 * count + 8 * i, 8), "the samples a record of " + label, 0);
            String transducer = field(bytes, 16 * count + 80 * i, 80);
            entries.add(
                    new Entry(label, transducer, field(bytes, 96 * count + 8 * i, 8), ranges, samples, (int) offset));
            offset += (long) samples * variant.sampleBytes;
            if (offset > LARGEST_RECORD_BYTES) {
                throw input.refuse("the header claims records over the limit of " + (LARGEST_RECORD_BYTES >> 20)
                        + " MiB each; export the recording with shorter records");
            }
        }
        return (int) offset;
    }

    private byte[] readAll(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw input.refuse("the file ends inside its " + variant + " header; copy or export it again");
        }
        return bytes;
    }

    private int whole(String text, String what, int least) {
        double value = number(text, what);
        if (value < least || value > 99_999_999 || value != Math.rint(value)) {
            throw input.refuse(
                    "the header gives " + what + " as " + text + ", which is impossible; export the recording again");
        }
        return (int) value;
    }

    private @Nullable Instant start(String recording, String dateAndTime) {
        if (recording.startsWith("Startdate X") && dateAndTime.equals("01.01.8500.00.00")) {
            return null;
        }
        try {
            Matcher fullYear = FULL_YEAR.matcher(recording);
            int year = fullYear.find() ? Integer.parseInt(fullYear.group(1)) : 1985 + (pair(dateAndTime, 6) + 15) % 100;
            return LocalDateTime.of(year, pair(dateAndTime, 3), pair(dateAndTime, 0), 0, 0)
                    .withHour(pair(dateAndTime, 8))
                    .withMinute(pair(dateAndTime, 11))
                    .withSecond(pair(dateAndTime, 14))
                    .toInstant(ZoneOffset.UTC);
        } catch (NumberFormatException | DateTimeException e) {
            input.note("the start time " + Text.quote(dateAndTime) + " is not valid, so it is taken as unknown");
            return null;
        }
    }

    private static int pair(String text, int at) {
        return Integer.parseInt(text.substring(at, at + 2).strip());
    }

    private static String field(byte[] bytes, int at, int width) {
        return Text.tidy(Text.decode(bytes, at, at + width));
    }
}
