package eegedge.recording.brainvision.internal;

import eegedge.recording.Text;
import eegedge.recording.input.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a .vmrk file.
 *
 * @param sample its place in the data file, from 0
 * @param text as MNE gives it, such as "Stimulus/S  1"
 * @param date when a new segment began, if it says. The file names no time zone, so this takes it as UTC
 */
record VisionMarker(
        long sample,
        long samples,
        String text,
        boolean startsSegment,
        @Nullable Instant date) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);

    /** In the order of their samples. */
    static List<VisionMarker> read(Path file, Input input) throws IOException {
        List<VisionMarker> markers = new ArrayList<>();
        Sections sections = new Sections(file, input);
        if (!sections.has("Marker Infos")) {
            input.note("warning: " + file.getFileName() + " lists no markers, so markers and pauses are unknown");
        }
        sections.all("Marker Infos").forEach((key, entry) -> {
            List<String> fields = Sections.fields(entry, 6);
            if (!fields.get(2).matches("\\d{1,12}") || !fields.get(3).matches("\\d{0,12}")) {
                throw input.refuse("the marker " + Text.quote(key + "=" + entry) + " in " + file.getFileName()
                        + " has no sound position; correct or delete it");
            }
            markers.add(new VisionMarker(
                    Math.max(0, Long.parseLong(fields.get(2)) - 1),
                    fields.get(3).isEmpty() ? 0 : Long.parseLong(fields.get(3)),
                    fields.get(0) + "/" + fields.get(1),
                    fields.get(0).equalsIgnoreCase("New Segment"),
                    date(fields.get(5))));
        });
        markers.sort(Comparator.comparingLong(VisionMarker::sample));
        return markers;
    }

    /** It ends in six digits of microseconds. Writers put zeros for an unknown one. */
    private static @Nullable Instant date(String text) {
        try {
            return text.matches("\\d{20}")
                    ? LocalDateTime.parse(text.substring(0, 14), DATE)
                            .toInstant(ZoneOffset.UTC)
                            .plusNanos(1000 * Long.parseLong(text.substring(14)))
                    : null;
        } catch (DateTimeException unknown) {
            return null;
        }
    }
}
