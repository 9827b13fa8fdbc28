package eegedge.recording.brainvision.internal;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.NumberType;
import eegedge.recording.input.internal.SampleScaler.Described;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A .vhdr file, as the BrainVision Core Data Format 1.0 describes it. */
final class VisionHeader {
    private static final String COMMON = "Common Infos";
    private static final String BINARY = "Binary Infos";
    private static final int MOST_SIGNALS = 4096;
    private static final Map<String, NumberType> TYPES = Map.of(
            "INT_16", NumberType.INT16,
            "UINT_16", NumberType.UINT16,
            "INT_32", NumberType.INT32,
            "IEEE_FLOAT_32", NumberType.FLOAT32);

    final Path dataFile;
    final @Nullable Path markerFile;
    final double rateHz;
    final NumberType type;
    final ByteOrder order;
    /** Whether all of one channel comes before the next. */
    final boolean vectorized;
    /** 0 where it does not say. */
    final long claimedSamples;

    /** A V-Amp's own recorder stores one more signal than it lists, after the others. */
    final int storedSignals;

    final List<Described> signals = new ArrayList<>();

    private final Input input;
    private final Sections sections;

    VisionHeader(Input input) throws IOException {
        this.input = input;
        sections = new Sections(input.path, input);
        oneOf(COMMON, "DataFormat", "BINARY");
        oneOf(COMMON, "DataType", "TIMEDOMAIN", "");
        for (String extra : List.of("DataOffset", "ChannelOffset", "SegmentHeaderSize", "TrailerSize")) {
            oneOf(BINARY, extra, "0", "");
        }
        vectorized =
                oneOf(COMMON, "DataOrientation", "MULTIPLEXED", "VECTORIZED").equals("VECTORIZED");
        type = Objects.requireNonNull(TYPES.get(
                oneOf(BINARY, "BinaryFormat", TYPES.keySet().stream().sorted().toArray(String[]::new))));
        order = oneOf(BINARY, "UseBigEndianOrder", "YES", "NO", "").equals("YES")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        // The interval is rounded, and 3333.333333 us stand for 300 Hz.
        rateHz = new BigDecimal(
                        1e6 / Math.max(1e-9, number(sections.get(COMMON, "SamplingInterval"), "SamplingInterval")))
                .round(MathContext.DECIMAL32)
                .doubleValue();
        String points = sections.get(COMMON, "DataPoints");
        claimedSamples = points.isEmpty() ? 0 : (long) number(points, "DataPoints");
        readSignals();
        storedSignals = signals.size() + (sections.firstLine.contains("V-Amp") ? 1 : 0);
        Path data = companion("DataFile");
        if (data == null) {
            throw input.refuse("its samples are in " + Text.quote(sections.get(COMMON, "DataFile"))
                    + ", which is not beside it; copy that file too");
        }
        dataFile = data;
        markerFile = companion("MarkerFile");
        if (markerFile == null && !sections.get(COMMON, "MarkerFile").isEmpty()) {
            input.note("warning: the marker file " + Text.quote(sections.get(COMMON, "MarkerFile"))
                    + " is absent, so markers and pauses are unknown");
        }
    }

    private void readSignals() {
        double count = number(sections.get(COMMON, "NumberOfChannels"), "NumberOfChannels");
        int listed = sections.all("Channel Infos").size();
        if (count != listed || count < 1 || count > MOST_SIGNALS) {
            throw input.refuse(
                    "it claims " + Text.number(count) + " channels and lists " + listed + "; correct the header");
        }
        for (int channel = 1; channel <= listed; channel++) {
            String entry = sections.get("Channel Infos", "Ch" + channel);
            List<String> fields = Sections.fields(entry, 4);
            // A decimal comma would shift the fields, and the scale with them.
            if (entry.isEmpty() || fields.get(3).matches("\\d+")) {
                throw input.refuse("Ch" + channel + " is " + Text.quote(entry)
                        + ", not a name, reference, resolution and unit; correct the header");
            }
            signals.add(new Described(
                    Text.tidy(fields.get(0)),
                    "",
                    fields.get(3).isEmpty() ? "uV" : fields.get(3),
                    fields.get(2).isEmpty() ? 1 : number(fields.get(2), "the resolution of Ch" + channel)));
        }
    }

    /** People rename the three files and leave the header as it was, so its own name is tried too. */
    private @Nullable Path companion(String key) {
        String stem = String.valueOf(input.path.getFileName()).replaceFirst("\\.[^.]*$", "");
        String named = sections.get(COMMON, key).replaceFirst(".*[/\\\\]", "").replace("$b", stem);
        if (named.isEmpty()) {
            return null;
        }
        for (String name : List.of(named, stem + named.substring(Math.max(0, named.lastIndexOf('.'))))) {
            if (new File(input.path.toFile().getAbsoluteFile().getParentFile(), name).isFile()) {
                if (!name.equals(named)) {
                    input.note(Text.quote(named) + " is absent, so " + Text.quote(name) + " is read in its place");
                }
                return input.path.resolveSibling(name);
            }
        }
        return null;
    }

    private String oneOf(String section, String key, String... known) {
        String value = sections.get(section, key).toUpperCase(Locale.ROOT);
        if (!List.of(known).contains(value)) {
            throw input.refuse("its " + key + " is " + Text.quote(value) + ", but only "
                    + String.join(" or ", known).replaceFirst(" or $", "")
                    + " can be read; export the recording that way, or as EDF");
        }
        return value;
    }

    private double number(String text, String what) {
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw input.refuse(
                    "it gives " + what + " as " + Text.quote(text) + ", which is not a number; correct the header");
        }
        return Double.parseDouble(text);
    }
}
