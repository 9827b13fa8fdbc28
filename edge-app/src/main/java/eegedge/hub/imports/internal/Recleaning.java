package eegedge.hub.imports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Config;
import eegedge.config.internal.Sha256;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.message.Message;
import eegedge.message.StreamEncoder;
import eegedge.message.Topic;
import eegedge.message.internal.Sending;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.StageTable;
import eegedge.recording.Annotation;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import eegedge.recording.internal.KeptRecording;
import eegedge.summary.internal.Gate;
import eegedge.summary.internal.Method;
import eegedge.summary.internal.Summariser;
import eegedge.summary.internal.Summary;
import eegedge.summary.internal.SummaryKeys;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes files that follow one another through the pipeline, and gives the messages of one stream, with the device's own sample indices. */
final class Recleaning implements PipelineListener, Timeline {
    /** What the board said of its samples, which a file holds only as annotations. */
    private static final int BOARD_FLAGS = Flags.LEAD_OFF | Flags.TEST_MODE;
    /** The annotations that the device wrote by itself. All others are markers. */
    private static final Pattern OWN_NOTE = Pattern.compile("(?s)(BAD_.*|" + KeptRecording.CLOCK_UNSURE
            + "|wear_start|wear_end|[a-z_]+ [a-z_]+=.*|(" + String.join("|", Flags.NAMES) + ") .*)");

    private final List<RawFile> files;
    private final Config config;
    private final Pipeline pipeline;
    private final Summariser summariser;
    private final StreamEncoder encoder;
    private final StreamInfo stream;
    private final Consumer<Message> sink;
    private long endSample;

    Recleaning(List<RawFile> files, Config given, Consumer<Message> sink) {
        this.files = files;
        this.sink = sink;
        // The prompts of a rest cannot be given again.
        config = given.with(SummaryKeys.AUTO, false);
        StreamFormat format = files.get(0).format();
        pipeline = new Pipeline(config, format, this);
        Function<String, StreamInfo> named = id -> new StreamInfo(
                id, format, pipeline.outputFormat(), pipeline.stageNames(), pipeline.delaySeconds(), true, this);
        String content = files.stream()
                .map(file -> file.startMillis() + "+" + file.samples())
                .collect(Collectors.joining(" "));
        // The same files and the same method give the same messages, which the store takes once.
        stream = named.apply("imported-"
                + Sha256.hex(origin() + content + Method.of(config, named.apply("")))
                        .substring(0, 16));
        Sending everything = new Sending(
                Gate.ALWAYS,
                Gate.ALWAYS,
                Gate.ALWAYS,
                Gate.ALWAYS,
                Sending.EVERYTHING.healthSeconds(),
                false,
                StageTable.passBand(config, stream.stages(), stream.output().rateHz()));
        encoder = new StreamEncoder(stream, 1, everything, sink);
        summariser = new Summariser(config, this::tell);
    }

    void run() throws IOException {
        RawFile first = files.get(0);
        RawFile last = files.get(files.size() - 1);
        ObjectNode meta = (ObjectNode)
                new ObjectMapper().readTree(encoder.meta(first.device()).payload());
        // A file does not say whether a person or an emulator gave it.
        meta.remove("live");
        meta.putObject("imported")
                .put("of_stream", origin())
                .put("from_sample", first.firstSample() / pipeline.decimation())
                .put("to_sample", (last.firstSample() + last.samples()) / pipeline.decimation());
        sink.accept(
                new Message(Topic.META, stream.id(), 0, 0, 0, 0, meta.toString().getBytes(UTF_8)));
        summariser.begin(stream);
        endSample = first.firstSample();
        for (int i = 0; i < files.size(); i++) {
            RawFile file = files.get(i);
            if (i > 0 && file.clockIsSure() && !files.get(i - 1).clockIsSure()) {
                encoder.event(Event.of("clock_step", output(file.firstSample()))
                        .with("step_ms", file.startMillis() - files.get(i - 1).millisAt(file.firstSample()))
                        .with("synced", true)
                        .with("cause", "wall_clock"));
            }
            play(file, i + 1 < files.size() ? files.get(i + 1).firstSample() : Long.MAX_VALUE);
        }
        pipeline.flush();
        encoder.flush();
        summariser.finish(Summary.Cause.END_OF_FILE);
    }

    private void tell(Event event) {
        encoder.event(
                event.kind().equals(Summary.KIND) ? event.with("date_unsure", !syncedAt(event.firstSample())) : event);
    }

    private String origin() {
        RawFile first = files.get(0);
        return first.stream().isEmpty() ? "file-" + first.startMillis() : first.stream();
    }

    private void play(RawFile file, long limitSample) {
        List<Annotation> ofBoard =
                file.conditions().stream().filter(note -> boardFlag(note) != 0).toList();
        try (RecordingReader reader = Recordings.open(file.path(), config, note -> {})) {
            for (SampleBlock block = new SampleBlock(file.format().channelCount()); reader.read(block); ) {
                ofBoard.forEach(note -> flag(block, note, file.format()));
                block.firstSample += file.firstSample();
                block.length = (int) Math.min(block.length, limitSample - block.firstSample);
                if (block.length <= 0) {
                    break;
                }
                if (block.firstSample > endSample) {
                    encoder.event(
                            Event.gap(output(endSample), output(block.firstSample) - output(endSample), "recording"));
                }
                endSample = block.endSample();
                pipeline.accept(block);
            }
        }
        file.annotations().stream()
                .filter(note -> !OWN_NOTE.matcher(note.text()).matches())
                .forEach(note -> encoder.event(Event.marker(
                        output(file.firstSample()
                                + Math.round(Math.max(0, note.onsetSeconds())
                                        * file.format().rateHz())),
                        note.text())));
    }

    private static int boardFlag(Annotation note) {
        int bit = Flags.NAMES.indexOf(note.text().replaceFirst("(?s)^BAD_(\\w+) .*", "$1"));
        return bit < 0 ? 0 : (1 << bit) & BOARD_FLAGS;
    }

    private static void flag(SampleBlock block, Annotation note, StreamFormat format) {
        int channel = format.channelNames().indexOf(note.text().replaceFirst("^\\S+ ", ""));
        for (int i = 0; channel >= 0 && i < block.length; i++) {
            double seconds = (block.firstSample + i) / format.rateHz() - note.onsetSeconds();
            block.flags[channel][i] |= seconds >= 0 && seconds < note.durationSeconds() ? boardFlag(note) : 0;
        }
    }

    private long output(long inputSample) {
        return inputSample / pipeline.decimation();
    }

    private RawFile fileAt(long sample) {
        return files.stream()
                .filter(file -> output(file.firstSample()) <= sample)
                .reduce(files.get(0), (earlier, later) -> later);
    }

    @Override
    public long epochMillis(long sample) {
        return fileAt(sample).millisAt(sample * pipeline.decimation());
    }

    @Override
    public boolean synced() {
        return files.get(files.size() - 1).clockIsSure();
    }

    @Override
    public boolean syncedAt(long sample) {
        return fileAt(sample).clockIsSure();
    }

    @Override
    public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        encoder.samples(cleaned, uncleaned);
    }

    @Override
    public void features(FeatureWindow window) {
        summariser.features(window);
        encoder.features(window);
    }

    @Override
    public void episode(int flag, int channel, long firstSample, long length, boolean corrected) {
        encoder.event(Event.episode(flag, stream.input().channel(channel).name(), firstSample, length, corrected));
    }
}
