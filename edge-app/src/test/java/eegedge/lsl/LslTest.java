package eegedge.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product against the real liblsl, on loopback and on ports of its own. */
class LslTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int RATE_HZ = 250;

    @TempDir
    Path folder;

    @BeforeEach
    void confineDiscovery() throws IOException {
        int basePort = Math.min(Peers.freePort(), 65_000);
        Files.writeString(folder.resolve("lsl_api.cfg"), """
                [ports]
                MulticastPort = %d
                BasePort = %d
                PortRange = 16
                IPv6 = disable
                [multicast]
                ResolveScope = machine
                ListenAddress = 127.0.0.1
                MachineAddresses = {127.0.0.1}
                Interfaces = {127.0.0.1}
                [log]
                level = -3
                """.formatted(basePort - 1, basePort));
    }

    @Test
    void withoutLiblslConfigAndRunSayHowToInstallIt() {
        String absent = "lsl.library=" + folder.resolve("liblsl.so");
        for (String use : List.of("lsl.enabled=true", "source=lsl:amp")) {
            EegEdge.Result result = EegEdge.run("config", "--set", "source=sim", "--set", use, "--set", absent);
            assertThat(result.exitCode()).isEqualTo(2);
            assertThat(result.err()).contains("needs liblsl", "github.com/sccn/liblsl");
        }
        assertThat(EegEdge.run("run", "--source", "lsl:amp", "--set", absent).err())
                .contains("needs liblsl");
    }

    @Test
    void configChecksTheStagesWithoutLookingForTheStream() throws Exception {
        requireLiblsl();
        try (Child sound = product("config", "--set", "source=lsl:absent", "--set", "notch.channels=Fp1");
                Child unsound = product(
                        "config",
                        "--set",
                        "source=lsl:absent",
                        "--set",
                        "notch.channels=Fp1",
                        "--set",
                        "channel_names=O1")) {
            sound.succeed();
            assertThat(unsound.exitCode()).isEqualTo(2);
            assertThat(unsound.err()).contains("Fp1");
        }
    }

    /** An amplifier's stream goes in and four come out. The amplifier holds its samples back until all are subscribed. */
    @Test
    void aStreamComesInWholeAndAnInletGetsExactlyWhatMqttCarries() throws Exception {
        requireLiblsl();
        Path go = folder.resolve("go");
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Child amplifier = peer("""
                        import math, os, sys
                        out = outlet("Ann's amp", 250, [('O1', 'EEG', 'millivolts'), ('AccX', 'ACC', 'g'),
                                                        ('O2', 'EEG', 'microvolts'), ('Trigger', 'Stim', '')])
                        while not os.path.exists(sys.argv[1]):
                            time.sleep(0.02)
                        start = clock() - 6
                        print(time.time() - 6, flush=True)
                        for i in range(1500):
                            wave = 20 * math.sin(2 * math.pi * 10 * i / 250) + i * 7919 % 13 - 6
                            if not 1100 <= i < 1107:
                                push(out, [wave / 1000, 1, math.nan if i == 1200 else wave, 5 * (i == 500)], start + i / 250)
                        time.sleep(100)
                        """, go);
                Child run = product(
                        "run",
                        "--source",
                        "lsl:Ann's amp",
                        "--broker",
                        broker.url(),
                        "--device",
                        "d",
                        "--state-dir",
                        folder,
                        "--duration",
                        6,
                        "--set",
                        "lsl.enabled=true",
                        "--set",
                        "acquisition.wait_for_front_end=true",
                        "--set",
                        "acquisition.silence_s=20",
                        "--set",
                        "acquisition.realtime_priority=0");
                Child stuck = peer("subscribe(['d']); print('subscribed', flush=True); time.sleep(100)");
                Child inlet = peer("record(['d', 'd-features', 'd-markers', 'd-events'])")) {
            Await.until(
                    "the inlets",
                    () -> inlet.out().contains("subscribed") && stuck.out().contains("subscribed"));
            assertListensOnLoopbackAlone(run);
            stuck.signal("STOP");
            Files.createFile(go);
            run.succeed();
            hub.catchUp();
            JsonNode streams = JSON.readTree(inlet.succeed().replace("subscribed", ""));

            List<JsonNode> frames = hub.on("eeg/d/frames");
            assertThat(frames.get(0).get("t").asDouble())
                    .isCloseTo(1000 * Double.parseDouble(amplifier.out().strip()), within(50.0));
            assertSameSamples(frames, streams.get("d"));
            assertSameFeatures(hub.on("eeg/d/features"), streams.get("d-features"));
            assertThat(streams.get("d").get("xml").asText())
                    .contains("<type>EEG</type>", "<label>O1</label>", "<label>O2</label>", "<unit>microvolts</unit>")
                    .doesNotContain("AccX");
            assertThat(streams.get("d-markers").get("values").toString()).isEqualTo("[[\"Trigger 5\"]]");
            assertThat(streams.get("d-markers").get("t").get(0).asDouble())
                    .isCloseTo(streams.get("d").get("t").get(500).asDouble(), within(0.1));
            List<JsonNode> events = new ArrayList<>();
            for (JsonNode sample : streams.get("d-events").get("values")) {
                events.add(JSON.readTree(sample.get(0).asText()));
            }
            assertThat(events)
                    .isEqualTo(hub.on("eeg/d/events"))
                    .anyMatch(
                            event -> event.toString()
                                    .matches(
                                            ".*\"first_sample\":1100,.*\"kind\":\"gap\",\"samples\":7,\"cause\":\"lsl_gap\".*"));
        }
    }

    @Test
    void aSenderThatComesBackLeavesACountedGapAndItsUtcStampsDoNoHarm() throws Exception {
        requireLiblsl();
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                Child amplifier = peer("""
                        while True:
                            out = outlet('amp', 250, [('Cz', 'EEG', 'microvolts')])
                            lib.lsl_wait_for_consumers(out, D(60))
                            start = time.time()
                            for i in range(250):
                                time.sleep(max(0, start + i / 250 - time.time()))
                                push(out, [i % 17], start + i / 250)
                            lib.lsl_destroy_outlet(out)
                        """);
                Child run = product(
                        "run",
                        "--source",
                        "lsl:amp",
                        "--broker",
                        broker.url(),
                        "--device",
                        "d",
                        "--state-dir",
                        folder,
                        "--stages",
                        "none",
                        "--set",
                        "acquisition.wait_for_front_end=true",
                        "--set",
                        "acquisition.realtime_priority=0")) {
            Await.until(
                    "samples after the gap",
                    () -> hub.on("eeg/d/events").toString().contains("\"cause\":\"stalled\""));
            // Either liblsl or the service's own watch for silence notices first.
            assertThat(run.err()).contains("not on LSL's clock").containsAnyOf("has gone", "stopped sending samples");
            assertThat(amplifier.process().isAlive()).isTrue();
            JsonNode first = hub.on("eeg/d/frames").get(0);
            assertThat(first.get("t").asLong()).isCloseTo(System.currentTimeMillis(), within(120_000L));
            assertThat(first.get("uv").get(0).get(16).asDouble()).isEqualTo(16);
        }
    }

    private static void assertSameSamples(List<JsonNode> frames, JsonNode stream) {
        int next = 0;
        for (JsonNode frame : frames) {
            assertThat(stream.get("t").get(next).asDouble())
                    .isCloseTo(frame.get("t").asDouble(), within(1.0));
            for (int i = 0; i < frame.get("uv").get(0).size(); i++, next++) {
                for (int c = 0; c < 2; c++) {
                    assertSame(
                            stream.get("values").get(next).get(c),
                            frame.get("uv").get(c).get(i));
                }
            }
        }
        assertThat(stream.get("values")).hasSize(next).hasSize(6 * RATE_HZ - 7);
        assertThat(stream.get("values").get(1200 - 7).get(1).isNull()).isTrue();
    }

    private static void assertSameFeatures(List<JsonNode> windows, JsonNode stream) {
        List<String> labels = Pattern.compile("<label>(.*?)<")
                .matcher(stream.get("xml").asText())
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(stream.get("values")).hasSameSizeAs(windows);
        for (int w = 0; w < windows.size(); w++) {
            JsonNode row = stream.get("values").get(w);
            JsonNode channel = windows.get(w).get("channels").get(0);
            assertThat(stream.get("t").get(w).asDouble())
                    .isCloseTo(windows.get(w).get("t").asDouble(), within(1.0));
            assertSame(row.get(labels.indexOf("O1_alpha_uv2")), channel.get("alpha_uv2"));
            assertSame(
                    row.get(labels.indexOf("O1_bands_uv2_beta")),
                    channel.get("bands_uv2").get("beta"));
            assertSame(row.get(labels.indexOf("asymmetry")), windows.get(w).get("asymmetry"));
            assertThat(List.of("good", "corrected", "bad")
                            .get(row.get(labels.indexOf("O1_quality")).asInt()))
                    .isEqualTo(channel.get("quality").asText());
        }
        assertThat(stream.get("values")
                        .get(1)
                        .get(labels.indexOf("O1_alpha_uv2"))
                        .asDouble())
                .isCloseTo(200, within(20.0));
    }

    private static void assertSame(JsonNode received, JsonNode published) {
        assertThat(Double.toString(received.asDouble(Double.NaN)))
                .isEqualTo(Double.toString(published.asDouble(Double.NaN)));
    }

    /** A data port and a time port for each of the four streams. */
    private static void assertListensOnLoopbackAlone(Child run) throws Exception {
        try (Child sockets = Child.start(Peers.program("ss"), "-Hlntup")) {
            List<String> addresses = sockets.succeed()
                    .lines()
                    .filter(line -> line.contains("pid=" + run.process().pid() + ","))
                    .map(line -> line.split("\\s+", -1)[4])
                    .toList();
            assertThat(addresses)
                    .filteredOn(address -> address.startsWith("0.0.0.0%lo:"))
                    .hasSize(8);
        }
    }

    private Child product(Object... arguments) throws IOException {
        return confined(EegEdge.builder(List.of(), arguments));
    }

    private Child peer(String script, Object... arguments) throws IOException {
        try (InputStream in = LslTest.class.getResourceAsStream("peer.py")) {
            List<String> command = new ArrayList<>(
                    Child.words(Python.INTERPRETER, "-c", new String(in.readAllBytes(), UTF_8) + script));
            command.addAll(Child.words(arguments));
            return confined(new ProcessBuilder(command));
        }
    }

    private Child confined(ProcessBuilder builder) throws IOException {
        builder.environment().put("LSLAPICFG", folder.resolve("lsl_api.cfg").toString());
        // Only these processes get the folder, since conda's also holds a C++ runtime of its own.
        String libraries = System.getenv("EEG_EDGE_TEST_LIBLSL");
        if (libraries != null) {
            builder.environment().put("LD_LIBRARY_PATH", libraries);
        }
        return new Child(builder);
    }

    /** Debian does not package it, so this may skip even in CI. */
    private void requireLiblsl() throws Exception {
        if (!Files.isExecutable(Python.INTERPRETER)) {
            Peers.missing(Python.INTERPRETER + " is not installed");
        }
        try (Child probe = peer("")) {
            if (probe.exitCode() != 0) {
                Peers.skip("liblsl is not installed; name the folder of liblsl.so in EEG_EDGE_TEST_LIBLSL");
            }
        }
    }
}
