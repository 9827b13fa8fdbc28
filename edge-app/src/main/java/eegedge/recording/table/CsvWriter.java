package eegedge.recording.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.OutputFile;
import eegedge.recording.RecordingWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes time_s to the microsecond and each channel in microvolts to three decimals. A missing value is empty. */
public final class CsvWriter implements RecordingWriter {
    /** How a formula, a number or a date starts. */
    private static final Pattern NOT_TEXT = Pattern.compile("(?s)'*([-=+@\\s].*|[\\d.][-\\d.,/:eE+%]*)");

    private static final int LONGEST_CELL = 22;

    private final Path path;
    private final OutputFile file;
    private final StreamFormat format;

    public CsvWriter(Path path, StreamFormat format) {
        this.path = path;
        this.format = format;
        file = OutputFile.create(path);
        try {
            file.stream().write(header(format));
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    public static byte[] header(StreamFormat format) {
        return format.channelNames().stream()
                .map(CsvWriter::textCell)
                .collect(Collectors.joining(",", "time_s,", "\n"))
                .getBytes(UTF_8);
    }

    /** A cell that a spreadsheet shows as text and never runs. */
    public static String textCell(String text) {
        String safe = NOT_TEXT.matcher(text).matches() ? "'" + text : text;
        return safe.matches("[^,;|\"\\p{Cc}]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }

    /** Takes off the apostrophe that {@link #textCell} adds. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && NOT_TEXT.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    @Override
    public void write(SampleBlock block) {
        try {
            writeRows(format, block, file.stream());
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    public static void writeRows(StreamFormat format, SampleBlock block, OutputStream out) throws IOException {
        // Filled from its end, because digits come lowest first.
        byte[] row = new byte[(format.channelCount() + 1) * LONGEST_CELL];
        for (int i = 0; i < block.length; i++) {
            int at = row.length;
            row[--at] = '\n';
            for (int c = format.channelCount() - 1; c >= 0; c--) {
                if ((block.flags[c][i] & Flags.GAP) == 0) {
                    at = prepend(row, Math.round(format.channel(c).toMicrovolts(block.counts[c][i]) * 1000), 3, at);
                }
                row[--at] = ',';
            }
            at = prepend(row, Math.round((block.firstSample + i) * 1e6 / format.rateHz()), 6, at);
            out.write(row, at, row.length - at);
        }
    }

    @Override
    public void annotate(Annotation annotation) {}

    @Override
    public boolean keepsAnnotations() {
        return false;
    }

    @Override
    public OutputFile complete() {
        return file;
    }

    @Override
    public void close() {
        file.close();
    }

    private static int prepend(byte[] row, long scaled, int decimals, int end) {
        int at = end;
        long rest = Math.abs(scaled);
        for (int digit = 0; rest > 0 || digit <= decimals; digit++) {
            if (digit == decimals) {
                row[--at] = '.';
            }
            row[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (scaled < 0) {
            row[--at] = '-';
        }
        return at;
    }
}
