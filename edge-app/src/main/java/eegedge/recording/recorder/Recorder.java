package eegedge.recording.recorder;

import eegedge.config.Config;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.pipeline.StageTable;
import eegedge.recording.Annotation;
import eegedge.recording.RecordingKeys;
import eegedge.recording.internal.Prefiltering;
import eegedge.stage.internal.Lane;
import eegedge.summary.internal.Gate;
import eegedge.summary.internal.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the stream on the device as BDF+ files. The disk is used only by the recorder's own thread. */
public final class Recorder implements Output {
    private static final Logger LOG = LoggerFactory.getLogger(Recorder.class);
    private static final long IDLE_MILLIS = 250;
    /** Far more than it needs, unless the disk hangs. */
    private static final long CLOSE_MILLIS = 10_000;

    private final Config config;
    private final RecorderQueue queue = new RecorderQueue();
    private final Thread thread = new Thread(this::work, "recorder");
    private final AtomicLong loggedLostSamples = new AtomicLong();
    private volatile Status status = new Status("", "", 0, 0, 0, 0);

    // The processing thread's.
    private @Nullable StreamInfo stream;
    private Gate gate = new Gate(Gate.NEVER);
    /** Empty while the gate is shut. */
    private List<RecorderQueue.Lane> lanes = List.of();

    // The recorder thread's.
    private final RecordingFolder folder;
    private final List<FileSeries> active = new ArrayList<>();
    private long earlierLostSamples;
    private long earlierLostAnnotations;

    private record Status(
            String file, String problem, long bytes, long lostSamples, long lostAnnotations, long deletedFiles) {}

    public Recorder(Config config) {
        this.config = config;
        folder = new RecordingFolder(config);
        thread.setDaemon(true);
        thread.start();
        LOG.info("Recording to {}", folder.path);
    }

    @Override
    public void begin(StreamInfo info) {
        end();
        stream = info;
        gate = new Gate(config.get(RecordingKeys.WHEN));
        if (gate.isOpen()) {
            openLanes(info);
        }
    }

    private void openLanes(StreamInfo info) {
        RecorderQueue.Lane raw = lane(info, info.input(), "raw", "raw");
        String stages = Prefiltering.of(
                info.stages(),
                StageTable.passBand(config, info.stages(), info.output().rateHz()));
        lanes = config.get(RecordingKeys.CLEANED)
                ? List.of(raw, lane(info, info.output(), "cleaned", stages))
                : List.of(raw);
    }

    @Override
    public void raw(SampleBlock block) {
        if (stream != null && !lanes.isEmpty()) {
            int factor = stream.decimation();
            long micros = stream.timeline().epochMillis(block.firstSample / factor) * 1000
                    + Math.round(
                            (block.firstSample % factor) * 1e6 / stream.input().rateHz());
            lanes.get(0).put(block, block, micros, clockDoubtful(stream, block.firstSample / factor));
        }
    }

    @Override
    public void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {
        if (stream != null && lanes.size() > 1) {
            long micros = stream.timeline().epochMillis(cleaned.firstSample) * 1000;
            lanes.get(1).put(cleaned, uncleaned, micros, clockDoubtful(stream, cleaned.firstSample));
        }
    }

    @Override
    public void event(Event event) {
        if (stream == null || event.kind().equals(Summary.KIND)) {
            return;
        }
        gate.follow(event);
        if (gate.isOpen() && lanes.isEmpty()) {
            openLanes(stream);
        }
        if (event.kind().equals("clock_step")) {
            lanes.forEach(RecorderQueue.Lane::seal);
            queue.add(() -> active.forEach(FileSeries::startNewFile));
        }
        double rateHz = stream.output().rateHz();
        boolean ongoing = event.details().containsKey("ongoing");
        for (int i = 0; i < lanes.size(); i++) {
            FileSeries series = lanes.get(i).series;
            Annotation annotation = annotation(event, rateHz, i > 0);
            queue.offerEvent(ongoing ? () -> series.begin(annotation) : () -> series.annotate(annotation));
        }
        if (!gate.isOpen() && !lanes.isEmpty()) {
            closeLanes();
        }
    }

    @Override
    public void end() {
        stream = null;
        closeLanes();
    }

    private void closeLanes() {
        lanes = List.of();
        queue.add(this::closeFiles);
    }

    @Override
    public void reportHealth(Map<String, Object> fields) {
        Status now = status;
        fields.put("recording_state", !now.problem.isEmpty() ? "failing" : now.file.isEmpty() ? "idle" : "recording");
        fields.put("recording_problem", now.problem);
        fields.put("recording_file", now.file);
        fields.put("recording_bytes", now.bytes);
        fields.put("recording_lost_samples", now.lostSamples + queue.droppedSamples());
        fields.put("recording_lost_events", now.lostAnnotations + queue.droppedEvents());
        fields.put("recording_deleted_files", now.deletedFiles);
    }

    @Override
    public void close() {
        end();
        queue.close();
        try {
            thread.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (thread.isAlive()) {
            LOG.warn("The disk is not answering, so the end of the recording in {} may be missing", folder.path);
        }
        logLoss();
    }

    private static boolean clockDoubtful(StreamInfo stream, long sample) {
        return stream.live() && !stream.timeline().syncedAt(sample);
    }

    /** Nothing in a raw file has been corrected, whatever the stages did. */
    private static Annotation annotation(Event event, double rateHz, boolean cleaned) {
        Map<String, Object> details = event.details();
        double onset = event.firstSample() / rateHz;
        double duration = details.get("samples") instanceof Number samples ? samples.doubleValue() / rateHz : 0;
        if (details.get("channel") instanceof String channel) {
            boolean corrected = cleaned && Objects.equals(details.get("corrected"), true);
            return Annotation.episode(onset, duration, event.kind(), channel, corrected);
        }
        if (details.get("text") instanceof String text && !text.isBlank()) {
            return new Annotation(onset, 0, text);
        }
        String fields = details.entrySet().stream()
                .map(field -> " " + field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining());
        return new Annotation(onset, 0, event.kind() + fields);
    }

    private RecorderQueue.Lane lane(StreamInfo info, StreamFormat format, String kind, String processing) {
        FileSeries series =
                new FileSeries(folder, info.id(), format, kind, processing, config.get(RecordingKeys.FILE_SECONDS));
        queue.add(() -> active.add(series));
        return queue.new Lane(series, format, info.live());
    }

    private void work() {
        try {
            while (!queue.finished()) {
                Runnable job = queue.poll(IDLE_MILLIS);
                if (job == null) {
                    active.forEach(FileSeries::sync);
                } else {
                    job.run();
                }
                publishStatus();
                logLoss();
            }
        } catch (InterruptedException e) {
            closeFiles();
        } finally {
            queue.close(); // Nobody may wait for a thread that has gone.
        }
    }

    private void logLoss() {
        long lost = status.lostSamples + queue.droppedSamples();
        if (loggedLostSamples.getAndSet(lost) < lost) {
            LOG.warn("{} samples could not be recorded, in all", lost);
        }
    }

    private void closeFiles() {
        for (FileSeries series : active) {
            series.close();
            earlierLostSamples += series.lostSamples();
            earlierLostAnnotations += series.lostAnnotations();
        }
        active.clear();
    }

    private void publishStatus() {
        String problem = "";
        long bytes = folder.closedBytes();
        long lostSamples = earlierLostSamples;
        long lostAnnotations = earlierLostAnnotations;
        for (FileSeries series : active) {
            problem = problem.isEmpty() ? series.problem() : problem;
            bytes += series.openBytes();
            lostSamples += series.lostSamples();
            lostAnnotations += series.lostAnnotations();
        }
        String file = active.isEmpty() ? "" : active.get(0).fileName();
        status = new Status(file, problem, bytes, lostSamples, lostAnnotations, folder.deletedFiles());
    }
}
