package eegedge.recording.xdf.internal;

import eegedge.config.internal.Decimals;
import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.internal.LslHeader;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a first pass over an XDF file finds: its streams, its start and its markers. */
final class XdfIndex {
    /** They are kept in memory. A stream with more is a log of frames, not of events. */
    private static final int MOST_MARKERS = 200_000;

    private static final double LONGEST_JITTER_SECONDS = 0.1;

    @Nullable
    Instant start;

    private final Input input;
    private final Map<Integer, XdfStream> streams = new LinkedHashMap<>();
    private final List<Stamped> markers = new ArrayList<>();

    /** On the recorder's clock. */
    record Marker(double seconds, String text) {}

    private record Stamped(XdfStream stream, long place, double stampSeconds, String text) {}

    XdfIndex(Input input) throws IOException {
        this.input = input;
        Map<Integer, MarkerStream> markerStreams = new HashMap<>();
        try (Chunks chunks = new Chunks(input)) {
            while (chunks.next()) {
                if (chunks.tag == Chunks.FILE_HEADER) {
                    start = instant(new LslHeader(chunks.restAsText(), input).field("datetime"));
                } else if (chunks.tag == Chunks.STREAM_HEADER) {
                    int id = chunks.take(4).getInt();
                    streams.put(id, new XdfStream(id, new LslHeader(chunks.restAsText(), input), input));
                } else if (chunks.tag == Chunks.CLOCK_OFFSET) {
                    XdfStream stream = streamOf(chunks);
                    stream.addOffset(
                            chunks.start(),
                            chunks.take(8).getDouble(),
                            chunks.take(8).getDouble());
                } else if (chunks.tag == Chunks.SAMPLES) {
                    XdfStream stream = streamOf(chunks);
                    long count = chunks.count();
                    stream.samples += count;
                    if (stream.holdsMarkers()) {
                        markerStreams
                                .computeIfAbsent(stream.id, id -> new MarkerStream(stream))
                                .read(chunks, count);
                    }
                }
            }
        }
    }

    /** The one that input.stream names, or else the only one of EEG. */
    XdfStream choose() {
        List<XdfStream> sampled = streams.values().stream()
                .filter(stream -> stream.isSampled() && stream.samples > 0)
                .toList();
        if (sampled.isEmpty()) {
            throw input.refuse("there is no EEG in it: none of its streams holds samples");
        }
        String wanted = input.config.get(RecordingKeys.STREAM);
        List<XdfStream> regular =
                fitting(sampled.stream().filter(stream -> stream.rateHz > 0).toList(), wanted);
        List<XdfStream> fitting = regular.isEmpty() ? fitting(sampled, wanted) : regular;
        if (fitting.size() != 1) {
            throw input.refuse((fitting.isEmpty() ? "no stream is " : "several streams are ")
                    + (wanted.isEmpty() ? "of the type EEG" : "called " + Text.quote(wanted))
                    + "; choose with --set input.stream=NAME, or its number, from " + describe(sampled));
        }
        List<XdfStream> others = streams.values().stream()
                .filter(stream -> !fitting.contains(stream) && !stream.holdsMarkers())
                .toList();
        if (!others.isEmpty()) {
            input.note("left out the streams " + describe(others) + " (--set input.stream=NAME chooses)");
        }
        return fitting.get(0);
    }

    private static List<XdfStream> fitting(List<XdfStream> sampled, String wanted) {
        return sampled.stream()
                .filter(stream -> wanted.isEmpty()
                        ? stream.header
                                .field("type")
                                .matches(sampled.size() == 1 ? "(?i)E[EX]G|signals?|data|" : "(?i)E[EX]G")
                        : stream.header.field("name").equalsIgnoreCase(wanted) || wanted.equals("" + stream.id))
                .toList();
    }

    /** In order of time. */
    Queue<Marker> markers() {
        return markers.stream()
                .map(marker -> new Marker(
                        marker.stampSeconds + marker.stream.offsetSeconds(marker.place, marker.stampSeconds),
                        marker.text))
                .sorted(Comparator.comparingDouble(Marker::seconds))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private final class MarkerStream {
        private final XdfStream stream;
        private final double[] lastCodes;
        private double stampSeconds;
        private long read;
        /** How much more time the samples so far span than they would at their rate. */
        private double silentSeconds;

        MarkerStream(XdfStream stream) {
            this.stream = stream;
            lastCodes = new double[stream.signalCount];
        }

        void read(Chunks chunks, long count) throws IOException {
            for (long sample = 0; sample < count; sample++) {
                double due = stampSeconds + stream.periodSeconds();
                stampSeconds = chunks.stamp(due);
                silentSeconds += read++ == 0 ? 0 : stampSeconds - due;
                // A sender of single events may declare a rate that it does not keep. It then holds no code either.
                if (silentSeconds > Math.max(LONGEST_JITTER_SECONDS, read * stream.periodSeconds())
                        && stampSeconds > due + stream.periodSeconds()) {
                    Arrays.fill(lastCodes, 0);
                }
                StringJoiner text = new StringJoiner(" ");
                for (int signal = 0; signal < stream.signalCount; signal++) {
                    text.add(stream.header.holdsText() ? chunks.text(chunks.count()) : code(chunks, signal));
                }
                if (markers.size() == MOST_MARKERS) {
                    input.noteOnce("markers", "only the first " + MOST_MARKERS + " markers are kept");
                } else if (!text.toString().isBlank()) {
                    markers.add(new Stamped(
                            stream,
                            chunks.start(),
                            stampSeconds,
                            text.toString().strip()));
                }
            }
            chunks.requireEnd();
        }

        /** At a regular rate, a code counts where it first appears, and 0 is none. */
        private String code(Chunks chunks, int signal) throws IOException {
            double code = stream.type().get(chunks.take(stream.type().bytes));
            boolean none = !Double.isFinite(code) || (stream.rateHz > 0 && (code == 0 || code == lastCodes[signal]));
            lastCodes[signal] = code;
            return none ? "" : "Marker " + Decimals.plain(code);
        }
    }

    private XdfStream streamOf(Chunks chunks) throws IOException {
        XdfStream stream = streams.get(chunks.take(4).getInt());
        if (stream == null) {
            throw input.refuse("the chunk at byte " + chunks.start() + " belongs to no stream; copy the file again");
        }
        return stream;
    }

    private static String describe(List<XdfStream> some) {
        return Text.list(some.stream()
                .map(stream -> stream.id + " " + stream.name() + " (" + stream.header.field("type") + ")")
                .toList());
    }

    /** LabRecorder writes 2024-03-05T10:20:30+0100. */
    private @Nullable Instant instant(String text) {
        try {
            return text.isEmpty()
                    ? null
                    : OffsetDateTime.parse(text.replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2"))
                            .toInstant();
        } catch (DateTimeException e) {
            input.note("the start time " + Text.quote(text) + " is not valid, so it is taken as unknown");
            return null;
        }
    }
}
