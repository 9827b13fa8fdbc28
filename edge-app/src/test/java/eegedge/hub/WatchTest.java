package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.frontend.SampleBlock;
import eegedge.mqtt.EmbeddedBroker;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.MqttOutput;
import eegedge.output.Event;
import eegedge.recording.Annotation;
import eegedge.recording.RecordingReader;
import eegedge.recording.formats.Recordings;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @Test
    void aStreamIsSavedWithItsGapAndMarkerWhenSigtermComes() throws Exception {
        Path file = folder.resolve("night.bdf");
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener other = new Listener(broker.port());
                Child watch =
                        EegEdge.start("watch", "--broker", broker.url(), "--device", "a", "--save", file, "--json")) {
            Await.until("watch is subscribed", () -> watch.err().contains("watching"));
            other.publish("eeg/a/frames", "{\"v\":1}", false);
            play(
                    config(broker.url(), "b"),
                    output -> Feed.eightChannels(output, false).seconds(1));
            play(config(broker.url(), "a"), output -> {
                Feed feed = new Feed(output, false, "O1", "O2");
                output.event(Event.marker(125, "eyes closed"));
                feed.seconds(2);
                feed.skip(250);
                feed.seconds(2);
                new Feed(output, false, "Cz").seconds(1);
            });
            Await.until("watch has seen the end", () -> watch.err().contains("a: stopped"));
            watch.signal("TERM");
            assertThat(JSON.readTree(watch.succeed()).get("total").toString())
                    .isEqualTo(
                            "{\"devices\":1,\"frames\":50,\"samples\":1250,\"features\":5,\"events\":1,\"duplicates\":0,"
                                    + "\"missing_messages\":0,\"dropped_by_device\":0,\"device_gaps\":1,\"device_gap_samples\":250,"
                                    + "\"malformed\":1}");
        }
        try (RecordingReader saved = Recordings.open(file, Config.DEFAULTS, note -> {})) {
            assertThat(saved.format().channelNames()).containsExactly("O1", "O2");
            assertThat(saved.start().toEpochMilli()).isEqualTo(Feed.START_MILLIS);
            List<Long> indices = new ArrayList<>();
            for (SampleBlock block = new SampleBlock(2); saved.read(block); ) {
                for (int i = 0; i < block.length; i++) {
                    double expected = Feed.nanovoltsAt(1, block.firstSample + i) / 1000.0;
                    assertThat(saved.format().channel(1).toMicrovolts(block.counts[1][i]))
                            .isBetween(expected - 0.002, expected + 0.002);
                    indices.add(block.firstSample + i);
                }
            }
            assertThat(indices).hasSize(1000).containsSequence(499L, 750L);
            assertThat(saved.takeAnnotations()).contains(new Annotation(0.5, 0, "eyes closed"));
        }
        assertThat(folder.resolve("night-2.bdf")).isNotEmptyFile();
    }

    @Test
    void anEmojiInATopicStopsNothing() throws Exception {
        try (HubRig rig = new HubRig(folder, "unused");
                Child watch = EegEdge.start("watch", "--broker", rig.broker.url(), "--json")) {
            Await.until("watch is subscribed", () -> watch.err().contains("watching"));

            rig.publishEach(List.of(
                    new Sent("\ud83d\ude00").window(0), new Sent("b").window(0), new Sent("b").status("stopped")));

            Await.until("watch has seen the end", () -> watch.err().contains("b: stopped"));
            watch.signal("TERM");
            assertThat(JSON.readTree(watch.succeed()).at("/total/features").asInt())
                    .isEqualTo(2);
        }
    }

    @Test
    void twoMembersOfAGroupReadEverythingOnceAndSurviveABrokerRestart() throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder)) {
            List<StringWriter> printed = List.of(new StringWriter(), new StringWriter());
            List<Watch> members = new ArrayList<>();
            List<FutureTask<Watch>> running = new ArrayList<>();
            for (StringWriter out : printed) {
                Watch watch = new Watch(
                        config(broker.url(), "unused"),
                        new Watch.Options(List.of(), "care", null, null, false),
                        new PrintWriter(out));
                members.add(watch);
                running.add(new FutureTask<>(() -> {
                    watch.run(Duration.ofSeconds(Await.LIMIT_SECONDS));
                    return watch;
                }));
                new Thread(running.get(running.size() - 1)).start();
            }
            Await.until("both watch", () -> allShow(printed, "watching"));
            broker.stop();
            broker.start();
            Await.until("both watch again", () -> allShow(printed, "not receiving.*watching"));
            for (int device = 0; device < 5; device++) {
                play(
                        config(broker.url(), "d" + device),
                        output -> Feed.eightChannels(output, false).seconds(4));
            }
            Await.until("both have seen the end", () -> allShow(printed, "d4: stopped"));
            members.forEach(Watch::stop);
            int frames = 0;
            for (FutureTask<Watch> member : running) {
                JsonNode total = JSON.readTree(member.get().summaryJson()).get("total");
                assertThat(total.get("frames").asInt()).isPositive();
                assertThat(total.get("missing_messages").isNull()).isTrue();
                frames += total.get("frames").asInt();
            }
            assertThat(frames).isEqualTo(200);
            assertThat(printed.get(0).toString()).contains("total: devices=5").doesNotContain("gap in delivery");
        }
    }

    @Test
    void theLiveViewShowsAlphaFromAnEmbeddedBrokerThatFoundAFreePort() throws Exception {
        StringWriter plain = new StringWriter();
        StringWriter terminal = new StringWriter();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                EmbeddedBroker broker = EmbeddedBroker.start(taken.getLocalPort())) {
            Config config = broker.applyTo(config("", "demo"));
            try (LiveView lines = LiveView.start(config, new PrintWriter(plain), false, List.of("header"));
                    LiveView table = LiveView.start(config, new PrintWriter(terminal), true, List.of("header"))) {
                play(
                        config.with(MqttKeys.FRAME_MS, 1000),
                        output -> Feed.eightChannels(output, false).seconds(3));
                Await.until("both have seen the end", () -> allShow(List.of(plain, terminal), "demo: stopped"));
            }
        }
        assertThat(plain.toString())
                .contains("header", "Fp1 42.5", "O2 9000.0 (bad: muscle)", "3 frames, 750 samples a channel")
                .doesNotContain("\033");
        assertThat(terminal.toString()).containsPattern("Fp1 +42.5 .*#{7}\\.{5}.* 10.3 .*good");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void mistakesGiveOneLine() throws Exception {
        String nobody = "tcp://127.0.0.1:" + Peers.freePort();
        Path kept = Files.writeString(folder.resolve("kept.bdf"), "a night's sleep");
        assertFails(1, "refused the connection", "--broker", nobody);
        assertFails(2, "never overwritten", "--broker", nobody, "--save", kept);
        assertFails(2, ".bdf", "--broker", nobody, "--save", folder.resolve("x.txt"));
        assertFails(2, "--share", "--broker", nobody, "--share", "a/#");
        assertFails(2, "letters", "--broker", nobody, "--device", "+");
    }

    private static void assertFails(int exitCode, String words, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("watch"));
        arguments.addAll(List.of(options));
        EegEdge.Result result = EegEdge.run(arguments.toArray());
        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.err()).hasLineCount(1).contains(words);
    }

    private static boolean allShow(List<StringWriter> outputs, String pattern) {
        return outputs.stream().allMatch(out -> out.toString().matches("(?s).*" + pattern + ".*"));
    }

    private static void play(Config config, Consumer<MqttOutput> signal) {
        try (MqttOutput output = new MqttOutput(config, null)) {
            signal.accept(output);
            assertThat(output.awaitDelivered(Duration.ofSeconds(Await.LIMIT_SECONDS)))
                    .isTrue();
        }
    }

    private Config config(String url, String device) {
        return Config.DEFAULTS
                .with(MqttKeys.BROKER, url)
                .with(CommonKeys.DEVICE, device)
                .with(CommonKeys.STATE_DIR, folder.resolve("state").toString());
    }
}
