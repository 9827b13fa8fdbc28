package eegedge.recording.recorder;

import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.Text;
import eegedge.recording.edf.EdfLayout;
import eegedge.recording.edf.EdfVariant;
import eegedge.recording.internal.KeptRecording;
import eegedge.recording.recorder.internal.GrowingEdf;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One stream's raw or cleaned samples, as a series of files. When the disk fails it counts the loss and retries. */
final class FileSeries {
    private static final Logger LOG = LoggerFactory.getLogger(FileSeries.class);
    private static final double SAVE_SECONDS = 0.2;
    private static final double RETRY_SECONDS = 10;
    /** Events trail the samples by the stages' delay, so a full file stays open for this much more signal. */
    private static final double LINGER_SECONDS = 30;

    private static final int MOST_EARLY_ANNOTATIONS = 1000;

    private final RecordingFolder folder;
    private final StreamFormat format;
    private final String stream;
    private final String kind;
    private final String processing;
    private final double fileSeconds;
    /** The file being written comes last; the one before it may still be open. */
    private final Deque<GrowingFile> open = new ArrayDeque<>();
    /** Annotations of samples that have not come yet. */
    private final List<Annotation> early = new ArrayList<>();
    /** Lasting conditions by their text, with the time up to which files have been told. */
    private final Map<String, Double> lasting = new HashMap<>();

    private boolean newFileWanted;
    private boolean unsynced;
    private long endSample;
    private long unsavedSamples;
    private long nextSpaceCheckSample;
    private long retrySample;
    private long lostSamples;
    private long lostAnnotations;
    private String problem = "";

    FileSeries(
            RecordingFolder folder,
            String stream,
            StreamFormat format,
            String kind,
            String processing,
            double fileSeconds) {
        this.folder = folder;
        this.stream = stream;
        this.format = format;
        this.kind = kind;
        this.processing = processing;
        this.fileSeconds = fileSeconds;
    }

    /** Why it is not recording, or empty. */
    String problem() {
        return problem;
    }

    long lostSamples() {
        return lostSamples
                + open.stream().mapToLong(file -> file.encoder.coveredSamples()).sum();
    }

    long lostAnnotations() {
        return lostAnnotations;
    }

    long openBytes() {
        return open.stream().mapToLong(GrowingFile::bytes).sum();
    }

    String fileName() {
        return open.isEmpty() ? "" : open.getLast().path.getFileName().toString();
    }

    /** A file has one start time, so a corrected clock needs a new one. */
    void startNewFile() {
        newFileWanted = true;
    }

    void write(SampleBlock block, Instant time, boolean clockDoubtful) {
        endSample = block.endSample();
        if (block.firstSample < retrySample) {
            lostSamples += block.length;
            return;
        }
        unsynced = true;
        unsavedSamples += block.length;
        attempt(() -> {
            for (int from = 0, to; from < block.length; from = to) {
                if (needsNewFile(block.firstSample + from)) {
                    Instant start = time.plusNanos(Math.round(from * 1e9 / format.rateHz()));
                    rotate(block.firstSample + from, start, clockDoubtful);
                }
                to = (int) Math.min(block.length, open.getLast().limitSample - block.firstSample);
                open.getLast().encoder.write(block, from, to);
            }
            keepHouse();
        });
    }

    void annotate(Annotation annotation) {
        Double told = lasting.remove(annotation.text());
        double end = annotation.onsetSeconds() + annotation.durationSeconds();
        double onset = told == null ? annotation.onsetSeconds() : Math.min(end, told);
        boolean aboutLostSamples = open.isEmpty() && !problem.isEmpty() && annotation.durationSeconds() > 0;
        if (aboutLostSamples || early.size() == MOST_EARLY_ANNOTATIONS) {
            lostAnnotations++;
        } else {
            early.add(new Annotation(onset, end - onset, annotation.text()));
            deliverAnnotations();
        }
    }

    /** Takes the start of a condition whose length is not known yet. Each file that it touches will show it. */
    void begin(Annotation condition) {
        annotate(new Annotation(condition.onsetSeconds(), 0, condition.text() + " begins"));
        lasting.put(condition.text(), condition.onsetSeconds());
    }

    /** Puts everything on the disk, for when no samples are coming. */
    void sync() {
        if (unsynced) {
            unsynced = false;
            attempt(() -> save(true));
        }
    }

    void close() {
        attempt(() -> {
            markLastingConditions();
            if (!open.isEmpty()) {
                early.forEach(
                        late -> open.getLast().encoder.annotate(new Annotation(seconds(endSample), 0, late.text())));
                early.clear();
            }
            while (!open.isEmpty()) {
                finishOldest();
            }
        });
        lostAnnotations += early.size();
        early.clear();
    }

    private boolean needsNewFile(long sample) {
        return open.isEmpty()
                || newFileWanted
                || sample >= open.getLast().limitSample
                || seconds(sample - open.getLast().encoder.endSample()) > KeptRecording.LONGEST_GAP_SECONDS;
    }

    private void rotate(long firstSample, Instant start, boolean clockDoubtful) throws IOException {
        markLastingConditions();
        if (open.size() > 1) {
            finishOldest();
        }
        EdfLayout layout = GrowingEdf.layout(EdfVariant.BDF, format, GrowingEdf.railToRail(format), start, processing)
                .ofDevice(folder.device)
                .ofStream(stream, firstSample);
        GrowingFile file = new GrowingFile(folder, layout, kind, start, firstSample, fileSeconds);
        open.add(file);
        newFileWanted = false;
        if (clockDoubtful) {
            file.encoder.annotate(new Annotation(seconds(firstSample), 0, KeptRecording.CLOCK_UNSURE));
        }
        LOG.debug("Recording to {}", file.path);
    }

    private void keepHouse() throws IOException {
        deliverAnnotations();
        if (seconds(unsavedSamples) >= SAVE_SECONDS) {
            save(false);
        }
        if (open.size() > 1 && seconds(endSample - open.getLast().firstSample) > LINGER_SECONDS) {
            finishOldest();
        }
        if (endSample >= nextSpaceCheckSample) {
            nextSpaceCheckSample = endSample + format.samplesIn(RETRY_SECONDS);
            save(false);
            folder.requireFreeSpace();
        }
    }

    private void save(boolean toDisk) throws IOException {
        for (GrowingFile file : open) {
            file.save(toDisk);
        }
        unsavedSamples = 0;
        if (!problem.isEmpty() && !open.isEmpty()) {
            LOG.info("Recording again, to {}", open.getLast().path);
            problem = "";
        }
    }

    private void finishOldest() throws IOException {
        open.getFirst().finish();
        countLosses(open.removeFirst());
    }

    private void countLosses(GrowingFile closed) {
        lostSamples += closed.encoder.coveredSamples();
        lostAnnotations += closed.encoder.lostAnnotations();
    }

    private void markLastingConditions() {
        if (!open.isEmpty()) {
            double end = seconds(open.getLast().encoder.endSample());
            lasting.forEach((text, told) -> share(new Annotation(told, Math.max(0, end - told), text)));
            lasting.replaceAll((text, told) -> Math.max(told, end));
        }
    }

    private void deliverAnnotations() {
        if (!open.isEmpty()) {
            double end = seconds(open.getLast().encoder.endSample());
            early.stream().filter(annotation -> annotation.onsetSeconds() < end).forEach(this::share);
            early.removeIf(annotation -> annotation.onsetSeconds() < end);
        }
    }

    /** Gives each open file its part. One that lies in none goes at the start of the newest, and says so. */
    private void share(Annotation annotation) {
        double onset = annotation.onsetSeconds();
        double end = onset + annotation.durationSeconds();
        boolean placed = false;
        for (GrowingFile file : open) {
            boolean newest = file == open.getLast();
            double from = Math.max(onset, seconds(file.firstSample));
            double to = newest ? end : Math.min(end, seconds(file.encoder.endSample()));
            boolean inside = from == onset && onset < seconds(file.encoder.endSample());
            if (to > from || inside || (newest && from == onset)) {
                file.encoder.annotate(new Annotation(from, to - from, annotation.text()));
                placed = true;
            } else if (newest && !placed) {
                String text = annotation.text() + " (" + Text.number(from - onset) + " s before this file)";
                file.encoder.annotate(new Annotation(from, 0, text));
            }
        }
        unsynced = true;
    }

    private void attempt(DiskWork work) {
        try {
            work.run();
        } catch (IOException e) {
            fail(FileErrors.reason(e));
        } catch (RuntimeException e) {
            LOG.error("The recorder failed", e);
            fail(e.toString());
        }
    }

    private void fail(String reason) {
        String message = "cannot record to " + folder.path + ": " + reason + "; check the disk and its free space";
        if (!message.equals(problem)) {
            LOG.warn("{}", message);
        }
        problem = message;
        for (GrowingFile file : open) {
            file.abandon();
            countLosses(file);
        }
        open.clear();
        lostSamples += unsavedSamples;
        unsavedSamples = 0;
        retrySample = endSample + format.samplesIn(RETRY_SECONDS);
    }

    private double seconds(long samples) {
        return samples / format.rateHz();
    }

    private interface DiskWork {
        void run() throws IOException;
    }
}
