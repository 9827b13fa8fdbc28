package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.hub.page.internal.Duty;
import eegedge.hub.page.internal.Facts;
import eegedge.hub.page.internal.Standing;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.StoreSession;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Peers;
import eegedge.testing.Python;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a hub does, on whichever database. */
abstract class StoreContract extends PeopleContract {
    @Test
    void whatADeviceSentWhileTheHubWasAwayComesBackAsAnotherSubscriberSawIt() throws Exception {
        rig.start();
        rig.stop();
        List<JsonNode> frames;
        List<JsonNode> windows;
        try (Listener other = new Listener(rig.broker.port())) {
            EegEdge.Result device = EegEdge.run(
                    "run",
                    "--source",
                    "sim",
                    "--device",
                    "bed",
                    "--duration",
                    12,
                    "--speed",
                    50,
                    "--stages",
                    "notch,bandpass",
                    "--state-dir",
                    folder,
                    "--broker",
                    rig.broker.url());
            assertThat(device.exitCode()).as(device.err()).isZero();
            frames = other.catchUp().on("eeg/bed/frames");
            windows = other.on("eeg/bed/features");
        }
        rig.start();
        rig.awaitHeld("bed", "frames", frames.size());
        rig.awaitHeld("bed", "features", windows.size());

        assertThat(rig.column("api/devices/bed/features.csv", "alpha_uv2"))
                .hasSizeGreaterThan(50)
                .isEqualTo(windows.stream()
                        .flatMap(window -> window.path("channels").valueStream())
                        .map(channel -> channel.path("alpha_uv2").asText(""))
                        .toList());
        Python.run(
                """
                import json, sys, mne, numpy as np
                raw = mne.io.read_raw_bdf(sys.argv[1], verbose='error')
                sent = np.hstack([frame['uv'] for frame in json.load(open(sys.argv[2]))])
                assert raw.ch_names[0] == 'Fp1' and sent.shape == (8, 3000), (raw.ch_names, sent.shape)
                assert abs(raw.get_data() * 1e6 - sent).max() < 0.001
                """,
                rig.download("api/devices/bed/signal.bdf", "signal.bdf"),
                Files.writeString(folder.resolve("frames.json"), frames.toString()));
        long bdfBytesAFrame = 8 * 25 * 3;
        assertThat(rig.rows("frame WHERE LENGTH(body) < " + bdfBytesAFrame * 0.85))
                .isGreaterThan(frames.size() * 9L / 10);
    }

    @Test
    void aRepeatCountsOnceAndALateMessageFillsItsHole() throws Exception {
        rig.load(bed.meta("O1", "O2"), bed.window(1), bed.window(4), bed.window(1), bed.frame(0, 0), bed.frame(1, 50));
        rig.start();
        assertThat(rig.json("api/devices/bed").path("messages").toString())
                .isEqualTo("{\"frames\":2,\"features\":2,\"events\":0,\"missing\":3}");

        rig.publishWindows(bed, 0, 6);
        rig.awaitHeld("bed", "features", 6);

        assertThat(rig.json("api/devices/bed").at("/messages/missing").asInt(-1))
                .isZero();
        assertThat(rig.column("api/devices/bed/features.csv", "seq"))
                .containsExactly("0", "0", "1", "1", "2", "2", "3", "3", "4", "4", "5", "5");
        Await.until("the repeats are counted", () -> HubRig.metric(rig.hub, "duplicates_total") == 2);
    }

    @Test
    void aStepOfTheWallClockMovesEarlierTimesWhicheverArrivesFirst() throws Exception {
        long now = bed.startMillis();
        Sent slow = new Sent("bed", "s1", now - Sent.DAY_MILLIS);
        rig.load(
                slow.window(0),
                bed.event(0, 2, "clock_step", Map.of("step_ms", Sent.DAY_MILLIS, "cause", "wall_clock")),
                bed.event(1, 3, "clock_step", Map.of("step_ms", 5000, "cause", "sample_clock")),
                slow.window(1),
                bed.window(2),
                slow.summary(2, 0, "stop", 9));
        rig.start();

        assertThat(rig.column("api/devices/bed/features.csv", "t").stream().distinct())
                .containsExactly("" + now, "" + (now + 1000), "" + (now + 2000));
        assertThat(rig.column(
                        "api/devices/bed/features.csv?from=" + (now + 1000) + "&to=" + Instant.ofEpochMilli(now + 2001),
                        "seq"))
                .containsExactly("1", "1", "2", "2");
        assertThat(rig.column("api/devices/bed/features.csv?to=" + now, "seq")).isEmpty();
        assertThat(rig.json("api/devices").at("/devices/0/last_summary/t").asLong())
                .isEqualTo(now);
        assertThat(rig.json("api/devices/bed/trend").at("/wear/t/0").asLong()).isEqualTo(now);
        assertThat(rig.get("api/devices/bed/features.csv?from=yesterday").statusCode())
                .isEqualTo(400);
    }

    @Test
    void aMalformedOrHugeMessageIsCountedAndHoldsNothingUp() throws Exception {
        rig.start();
        String good = bed.event(0, 0, "marker", Map.of("text", "a\0b")).payload();
        List<Sent.Message> bad = Stream.of(
                        "not JSON",
                        "[]",
                        good.replace("\"s1\"", "\"a\\u0000\""),
                        good.replace("\"marker\"", "\"\\ud800\""),
                        good.replaceFirst("\"t\":\\d+", "\"t\":1e999"),
                        good.replace("\"marker\"", "\"summary\""),
                        good.replace("\"marker\"", "\"clock_step\""),
                        bed.summary(1, 0, "stop", 9).payload().replace("O1", "x".repeat(9000)),
                        bed.event(2, 0, "marker", Map.of("text", "x".repeat(300_000)))
                                .payload())
                .map(payload -> bed.raw("events", payload))
                .toList();
        rig.publish(bad);
        rig.publish(List.of(bed.raw("frames", "{\"uv\":\"" + "x".repeat(3 << 20) + "\"}")));
        rig.publish(List.of(bed.raw("events", good)));

        rig.awaitHeld("bed", "events", 1);
        assertThat(HubRig.metric(rig.hub, "malformed_total")).isEqualTo(bad.size() + 1);
        assertThat(rig.get("healthz").statusCode()).isEqualTo(200);
    }

    @Test
    void eachKindIsKeptForItsOwnTime() throws Exception {
        List<Sent.Message> messages = new ArrayList<>();
        for (int days : List.of(6, 8, 91, 400)) {
            Sent old = new Sent("bed", "s" + days, bed.startMillis() - days * Sent.DAY_MILLIS);
            messages.addAll(List.of(
                    old.frame(0, 0),
                    old.frame(1, 1),
                    old.window(0),
                    old.summary(0, 0, "stop", 9),
                    old.event(1, 0, "marker", Map.of())));
        }
        Sent neverSet = new Sent("bed", "unset", 0);
        messages.add(bed.raw("frames", neverSet.frame(0, 0).payload().replace("true", "false")));
        rig.load(messages.toArray(Sent.Message[]::new));

        assertThat(sweep(rig.config)).isEqualTo(6 + 2);
        assertThat(List.of(rig.rows("frame"), rig.rows("feature"), rig.rows("event")))
                .containsExactly(3L, 2L, 8L);
        assertThat(sweep(rig.config.with(HubKeys.KEEP_EVENTS_DAYS, 30))).isEqualTo(2);
        assertThat(rig.rows("summary")).isEqualTo(4);
        assertThat(sweep(rig.config.with(HubKeys.KEEP_SUMMARIES_DAYS, 365))).isEqualTo(1);
        assertThat(rig.rows("summary")).isEqualTo(3);

        // What has expired is not missing, and does not count again if it is repeated.
        rig.load(messages.get(5));
        rig.start();
        assertThat(rig.json("api/devices/bed").path("messages").toString())
                .isEqualTo("{\"frames\":9,\"features\":4,\"events\":8,\"missing\":0}");
        Await.until("the hub sweeps by itself", () -> rig.rows("frame") == 3);
    }

    @Test
    void aDeviceIsExportedAndErasedWhileTheHubRuns() throws Exception {
        Sent other = new Sent("other");
        rig.load(
                other.window(0),
                bed.meta("O1", "O2"),
                bed.frame(0, 0),
                bed.summary(0, 0, "stop", 9),
                bed.event(1, 0, "marker", Map.of("text", "private words")));
        rig.start();
        rig.publish(List.of(bed.status("online")), "-r");
        rig.publishWindows(bed, 0, 3);
        rig.awaitHeld("bed", "features", 3);
        Path export = folder.resolve("export");

        assertThat(EegEdge.run("hub", "export", "bed", "-o", export, "--store", rig.store)
                        .err())
                .isEmpty();
        assertThat(export.toFile().list())
                .containsExactlyInAnyOrder(
                        "device.json", "events.csv", "features.csv", "summaries.csv", "signal-1.bdf");
        assertThat(export.resolve("events.csv")).content().contains("private words", "dominant_hz_ci");
        assertThat(export.resolve("summaries.csv")).content().contains(",O1,stop,60,45,9,8.75,9.25,40,,,");
        assertThat(EegEdge.run("hub", "export", "bed", "-o", export, "--store", rig.store)
                        .err())
                .contains("never overwrites");
        assertThat(EegEdge.run("hub", "erase", "bed", "--store", rig.store).err())
                .contains("--yes");
        assertThat(EegEdge.run("hub", "--store", rig.store, "erase", "bed", "--yes")
                        .err())
                .contains("after the word erase");
        assertThat(EegEdge.run("hub", "erase", "bad", "--yes", "--store", rig.store)
                        .err())
                .contains("holds nothing");

        assertThat(EegEdge.run("hub", "erase", "bed", "--yes", "--store", rig.store)
                        .err())
                .isEmpty();
        for (String table : List.of("device", "stream", "tally", "feature")) {
            assertThat(rig.rows(table)).as(table).isOne();
        }
        assertThat(rig.rows("frame") + rig.rows("event") + rig.rows("summary")).isZero();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(file -> file.toString().contains("hub.db")).toList()) {
                // In a process of its own: closing the file here would release SQLite's locks.
                try (Child grep = Child.start("grep", "-c", "private words", file)) {
                    assertThat(grep.exitCode()).as(file.toString()).isOne();
                }
            }
        }

        // The running hub still knows the stream's old id.
        rig.publishWindows(bed, 3, 5);
        rig.awaitHeld("bed", "features", 2);
        Hub.erase(rig.config, "bed");
        rig.start();
        rig.publishWindows(other, 1, 3);
        rig.awaitHeld("other", "features", 3);
        assertThat(rig.get("api/devices/bed").statusCode())
                .as("the retained status is ignored")
                .isEqualTo(404);
    }

    @Test
    void devicesInTroubleComeFirstAndReachPrometheus() throws Exception {
        Sent idle = new Sent("idle \"\\", "s1", bed.startMillis() - 4 * Sent.DAY_MILLIS);
        Sent table = new Sent("a-on-the-table");
        Sent loose = new Sent("loose");
        rig.load(
                bed.status("online"),
                bed.window(0, "muscle"),
                bed.summary(0, 0, "stop", 9),
                table.status("online"),
                table.window(0, "lead_off", "lead_off"),
                loose.status("online"),
                loose.window(0, "lead_off"),
                idle.status("stopped"),
                idle.summary(0, 0, "stop", 9),
                new Sent("stuck").status("stalled"),
                new Sent("went").status("offline"),
                new Sent("slow").plain("health", Map.of("waiting_s", 600)));
        rig.command("person", "add", "p1");
        rig.start();

        assertThat(rig.json("api/devices")
                        .path("devices")
                        .valueStream()
                        .map(one -> one.path("device").asText() + one.path("troubles")))
                .containsExactly(
                        "went[\"offline\"]",
                        "stuck[\"stalled\"]",
                        "loose[\"loose_electrode\"]",
                        "slow[\"backlog\"]",
                        "idle \"\\[\"not_worn\"]",
                        "a-on-the-table[]",
                        "bed[]");
        String metrics = rig.text("metrics");
        assertThat(metrics)
                .contains("{device=\"went\",trouble=\"offline\"} 1", "{device=\"bed\",trouble=\"offline\"} 0");
        assertThat(Pattern.compile("eeg_hub_\\w+|trouble=\"\\w+\"")
                        .matcher(Files.readString(Path.of("config/hub/alerts.yml")))
                        .results())
                .allSatisfy(used -> assertThat(metrics).contains(used.group()));
        Path file = Files.writeString(folder.resolve("metrics"), metrics);
        try (Child check = new Child(new ProcessBuilder(Child.words(Peers.program("promtool"), "check", "metrics"))
                .redirectInput(file.toFile()))) {
            check.succeed();
        }
    }

    @Test
    void aSilentDeviceIsOfflineByItsOwnPace() {
        Sent metered = new Sent("metered");
        rig.load(
                bed.status("online"),
                metered.status("online"),
                metered.plain("meta", Map.of("stream", "s1", "channels", List.of("O1"), "health_s", 300)));
        try (StoreSession store = rig.open()) {
            assertThat(Stream.of("bed", "metered")
                            .flatMap(device -> Stream.of(1, 10, 20)
                                    .map(minutes -> new Standing(
                                                    new Facts(store.device(device), store.of(store.device(device))),
                                                    Duty.UNKNOWN,
                                                    rig.config,
                                                    System.currentTimeMillis() + minutes * 60_000L)
                                            .json()
                                            .path("state")
                                            .asText())))
                    .containsExactly("online", "offline", "offline", "online", "online", "offline");
        }
    }

    @Test
    void theBrokersWordThatADeviceIsGoneIsNotHearingFromIt() throws Exception {
        Sent.Message online = bed.status("online");
        Hub.load(
                rig.config,
                () -> 1000,
                intake -> intake.received(online.topic(), online.payload().getBytes(UTF_8), false));
        rig.load(bed.status("offline"));
        rig.start();

        assertThat(rig.json("api/devices/bed").path("last_heard").asLong()).isEqualTo(1000);
    }

    @Test
    void theUsualRangeLeavesOutTheLastWeekAndGuidedRests() throws Exception {
        Sent old = new Sent("bed", "s1", bed.startMillis() - 20 * Sent.DAY_MILLIS);
        List<Sent.Message> messages = new ArrayList<>();
        for (int day = 0; day <= 18; day++) {
            long second = day * 86_400L;
            messages.add(old.event(messages.size(), second, "wear_start", Map.of()));
            messages.add(old.summary(messages.size(), second, "rest", 13));
            messages.add(old.event(messages.size(), second + 60, "wear_end", Map.of("duration_s", 60)));
            messages.add(old.summary(messages.size(), second, "wear_end", day <= 10 ? 9 + day / 10.0 : 6));
        }
        rig.load(messages.toArray(Sent.Message[]::new));
        rig.start();

        JsonNode trend = rig.json("api/devices/bed/trend");
        assertThat(trend.at("/wear/dominant_hz/usual").toString()).isEqualTo("[9.1,9.9]");
        assertThat(trend.at("/rest/dominant_hz/usual").toString()).isEqualTo("[13.0,13.0]");
        assertThat(trend.at("/wear/alpha_rel/usual").isNull()).isTrue();
        assertThat(trend.at("/wear/alpha_rel/value/0").isNull()).isTrue();
        assertThat(trend.path("wears")).hasSize(19).allSatisfy(wear -> {
            assertThat(wear.path("to").asLong() - wear.path("from").asLong()).isEqualTo(60_000);
            assertThat(wear.path("usable").asDouble()).isEqualTo(0.75);
        });
    }

    @Test
    void aLongTimeIsDownloadedWholeAndDrawnEvenly() throws Exception {
        Hub.load(
                rig.config,
                System::currentTimeMillis,
                intake -> IntStream.range(0, 2000)
                        .mapToObj(bed::window)
                        .forEach(window ->
                                intake.received(window.topic(), window.payload().getBytes(UTF_8), false)));
        rig.start();

        assertThat(rig.column("api/devices/bed/features.csv", "seq").stream().distinct())
                .hasSize(2000);
        JsonNode windows = rig.json("api/devices/bed/windows?channel=O2&from=" + (bed.startMillis() + 200_000));
        assertThat(windows.path("alpha_uv2").valueStream().map(JsonNode::asInt))
                .containsExactlyElementsOf(
                        IntStream.range(100, 1000).mapToObj(i -> 2 * i).toList());
    }

    @Test
    void oneSignalFileKeepsTimeOverAGapAndNamesEachJoin() throws Exception {
        Sent first = new Sent("bed", "s1", 4_000_000_000_000L);
        Sent second = new Sent("bed", "s2", first.startMillis() + Sent.DAY_MILLIS);
        Sent rewired = new Sent("bed", "s3", second.startMillis() + Sent.DAY_MILLIS);
        rig.load(
                second.meta("O1", "O2"),
                second.frame(0, 7),
                second.event(0, 7, "marker", Map.of("text", "eyes closed")),
                first.meta("O1", "O2"),
                first.frame(1, 3),
                first.frame(0, 1),
                first.frame(2, 5000),
                rewired.meta("C3", "C4"),
                rewired.frame(0, 0));
        rig.start();

        String printed =
                Python.run("""
                import sys, mne
                raw = mne.io.read_raw_bdf(sys.argv[1], verbose='error')
                print((raw.get_data()[0, 50::100] * 1e6).round()[[0, 2, 3, 4]].tolist())
                for note in raw.annotations: print(note['onset'], note['description'])
                """, rig.download("api/devices/bed/signal.bdf?to=" + rewired.startMillis(), "signal.bdf"));
        assertThat(printed)
                .contains("[1.0, 3.0, 5000.0, 7.0]", "1.0 BAD", "4.0 eyes closed")
                .contains("3.0 BAD_join, resumes at " + Instant.ofEpochMilli(first.startMillis() + 5_000_000))
                .contains("4.0 BAD_join, resumes at " + Instant.ofEpochMilli(second.startMillis() + 7000));
        assertThat(rig.get("api/devices/bed/signal.bdf").body())
                .contains("change at " + Instant.ofEpochMilli(rewired.startMillis()));
        assertThat(rig.get("api/devices/bed/signal.bdf?to=2001-01-01").statusCode())
                .isEqualTo(404);
    }

    @Test
    void namesAndMarkersStayText() throws Exception {
        Sent odd = new Sent("..'; DROP TABLE event; -- \"ü%");
        rig.load(odd.event(0, 0, "marker", Map.of("text", "=SUM(A1),\"x\"")));
        rig.start();

        HttpResponse<String> table =
                rig.get("api/devices/" + URLEncoder.encode(odd.device(), UTF_8).replace("+", "%20") + "/events.csv");
        assertThat(table.body()).contains(",marker,,,\"'=SUM(A1),\"\"x\"\"\",");
        assertThat(table.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"_.___DROP_TABLE_event__--____-events.csv\"");
        assertThat(rig.get("api/devices/%00/events.csv").statusCode()).isEqualTo(400);
    }
}
