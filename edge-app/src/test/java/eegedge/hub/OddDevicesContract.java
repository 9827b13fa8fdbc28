package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.hub.export.internal.Tables;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import eegedge.testing.EegEdge;
import eegedge.testing.Python;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a hub does with wrong dates, odd messages and awkward moments, on whichever database. */
abstract class OddDevicesContract extends HubFixture {
    private static final List<String> NAMES = List.of("odd", "\ud83d\ude00", "a b%", "\u00fc".repeat(100));
    private static final List<String> PARTS = List.of(
            "",
            "/trend",
            "/windows?channel=O1",
            "/signal",
            "/features.csv",
            "/summaries.csv",
            "/events.csv",
            "/signal.bdf");

    @Test
    void oddDevicesNeverStopAGoodOnesMessagesFromBeingStoredAndShown() throws Exception {
        rig.start();
        int rounds = Integer.getInteger("oddRounds", 4);
        for (int seed = 0; seed < rounds; seed++) {
            Sent odd = new Sent(NAMES.get(seed % NAMES.size()) + seed);
            OddMessages source = new OddMessages(odd, new Random(seed));
            List<Sent.Message> messages = new ArrayList<>();
            for (int i = 0; i < 300; i++) {
                messages.add(source.next());
            }
            messages.add(messages.size() / 2, bed.window(2L * seed));
            messages.add(bed.window(2L * seed + 1));
            rig.publishEach(messages);

            rig.awaitHeld("bed", "features", 2L * seed + 2);
            sweep(rig.config);
            assertThat(rig.text("api/devices")).contains("\"device\":\"bed\"");
            assertThat(rig.text("metrics")).contains("device=\"bed\"");
            assertThat(rig.text("healthz")).isNotEmpty();
            String path =
                    "api/devices/" + URLEncoder.encode(odd.device(), UTF_8).replace("+", "%20");
            for (String part : PARTS) {
                var answer = rig.get(path + part);
                assertThat(answer.statusCode())
                        .as("seed %d, %s: %s", seed, part, answer.body())
                        .isIn(part.endsWith(".bdf") ? List.of(200, 400, 404) : List.of(200));
                assertThat(answer.body()).as("seed %d, %s", seed, part).doesNotContain("Infinity", "NaN");
            }
            Hub.export(rig.config, odd.device(), folder.resolve("export" + seed));
        }
        assertThat(rig.column("api/devices/bed/features.csv", "alpha_uv2")).hasSize(4 * rounds);
    }

    @Test
    void framesThatWereDatedEarlyAgeFromTheirMendedTime() throws Exception {
        long earlyMillis = 30 * Sent.DAY_MILLIS;
        Sent slow = new Sent("bed", "s1", bed.startMillis() - earlyMillis);
        rig.load(
                slow.frame(0, 0),
                slow.frame(1, 1),
                bed.event(0, 2, "clock_step", Map.of("step_ms", earlyMillis, "cause", "wall_clock")),
                bed.frame(2, 2));

        assertThat(sweep(rig.config)).isZero();
        assertThat(rig.rows("frame")).isEqualTo(3);
    }

    @Test
    void anImpossibleDateGivesWayToTheArrivalAndIsMarked() throws Exception {
        long now = bed.startMillis();
        Sent future = new Sent("future", "s1", now + 400 * Sent.DAY_MILLIS);
        Sent.Message early = future.summary(0, 0, "stop", 9);
        Hub.load(
                rig.config,
                () -> now - 10 * Sent.DAY_MILLIS,
                intake -> intake.received(early.topic(), early.payload().getBytes(UTF_8), false));
        rig.load(new Sent("past", "s1", 0).summary(0, 0, "stop", 9));
        rig.start();

        JsonNode ahead = rig.json("api/devices/future");
        assertThat(ahead.path("troubles").toString()).contains("not_worn");
        assertThat(ahead.path("last_worn").asLong()).isEqualTo(now - 10 * Sent.DAY_MILLIS);
        assertThat(ahead.at("/last_summary/date_unsure").asBoolean()).isTrue();
        assertThat(rig.json("api/devices/past").path("troubles").toString()).doesNotContain("not_worn");
        assertThat(rig.column("api/devices/past/summaries.csv", "date_unsure")).containsExactly("true");

        rig.load(new Sent("future", "s2", now - 120_000).summary(0, 0, "stop", 11));
        assertThat(rig.json("api/devices/future")
                        .at("/last_summary/channels/0/dominant_hz")
                        .asDouble())
                .isEqualTo(11);
    }

    @Test
    void aWearCountsBeforeItsSummaryHasCome() throws Exception {
        Sent before = new Sent("bed", "s0", bed.startMillis() - 10 * Sent.DAY_MILLIS);
        rig.load(before.summary(0, 0, "stop", 9), bed.event(0, 0, "wear_start", Map.of()));
        rig.start();

        assertThat(rig.json("api/devices/bed").path("last_worn").asLong()).isEqualTo(bed.startMillis());
        assertThat(rig.json("api/devices/bed").path("troubles").toString()).doesNotContain("not_worn");
    }

    @Test
    void aTableThatAnErasureCutsShortFails() throws Exception {
        rig.load(bed.window(0), bed.window(1));
        try (StoreSession store = rig.open()) {
            Holdings held = store.of(store.device("bed"));
            Hub.erase(rig.config, "bed");

            assertThatThrownBy(() ->
                            Tables.write("features.csv", List.of(held), Span.ALL, OutputStream.nullOutputStream()))
                    .hasMessageContaining("erased");
        }
    }

    @Test
    void streamsOfWhichNothingIsLeftAreForgotten() throws Exception {
        long thenMillis = bed.startMillis() - 100 * Sent.DAY_MILLIS;
        Hub.load(
                rig.config,
                () -> thenMillis,
                intake -> IntStream.range(0, 50)
                        .mapToObj(i -> new Sent("bed", "s" + i, thenMillis))
                        .map(old -> old.stream().equals("s0") ? old.summary(0, 0, "stop", 9) : old.window(0))
                        .forEach(message -> intake.received(
                                message.topic(), message.payload().getBytes(UTF_8), false)));

        sweep(rig.config);

        assertThat(List.of(rig.rows("stream"), rig.rows("summary"))).containsExactly(33L, 1L);
        assertThat(rig.rows("tally WHERE stream NOT IN (SELECT id FROM stream)"))
                .isZero();
    }

    @Test
    void anExportKeepsOddFramesApartStaysSmallAndSaysThatItIsFiltered() throws Exception {
        Sent.Message meta = bed.plain(
                "meta",
                Map.of(
                        "stream",
                        "s1",
                        "channels",
                        List.of("O1", "O2"),
                        "stages",
                        List.of("notch", "bandpass"),
                        "pass_band_hz",
                        List.of(0.5, 45)));
        Sent.Message odd = bed.raw("frames", bed.frame(12, 50_000).payload().replace("\"rate\":100", "\"rate\":200"));
        rig.load(Stream.concat(IntStream.range(0, 12).mapToObj(i -> bed.frame(i, 3599L * i)), Stream.of(meta, odd))
                .toArray(Sent.Message[]::new));
        Path export = folder.resolve("export");

        Hub.export(rig.config, "bed", export);

        assertThat(export.resolve("signal-1-2.bdf")).exists();
        assertThat(Files.size(export.resolve("signal-1.bdf"))).isLessThan(50_000);
        assertThat(Python.run("""
                import sys, mne
                info = mne.io.read_raw_bdf(sys.argv[1], verbose='error').info
                print(info['highpass'], info['lowpass'])
                """, export.resolve("signal-1.bdf"))).contains("0.5 45.0");
        assertThat(EegEdge.run(
                                "clean",
                                export.resolve("signal-1.bdf"),
                                "-o",
                                folder.resolve("again.csv"),
                                "--stages",
                                "bandpass")
                        .err())
                .contains("already");
    }

    @Test
    void withoutAMetaTheChannelsAreNamedByTheFeatures() throws Exception {
        rig.load(bed.frame(5, 5), bed.window(5));
        rig.start();

        assertThat(rig.json("api/devices/bed/signal?from=" + (bed.startMillis() + 5000))
                        .findValuesAsText("name"))
                .containsExactly("O1", "O2");
        assertThat(rig.text("api/devices/bed/signal.bdf").substring(256, 288)).matches("O1 +O2 +");
    }
}
