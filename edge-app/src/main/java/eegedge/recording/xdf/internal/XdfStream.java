package eegedge.recording.xdf.internal;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.LslHeader;
import eegedge.recording.input.internal.NumberType;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One stream of an XDF file: its header, and how its clock stood to the recorder's. */
final class XdfStream {
    private static final Map<String, NumberType> TYPES = Map.of(
            "int8", NumberType.INT8,
            "int16", NumberType.INT16,
            "int32", NumberType.INT32,
            "int64", NumberType.INT64,
            "float32", NumberType.FLOAT32,
            "double64", NumberType.FLOAT64);

    final int id;
    final LslHeader header;
    final int signalCount;
    final double rateHz;
    long samples;

    private final Input input;
    /** By their place in the file, since a clock that is reset gives the same time twice. */
    private final TreeMap<Long, Offset> offsets = new TreeMap<>();

    private record Offset(double measuredAtSeconds, double seconds) {}

    XdfStream(int id, LslHeader header, Input input) {
        this.id = id;
        this.header = header;
        this.input = input;
        signalCount = header.signalCount();
        rateHz = header.rateHz();
    }

    String name() {
        return Text.quote(header.field("name"));
    }

    double periodSeconds() {
        return rateHz > 0 ? 1 / rateHz : 0;
    }

    boolean isSampled() {
        return !header.holdsText() && !holdsMarkers();
    }

    boolean holdsMarkers() {
        return header.field("type").matches("(?i).*markers?|events?|triggers?|stim|annotations?")
                || (header.holdsText() && rateHz == 0);
    }

    NumberType type() {
        NumberType type = TYPES.get(header.field("channel_format"));
        if (type == null) {
            throw input.refuse(
                    "the stream " + name() + " has the unknown format " + Text.quote(header.field("channel_format")));
        }
        return type;
    }

    void addOffset(long place, double measuredAtSeconds, double seconds) {
        if (Double.isFinite(measuredAtSeconds + seconds)) {
            offsets.put(place, new Offset(measuredAtSeconds, seconds));
        }
    }

    /** What turns a stamp at this place in the file into the recorder's time: the nearer of the two around it. */
    double offsetSeconds(long place, double stampSeconds) {
        return Stream.of(offsets.floorEntry(place), offsets.ceilingEntry(place))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .min(Comparator.comparingDouble(offset -> Math.abs(offset.measuredAtSeconds - stampSeconds)))
                .map(Offset::seconds)
                .orElse(0.0);
    }
}
