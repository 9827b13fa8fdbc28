package eegedge.recording.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Contents;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyGapsTest {
    private static final StreamFormat FORMAT = new StreamFormat("test", 250, List.of(Channel.ads1299("O1", 24)));

    @TempDir
    Path state;

    @Test
    void twentyFiveSecondsWithFiveGapsEachWaitForAStalledDisk() throws Exception {
        List<Long> sent = new ArrayList<>();
        FileSeries series = recordAtTheEnd(125, 49, sent);

        assertThat(Contents.of(Session.files(state, "raw").get(0)).indices()).isEqualTo(sent);
        assertThat(series.lostSamples()).isZero();
    }

    @Test
    void gapsTooManyToListCostOnlySomeSamplesBetweenThemAndThoseAreCounted() throws Exception {
        List<Long> sent = new ArrayList<>();
        FileSeries series = recordAtTheEnd(50, 19, sent);

        List<Long> kept = Contents.of(Session.files(state, "raw").get(0)).indices();
        assertThat(sent).containsAll(kept);
        assertThat(kept).hasSizeGreaterThan(sent.size() / 2);
        assertThat(series.lostSamples()).isPositive().isEqualTo(sent.size() - kept.size());
    }

    @Test
    void theLogTheEventsAndTheRecordingAgreeOnWhatAFrontEndLost() throws Exception {
        try (Mosquitto broker = Mosquitto.open(state);
                Listener hub = new Listener(broker.port());
                Child device = EegEdge.start(
                        "run",
                        "--source=sim",
                        "--duration=10",
                        "--speed=10",
                        "--stages=none",
                        "--set=device=d",
                        "--set=recording.enabled=true",
                        "--set=sim.faults=late_read at=0.5 for=0.013 every=0.21",
                        "--state-dir=" + state,
                        "--broker=" + broker.url())) {
            device.succeed();

            List<JsonNode> gaps = hub.catchUp().on("eeg/d/events").stream()
                    .filter(event -> event.get("kind").asText().equals("gap"))
                    .toList();
            long lost =
                    gaps.stream().mapToLong(gap -> gap.get("samples").asLong()).sum();
            assertThat(gaps).hasSizeGreaterThan(30);
            assertThat(device.err()).contains("making " + lost + " in all").doesNotContain("could not be recorded");
            assertThat(Contents.of(Session.files(state, "raw").get(0)).indices())
                    .hasSize(hub.on("eeg/d/frames").stream()
                            .mapToInt(frame -> frame.at("/uv/0").size())
                            .sum());
        }
    }

    /** Queues runs of a live stream with one sample lost after each, and only then lets the disk take any. */
    private FileSeries recordAtTheEnd(int runs, int runSamples, List<Long> sent) throws InterruptedException {
        RecordingFolder folder = new RecordingFolder(Config.DEFAULTS.with(CommonKeys.STATE_DIR, state.toString()));
        FileSeries series = new FileSeries(folder, "s", FORMAT, "raw", "raw", 3600);
        RecorderQueue queue = new RecorderQueue();
        RecorderQueue.Lane lane = queue.new Lane(series, FORMAT, true);
        SampleBlock block = new SampleBlock(1);
        block.length = runSamples;
        for (int run = 0; run < runs; run++) {
            lane.put(block, block, Feed.START_MILLIS * 1000 + block.firstSample * 4000, false);
            LongStream.range(block.firstSample, block.endSample()).forEach(sent::add);
            block.firstSample = block.endSample() + 1;
        }
        assertThat(queue.droppedSamples()).isZero();
        queue.close();
        while (!queue.finished()) {
            queue.poll(0).run();
        }
        series.close();
        return series;
    }
}
