package eegedge.recording.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.error.InputException;
import eegedge.recording.FileErrors;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, as bytes in which ASCII is itself. A line ends in LF, CR or both, outside quotes. UTF-16
 * and UTF-32 become UTF-8, as does a workbook's sheet; other bytes stay as they are, for {@link Text#decode}.
 */
final class TextLines implements AutoCloseable {
    static final int LONGEST_LINE_BYTES = 1 << 16;

    static final String ZIP_SIGNATURE = "504b0304";
    private static final int END = -1;
    private static final int DOS_END_OF_FILE = 0x1a;
    private static final int ERASED_FLASH = 0xff;

    /** The current line is the first {@link #length} of these. */
    final byte[] bytes = new byte[LONGEST_LINE_BYTES];

    int length;
    long number;
    /** False if the file ends without ending the line. */
    boolean terminated;

    private final Input input;
    private final FileChannel file;
    private final long fileBytes;
    /** Null unless the file is a workbook, or in UTF-16 or UTF-32. */
    private final @Nullable Reader wideText;

    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private long nextNumber = 1;
    private boolean afterCarriageReturn;

    TextLines(Input input) throws IOException {
        this.input = input;
        file = FileChannel.open(input.path);
        try {
            fileBytes = file.size();
            wideText = decoder();
        } catch (IOException | InputException e) {
            file.close();
            throw e;
        }
    }

    /** Moves to the next line. Returns false at the end. */
    boolean next() throws IOException {
        length = 0;
        number = nextNumber;
        boolean quoted = false;
        boolean mayOpenQuote = true;
        for (int b = read(); b != END; b = read()) {
            boolean secondHalf = b == '\n' && afterCarriageReturn;
            afterCarriageReturn = b == '\r';
            if (secondHalf) {
                continue;
            }
            if (b == '\n' || b == '\r') {
                nextNumber++;
                if (!quoted) {
                    terminated = true;
                    return true;
                }
            } else if (b == 0 || b == DOS_END_OF_FILE) {
                skipFiller();
                break;
            } else if (b == ERASED_FLASH && length > 0 && bytes[length - 1] == (byte) ERASED_FLASH) {
                length--;
                skipFiller();
                break;
            }
            boolean wasQuoted = quoted;
            quoted = b == '"' ? !quoted && mayOpenQuote : quoted;
            mayOpenQuote = b == ',' || b == ';' || b == '\t' || b == '|' || (b == ' ' && mayOpenQuote) || wasQuoted;
            if (length == bytes.length) {
                refuseOpenQuote(quoted);
                throw input.refuse(
                        number,
                        "the line is over the limit of " + LONGEST_LINE_BYTES
                                + " bytes; a table needs a row for each sample and a column for each channel");
            }
            bytes[length++] = (byte) b;
        }
        refuseOpenQuote(quoted);
        terminated = false;
        return length > 0;
    }

    String text() {
        return Text.decode(bytes, 0, length);
    }

    double progress() {
        try {
            return Math.max(0, file.position() - (limit - position)) / (double) Math.max(fileBytes, file.position());
        } catch (IOException e) {
            throw FileErrors.reading(input.path, e);
        }
    }

    @Override
    public void close() {
        FileErrors.discard(file);
        if (wideText != null) {
            FileErrors.discard(wideText);
        }
    }

    private void refuseOpenQuote(boolean quoted) {
        if (quoted && nextNumber > number) {
            throw input.refuse(number, "a quotation mark opens and never closes; remove it");
        }
    }

    /** A power cut, or an SD card's unused blocks, leave a file ending in filler. Anywhere else it is not text. */
    private void skipFiller() throws IOException {
        for (int b = read(); b != END; b = read()) {
            if (b != 0 && b != ERASED_FLASH && b != DOS_END_OF_FILE) {
                throw input.refuse(
                        number,
                        "there are binary bytes here, so it is damaged, or is neither EDF, BDF nor a text table;"
                                + " export the recording as one of those");
            }
        }
    }

    private int read() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, fill());
            if (limit == 0) {
                return END;
            }
        }
        return buffer[position++] & 0xff;
    }

    private int fill() throws IOException {
        if (wideText == null) {
            return file.read(ByteBuffer.wrap(buffer));
        }
        char[] chars = new char[buffer.length / 4];
        int count = Math.max(0, wideText.read(chars, 0, chars.length - 1));
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
            count += Math.max(0, wideText.read(chars, count, 1));
        }
        byte[] utf8 = new String(chars, 0, count).getBytes(UTF_8);
        System.arraycopy(utf8, 0, buffer, 0, utf8.length);
        return utf8.length;
    }

    /** Passes over a byte-order mark. */
    private @Nullable Reader decoder() throws IOException {
        ByteBuffer first = ByteBuffer.allocate(64);
        file.read(first, 0);
        String hex = HexFormat.of().formatHex(first.array(), 0, first.position());
        if (hex.startsWith(ZIP_SIGNATURE)) {
            return new SheetText(input);
        }
        Charset wide = wideCharset(hex);
        int markBytes = wide == null ? 3 : "x".getBytes(wide).length;
        file.position(hex.matches("(efbbbf|fffe|feff|0000feff).*") ? markBytes : 0);
        return wide == null ? null : new InputStreamReader(Channels.newInputStream(file), wide);
    }

    /** By the byte-order mark or, without one, by the zero that goes with each ASCII character. */
    private static @Nullable Charset wideCharset(String hex) {
        if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
            return Charset.forName(hex.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (hex.matches("fffe.*|((?!00)..00){4}.*")) {
            return UTF_16LE;
        }
        return hex.matches("feff.*|(00(?!00)..){4}.*") ? UTF_16BE : null;
    }
}
