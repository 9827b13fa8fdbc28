package eegedge.recording.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.error.InputException;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks a workbook before the library does, which checks no checksum and allocates whatever a cell asks for. A file
 * that is no ZIP archive passes, and so does one that the library will refuse by itself.
 */
final class WorkbookLimits {
    /** Excel's own limits. A text of 32,767 characters may take 7 bytes for each. */
    private static final int MOST_ROWS = 1_048_576;

    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_CELL_BYTES = 1 << 18;
    private static final int MOST_STYLES_AND_PARTS = 1 << 18;

    /** A full sheet of 128 channels. Empty ones count too, since they are put back. */
    private static final long MOST_CELLS = 128L * MOST_ROWS;

    private static final int LONGEST_ROW_BYTES = 1 << 22;
    private static final int LONGEST_NUMBER = 400;
    private static final int DEEPEST = 100;

    /** Sheets of EEG unpack to between 3 and 15 times their size. */
    private static final int MOST_UNPACKED_TIMES = 100;

    private static final int FREELY_UNPACKED_BYTES = 1 << 24;

    /** What Java takes to hold a text, beside its characters. */
    private static final int BYTES_PER_STRING = 64;

    private static final Set<String> KEPT_IN_MEMORY = Set.of("xf", "numFmt", "sheet", "Relationship", "Override");

    private final Input input;
    private final long mostUnpackedBytes;
    private long unpackedBytes;
    private long strings;
    private long stringBytes;
    private long stylesAndParts;
    private double highestString = -1;

    /** Where in the unpacked bytes the piece that is being read must have ended, and the row that it is in. */
    private long pieceEnd;

    private long rowEnd;

    static void check(Input input) throws IOException {
        try (InputStream in = Files.newInputStream(input.path)) {
            if (!HexFormat.of().formatHex(in.readNBytes(4)).equals(TextLines.ZIP_SIGNATURE)) {
                return;
            }
        }
        WorkbookLimits limits = new WorkbookLimits(input);
        try (ZipFile zip = new ZipFile(input.path.toFile(), ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                limits.walk(zip, entry);
            }
        } catch (ZipException | EOFException e) {
            throw SheetText.unsound(input, e);
        }
        limits.require(limits.highestString < limits.strings, "a cell points to a text that it does not hold");
    }

    private WorkbookLimits(Input input) throws IOException {
        this.input = input;
        mostUnpackedBytes = FREELY_UNPACKED_BYTES + MOST_UNPACKED_TIMES * Files.size(input.path);
    }

    private void walk(ZipFile zip, ZipEntry entry) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                unpackedBytes += Math.max(0, count);
                require(unpackedBytes <= pieceEnd, "a cell is longer than Excel's 32,767 characters");
                require(unpackedBytes <= rowEnd, "a row is over 4 MiB long");
                require(unpackedBytes <= mostUnpackedBytes, "it unpacks to over 100 times its size");
                return count;
            }

            @Override
            public void close() {
                // The parser would close it before the checksum is whole. It closes with the archive.
            }
        }) {
            rowEnd = Long.MAX_VALUE;
            pieceEnd = unpackedBytes + LONGEST_CELL_BYTES;
            walkXml(in);
            rowEnd = Long.MAX_VALUE;
            pieceEnd = Long.MAX_VALUE;
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw input.refuse("the checksum of its part " + Text.quote(entry.getName())
                        + " shows that it is damaged; copy the file again");
            }
        }
    }

    private void walkXml(InputStream in) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            Part part = new Part(factory.createXMLStreamReader(in));
            while (part.xml.hasNext()) {
                part.next();
            }
        } catch (InputException e) {
            throw e;
        } catch (XMLStreamException | RuntimeException e) {
            // A picture, or damage that the checksum or the library will name.
        }
    }

    private final class Part {
        final XMLStreamReader xml;
        private int depth;
        private boolean inCell;
        private boolean sharedText;
        private boolean textResult;
        private double row;
        private double column;
        private double width;

        Part(XMLStreamReader xml) {
            this.xml = xml;
        }

        void next() throws XMLStreamException {
            pieceEnd = inCell ? pieceEnd : unpackedBytes + LONGEST_CELL_BYTES;
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                require(++depth <= DEEPEST, "it is nested over 100 deep");
                start(xml.getLocalName());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                inCell &= !xml.getLocalName().equals("c") && !xml.getLocalName().equals("si");
                rowEnd = xml.getLocalName().equals("row") ? Long.MAX_VALUE : rowEnd;
            } else if (xml.isCharacters() && inCell && rowEnd == Long.MAX_VALUE) {
                stringBytes += 2L * xml.getTextLength();
            }
        }

        private void start(String name) throws XMLStreamException {
            boolean inRow = rowEnd != Long.MAX_VALUE;
            if (name.equals("row") && depth == 3) {
                row = Math.max(row + 1, whole(xml.getAttributeValue(null, "r")));
                require(row <= MOST_ROWS, "it has more rows than Excel's 1,048,576");
                rowEnd = unpackedBytes + LONGEST_ROW_BYTES;
                column = 0;
            } else if (name.equals("c") && inRow) {
                startCell();
            } else if (name.equals("v") && inRow) {
                String value = xml.getElementText();
                depth--;
                require(textResult || value.length() <= LONGEST_NUMBER, "a number has over 400 digits");
                highestString = sharedText ? Math.max(highestString, whole(value)) : highestString;
            } else if (name.equals("si")) {
                inCell = true;
                stringBytes += BYTES_PER_STRING;
                strings++;
                require(
                        stringBytes < Runtime.getRuntime().maxMemory() / 2,
                        "its texts would take over half of the memory, which EEG_EDGE_JAVA_OPTS=-Xmx sets");
            } else if (KEPT_IN_MEMORY.contains(name)) {
                require(++stylesAndParts <= MOST_STYLES_AND_PARTS, "it has over 262,144 styles and parts");
            }
        }

        private void startCell() {
            String type = xml.getAttributeValue(null, "t");
            sharedText = "s".equals(type);
            textResult = "str".equals(type);
            inCell = true;
            String address = Objects.toString(xml.getAttributeValue(null, "r"), "");
            double named = 0;
            for (int i = 0; i < address.length() && !Character.isDigit(address.charAt(i)); i++) {
                char letter = Character.toUpperCase(address.charAt(i));
                named = letter == '$' ? named : 26 * named + letter - 'A' + 1;
            }
            column = Math.max(column + 1, named);
            width = Math.max(width, column);
            require(column <= MOST_COLUMNS, "it has more columns than Excel's 16,384");
            require(row * width <= MOST_CELLS, "a sheet spans over 134 million cells");
        }
    }

    /** -1 for what is no whole number, which the library refuses. */
    private static double whole(@Nullable String text) {
        try {
            return text == null || text.isBlank() ? -1 : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw input.refuse("the workbook is beyond its limits: " + otherwise + "; save the samples as CSV");
        }
    }
}
