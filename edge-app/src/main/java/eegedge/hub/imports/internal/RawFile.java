package eegedge.hub.imports.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.RecordingReader;
import eegedge.recording.edf.EdfReader;
import eegedge.recording.formats.Recordings;
import eegedge.recording.internal.KeptRecording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a first reading of a raw recording shows.
 *
 * @param stream that of the device, or empty if the file does not say
 * @param firstSample where the file begins in that stream
 */
record RawFile(
        Path path,
        String device,
        String stream,
        long firstSample,
        long samples,
        StreamFormat format,
        long startMillis,
        List<Annotation> annotations) {
    private static final int HEADER_BYTES = 256;
    /** The patient's field and the recording's, as the recorder fills them. */
    private static final Pattern OURS =
            Pattern.compile("(?s).{8}(?=([\\w.-]+) ).{80}Startdate \\S+ (?:([\\w-]+):(\\d{1,15})|X) X eeg-edge_.*");

    /** Without a device, it takes the one that the file or its name gives. */
    static RawFile survey(Path path, @Nullable String givenDevice, Config config, Consumer<String> notes) {
        try (RecordingReader reader = Recordings.open(path, config, notes);
                InputStream in = Files.newInputStream(path)) {
            Matcher header = OURS.matcher(new String(in.readNBytes(HEADER_BYTES), ISO_8859_1));
            boolean ours = header.matches();
            if (reader instanceof EdfReader edf && edf.isCleaned()) {
                throw new InputException(path + " has been cleaned already; import the raw recording");
            }
            String device = Optional.ofNullable(givenDevice)
                    .or(() -> KeptRecording.at(path).map(KeptRecording::device))
                    .or(() -> Optional.ofNullable(ours && !header.group(1).equals("X") ? header.group(1) : null))
                    .orElseThrow(() -> new InputException(path + " does not say which device made it; give --device"));
            Instant start = reader.start();
            if (start == null) {
                throw new InputException(path + " does not say when it was made, so it cannot be filed");
            }
            long samples = 0;
            for (SampleBlock block = new SampleBlock(reader.format().channelCount()); reader.read(block); ) {
                samples = block.endSample();
            }
            boolean placed = ours && header.group(2) != null;
            return new RawFile(
                    path,
                    device,
                    placed ? header.group(2) : "",
                    placed ? Long.parseLong(header.group(3)) : 0,
                    samples,
                    reader.format(),
                    start.toEpochMilli(),
                    reader.takeAnnotations());
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
    }

    RawFile placedAt(String inStream, long sample) {
        return new RawFile(path, device, inStream, sample, samples, format, startMillis, annotations);
    }

    boolean clockIsSure() {
        return annotations.stream().noneMatch(note -> note.text().equals(KeptRecording.CLOCK_UNSURE));
    }

    /** The annotations. A condition that a power cut ended has only its beginning, and then lasts to the end. */
    List<Annotation> conditions() {
        return annotations.stream()
                .map(note -> {
                    String text = note.text().replaceFirst(" begins$", "");
                    boolean ended = text.equals(note.text())
                            || annotations.stream()
                                    .anyMatch(other -> other.text().equals(text)
                                            && other.onsetSeconds() + other.durationSeconds() >= note.onsetSeconds());
                    return ended ? note : new Annotation(note.onsetSeconds(), samples / format.rateHz(), text);
                })
                .toList();
    }

    long millisAt(long sample) {
        return startMillis + Math.round((sample - firstSample) * 1000 / format.rateHz());
    }

    /** The next file with its place in this one's stream, if it carries straight on. */
    Optional<RawFile> joined(RawFile next) {
        RawFile placed = next.stream.isEmpty()
                ? next.placedAt(
                        stream, firstSample + Math.round((next.startMillis - startMillis) * format.rateHz() / 1000))
                : next;
        double gapSeconds = (placed.firstSample - firstSample - samples) / format.rateHz();
        // A file is padded to whole records, and times alone cannot tell a gap from another start.
        boolean follows =
                gapSeconds > -1 && gapSeconds < (next.stream.isEmpty() ? 1 : KeptRecording.LONGEST_GAP_SECONDS);
        return follows && placed.stream.equals(stream) && next.device.equals(device) && next.format.equals(format)
                ? Optional.of(placed)
                : Optional.empty();
    }
}
