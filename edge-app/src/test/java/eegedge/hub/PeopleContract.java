package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.config.Config;
import eegedge.hub.store.internal.HubKeys;
import eegedge.hub.store.internal.People;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import eegedge.testing.Python;
import java.io.File;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whose the data is, on whichever database. All that Ann sends shows 7171, all of Bob's 8282, and nobody's 9393. */
abstract class PeopleContract extends OddDevicesContract {
    private static final Map<String, String> SIGNS = Map.of("ann", "7171", "bob", "8282", "", "9393");
    private static final long HOUR_MILLIS = 3_600_000;

    private String carer = "";

    /** Ann has band for two days, then Bob has it, and Ann goes on with spare. */
    private void handOver() {
        rig.config = rig.config.with(HubKeys.KEEP_FRAMES_DAYS, 0);
        List<Sent.Message> messages = new ArrayList<>(Sent.on("band", 9).wear(9393, "m"));
        List.of(Sent.on("band", 6), Sent.on("band", 5), Sent.on("spare", 2))
                .forEach(day -> messages.addAll(day.wear(7171, "m")));
        List.of(Sent.on("band", 3), Sent.on("band", 1)).forEach(day -> messages.addAll(day.wear(8282, "m")));
        rig.loadAt(System.currentTimeMillis(), messages);
        try (StoreSession store = rig.open()) {
            Person ann = store.people.add("ann", new People.Details("Ann Private", "UTC", null));
            Person bob = store.people.add("bob", new People.Details(null, "UTC", null));
            store.assignments.assign("band", ann, new Span(Sent.noon(7), Span.ALL.to()));
            store.assignments.assign("band", bob, new Span(Sent.noon(4), Span.ALL.to()));
            store.assignments.assign("spare", ann, new Span(Sent.noon(3), Span.ALL.to()));
            store.notes.add(ann, Sent.noon(5), "a private note", "someone");
        }
    }

    private void startWithLogin() throws Exception {
        carer = HubRig.basic("kim", rig.addLogin("kim", "carer"));
        rig.config = rig.config.with(HubKeys.GUESTS, true);
        rig.start();
    }

    private HttpResponse<String> post(String path, String form) throws Exception {
        return rig.post(path, form, "Authorization", carer, "X-Requested-With", "a test");
    }

    /** Times and ids could hold the digits by chance. */
    private static Set<String> ownersShownBy(String text) {
        return SIGNS.keySet().stream()
                .filter(owner -> Pattern.compile("(?<![\\w.-])" + SIGNS.get(owner) + "(?!\\d)")
                        .matcher(text)
                        .find())
                .collect(Collectors.toSet());
    }

    private static String samplesAndNotes(Path... files) throws Exception {
        return Python.run("""
                import sys, mne
                for name in sys.argv[1:]:
                    raw = mne.io.read_raw_bdf(name, verbose='error')
                    print(set((raw.get_data().ravel() * 1e6).round().tolist()), list(raw.annotations.description))
                """, (Object[]) files);
    }

    @Test
    void noRouteDownloadOrExportGivesOnePersonsDataUnderAnothersName() throws Exception {
        handOver();
        rig.start();

        for (String owner : SIGNS.keySet()) {
            String path = owner.isEmpty() ? "api/devices/band/" : "api/people/" + owner + "/";
            List<String> shown = new ArrayList<>();
            for (String part : List.of("summaries.csv", "features.csv", "events.csv", "trend", "windows")) {
                shown.add(rig.text(path + part + "?unassigned=true&channel=O1"));
            }
            StringBuilder moments = new StringBuilder();
            for (int day = 1; day < 10; day++) {
                moments.append(rig.text(path + "signal?from=" + Sent.noon(day)));
            }
            shown.add(moments.toString());
            List<Path> signals = new ArrayList<>();
            for (String file : List.of("signal.bdf", "raw.bdf")) {
                signals.add(rig.download(path + file + "?unassigned=true", owner + file));
            }
            if (!owner.isEmpty()) {
                Path export = folder.resolve(owner);
                rig.command("export", "--person", owner, "-o", export);
                for (File file : export.toFile().listFiles()) {
                    assertThat(file.getName()).startsWith(owner + "_all_");
                    if (file.getName().endsWith(".bdf")) {
                        signals.add(file.toPath());
                    } else if (file.getName().endsWith(".csv")) {
                        shown.add(Files.readString(file.toPath()));
                    }
                }
            }
            shown.addAll(samplesAndNotes(signals.toArray(Path[]::new)).lines().toList());
            assertThat(shown)
                    .allSatisfy(text -> assertThat(ownersShownBy(text)).as(text).containsExactly(owner));
        }
        assertThat(rig.column("api/people/ann/summaries.csv", "device")).containsExactly("band", "band", "spare");
        assertThat(rig.column("api/summaries.csv", "person")).containsExactly("", "ann", "ann", "bob", "bob", "ann");
        assertThat(rig.column("api/summaries.csv", "alpha_uv2"))
                .containsExactly("9393", "7171", "7171", "8282", "8282", "7171");
        assertThat(rig.column("api/devices/band/summaries.csv", "person"))
                .containsExactly("", "ann", "ann", "bob", "bob");
        assertThat(rig.text("api/people/bob")).doesNotContain("Private", "private");
        assertThat(rig.json("api/people/ann/trend").at("/wear/breaks").toString())
                .isEqualTo("[{\"t\":" + Sent.noon(2) + ",\"of\":\"device\"}]");
        assertThat(rig.get("api/people/ann/events.csv?from=2026-03-01&to=2026-04-01")
                        .headers()
                        .firstValue("Content-Disposition"))
                .contains("attachment; filename=\"ann_2026-03-01_2026-03-31_events.csv\"");
    }

    @Test
    void assignmentsNeverOverlapAndACorrectionMovesTheData() throws Exception {
        handOver();
        rig.start();

        assertThat(rig.attempt("assign", "band", "ann", "--from", Sent.noon(7), "--to", Sent.noon(2))
                        .err())
                .contains("would overlap");
        assertThat(rig.attempt("assign", "third", "bob", "--from", Sent.noon(9), "--to", Sent.noon(2))
                        .err())
                .contains("would overlap");
        assertThat(rig.attempt("assign", "band", "cy", "--from", "2026-01-01").err())
                .contains("no person");
        assertThat(rig.attempt("person", "add", "ANN").err()).contains("ann is taken");
        assertThat(rig.column("api/people/ann/summaries.csv", "device")).hasSize(3);

        rig.command("assign", "band", "bob", "--from", Sent.noon(2));
        rig.command("assign", "band", "ann", "--from", Sent.noon(10), "--to", Sent.noon(4));
        assertThat(rig.column("api/summaries.csv", "person")).containsExactly("ann", "ann", "ann", "", "bob", "ann");
        rig.command("unassign", "spare", "ann");
        rig.command("retire", "band");
        assertThat(rig.attempt("assign", "band", "ann", "--from", System.currentTimeMillis())
                        .err())
                .contains("is retired");
        assertThat(rig.json("api/people").findValues("device")).hasSize(2).allMatch(JsonNode::isNull);
        assertThat(rig.column("api/summaries.csv", "person")).containsExactly("ann", "ann", "ann", "", "bob", "");
    }

    @Test
    void aWearWithoutAClockIsNobodysAcrossAHandoverUntilItsDateIsMended() throws Exception {
        handOver();
        // Bob's first wear bears the date at which Ann switched the device off.
        Sent blind = new Sent("band", "blind", Sent.noon(5) + HOUR_MILLIS);
        rig.loadAt(Sent.noon(2) + HOUR_MILLIS, Sent.unsure(blind.wear(8282, "m")));
        rig.loadAt(Sent.noon(5), Sent.unsure(new Sent("band", "hers", Sent.noon(7) + HOUR_MILLIS).wear(7171, "m")));
        startWithLogin();

        assertThat(rig.column("api/people/ann/summaries.csv", "alpha_uv2"))
                .hasSize(4)
                .containsOnly("7171");
        assertThat(rig.column("api/people/ann/features.csv", "alpha_uv2"))
                .hasSize(4)
                .containsOnly("7171");
        assertThat(rig.column("api/people/bob/summaries.csv", "stream")).doesNotContain("blind");
        assertThat(rig.json("api/people/bob").at("/days/25/outcome").asText()).isEqualTo("unsure");
        JsonNode wear = rig.json("api/devices/band/trend").at("/wears/0");
        assertThat(wear.path("owner_in_doubt").asBoolean()).isTrue();

        String path = "/wears/" + wear.path("id").asText();
        String mending = "action=mend_date&reason=he+told+me&t=";
        assertThat(post("api/people/ann" + path, mending + Sent.noon(2)).statusCode())
                .isEqualTo(404);
        assertThat(post("api/devices/band" + path, mending + Sent.noon(1)).body())
                .contains("its arrival");
        assertThat(post("api/devices/band" + path, "action=mend_date&t=" + Sent.noon(2))
                        .body())
                .contains("reason is missing");
        assertThat(post("api/devices/band" + path, mending + Sent.noon(2)).statusCode())
                .isEqualTo(200);

        for (String table : List.of("summaries.csv", "features.csv")) {
            assertThat(rig.column("api/people/bob/" + table + "?from=" + Sent.noon(2) + "&to=" + Sent.noon(1), "t"))
                    .containsExactly("" + Sent.noon(2));
        }
        assertThat(rig.json("api/people/bob").at("/days/25/outcome").asText()).isEqualTo("done");
        JsonNode mended = rig.json("api/people/bob/trend").at("/wears/1");
        assertThat(mended.path("to").asLong() - mended.path("from").asLong()).isEqualTo(60_000);
        post("api/people/bob/wears/" + mended.path("id").asText(), "action=undo");
        assertThat(rig.column("api/people/bob/summaries.csv", "stream")).doesNotContain("blind");
    }

    @Test
    void aStreamThatLastsOverAHandoverIsCutThereAndErasedByHalves() throws Exception {
        Sent always = Sent.on("band", 2);
        List<Sent.Message> messages =
                new ArrayList<>(List.of(always.meta("O1", "O2"), always.event(0, 0, "wear_start", Map.of())));
        for (int minute = 0; minute < 5; minute++) {
            messages.addAll(List.of(
                    always.frame(minute, 60L * minute), always.summary(minute + 1, 60L * minute, "interval", minute)));
        }
        rig.loadAt(System.currentTimeMillis(), messages);
        for (String code : List.of("ann", "bob")) {
            rig.command("person", "add", code);
            rig.command("assign", "band", code, "--from", Sent.noon(2) + (code.equals("ann") ? 0 : 150_000));
        }
        rig.start();

        assertThat(rig.column("api/summaries.csv", "person")).containsExactly("ann", "ann", "", "bob", "bob");
        assertThat(rig.json("api/people/ann/trend").at("/wears/0/to").asLong()).isEqualTo(Sent.noon(2) + 150_000);
        rig.command("erase", "--person", "ann", "--yes");
        assertThat(rig.column("api/summaries.csv", "dominant_hz")).containsExactly("3", "4");
        assertThat(rig.rows("frame")).isEqualTo(2);
    }

    @Test
    void erasingAPersonLeavesTheOthersAndTakesWhatArrivesLate() throws Exception {
        handOver();
        rig.start();
        String bobs = rig.text("api/people/bob/events.csv");

        assertThat(rig.attempt("erase", "--person", "ann").err()).contains("--yes");
        assertThat(rig.command("erase", "--person", "ann", "--yes")).contains("band, spare");

        assertThat(rig.get("api/people/ann").statusCode()).isEqualTo(404);
        assertThat(rig.text("api/people/bob/events.csv")).isEqualTo(bobs);
        for (String table : List.of("stream", "frame", "feature", "summary")) {
            assertThat(rig.rows(table)).as(table).isEqualTo(3);
        }
        assertThat(rig.rows("note") + rig.rows("event WHERE body LIKE '%said 7171%'"))
                .isZero();
        assertThat(rig.command("audit", "ann")).contains("erased,ann").doesNotContain("Private");

        rig.loadAt(System.currentTimeMillis(), new Sent("band", "backlog", Sent.noon(6) + HOUR_MILLIS).wear(7171, "m"));
        assertThat(ownersShownBy(rig.text("api/devices/band/events.csv"))).containsExactlyInAnyOrder("bob", "");
        sweep(rig.config);
        assertThat(rig.rows("event WHERE body LIKE '%said 7171%'") + rig.rows("stream WHERE name = 'backlog'"))
                .isZero();
    }

    @Test
    void theMorningListSaysWhoNeedsACall() throws Exception {
        Map<String, IntToDoubleFunction> alphas = Map.of(
                "steady", day -> 50 + day % 5,
                "unusable", day -> day <= 10 ? Double.NaN : 50,
                "missed", day -> day <= 7 ? 0 : 50,
                "changed", day -> (day <= 5 ? 10 : 50) + day % 5,
                "upgraded", day -> (day <= 5 ? 10 : 50) + day % 5,
                "weekly", day -> day % 7 == 3 ? 50 : 0);
        List<Sent.Message> messages = new ArrayList<>();
        alphas.forEach((name, alpha) -> {
            IntStream.rangeClosed(1, 20)
                    .filter(day -> alpha.applyAsDouble(day) != 0)
                    .forEach(day -> messages.addAll(Sent.on(name, day)
                            .wear(alpha.applyAsDouble(day), name.equals("upgraded") && day <= 5 ? "new" : "old")));
            messages.add(new Sent(name).status("offline"));
        });
        rig.loadAt(System.currentTimeMillis(), messages);
        String weekday =
                LocalDate.now(ZoneOffset.UTC).minusDays(3).getDayOfWeek().name().substring(0, 3);
        try (StoreSession store = rig.open()) {
            for (String name : alphas.keySet()) {
                String schedule =
                        Map.of("weekly", weekday, "upgraded", "continuous").getOrDefault(name, "daily");
                Person person = store.people.add(name, new People.Details(null, "UTC", schedule));
                store.assignments.assign(name, person, new Span(Sent.noon(21), Span.ALL.to()));
            }
        }
        startWithLogin();

        assertThat(rig.json("api/people")
                        .path("people")
                        .valueStream()
                        .map(one -> Stream.of("person", "status", "why_not", "days_without_result", "needs_call")
                                .map(field -> one.path(field).asText())
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "unusable failed muscle 10 true",
                        "missed missed null 7 true",
                        "changed done null 0 true",
                        "steady done null 0 false",
                        "upgraded done null 0 false",
                        "weekly done null 0 false");
        assertThat(rig.json("api/people/changed").at("/sentences/0/text").asText())
                .matches("In the last week's wears, alpha power was 7.% lower than in the weeks before.");
        assertThat(rig.json("api/people/upgraded").at("/sentences/0/text").asText())
                .startsWith("The method has changed");
        assertThat(rig.json("api/people/missed").path("days").findValuesAsText("outcome"))
                .hasSize(28)
                .containsSubsequence("no_device", "free", "done", "missed", "due");
        assertThat(rig.text("metrics").lines().filter(line -> line.matches("eeg_hub_device_trouble.* 1")))
                .containsExactlyInAnyOrder(
                        "eeg_hub_device_trouble{device=\"upgraded\",trouble=\"offline\"} 1",
                        "eeg_hub_device_trouble{device=\"missed\",trouble=\"not_worn\"} 1");

        for (JsonNode wear : rig.json("api/people/changed/trend")
                .path("wears")
                .valueStream()
                .limit(5)
                .toList()) {
            post("api/people/changed/wears/" + wear.path("id").asText(), "action=leave_out&reason=her+son+wore+it");
        }
        assertThat(rig.json("api/people/changed").path("changes")).isEmpty();
        assertThat(rig.json("api/people/changed/trend").at("/wear/t")).hasSize(15);
        assertThat(rig.column("api/people/changed/summaries.csv", "left_out"))
                .hasSize(20)
                .endsWith("false", "true", "true", "true", "true", "true");

        // Noon in UTC is the next day in that zone.
        rig.command("person", "set", "missed", "--zone", "Pacific/Kiritimati");
        assertThat(rig.json("api/people/missed")
                        .path("days")
                        .valueStream()
                        .filter(day -> day.path("outcome").asText().equals("done"))
                        .map(day -> day.path("date").asText()))
                .last()
                .isEqualTo(LocalDate.now(ZoneOffset.UTC).minusDays(7).toString());
    }

    @Test
    void theSignalOfARestCanBeKeptForLonger() throws Exception {
        List<Sent.Message> messages = new ArrayList<>();
        for (int days : List.of(10, 40)) {
            Sent old = Sent.on("bed", days);
            IntStream.range(0, 10).forEach(seq -> messages.add(old.frame(seq, 20L * seq)));
            messages.add(old.summary(0, 50, "rest", 9));
        }
        rig.loadAt(System.currentTimeMillis(), messages);
        Config longer = rig.config.with(HubKeys.KEEP_RESTS_EXTRA_DAYS, 23);

        assertThat(List.of(sweep(longer), sweep(longer))).containsExactly(17L, 0L);
        assertThat(rig.rows("frame WHERE seq BETWEEN 3 AND 5")).isEqualTo(3);
        assertThat(sweep(rig.config)).isEqualTo(3);
    }
}
