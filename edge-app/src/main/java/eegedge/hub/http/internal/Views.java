package eegedge.hub.http.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Config;
import eegedge.hub.access.internal.Right;
import eegedge.hub.page.internal.Closeups;
import eegedge.hub.page.internal.HubMetrics;
import eegedge.hub.page.internal.Overview;
import eegedge.hub.page.internal.Standing;
import eegedge.hub.page.internal.Trend;
import eegedge.hub.page.internal.Vitals;
import eegedge.hub.people.internal.Digests;
import eegedge.hub.people.internal.Morning;
import eegedge.hub.people.internal.Mornings;
import eegedge.hub.store.internal.Assignment;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.DeviceRow;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.message.Json;
import eegedge.report.Assets;
import eegedge.summary.internal.WhyNot;
import eegedge.web.Site;
import eegedge.web.internal.InlinePage;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes that show something. */
final class Views {
    private static final int AUDIT_PAGE = 200;

    private final Config config;
    private final Vitals vitals;
    private final Digests digests;
    private final Overview overview;
    private final InlinePage page = Site.page(
            asset("hub.html"),
            asset("hub.css"),
            Stream.concat(
                    Stream.of(WhyNot.script()),
                    Stream.of(
                                    "words",
                                    "parts",
                                    "api",
                                    "forms",
                                    "morning",
                                    "fleet",
                                    "trends",
                                    "closeup",
                                    "wears",
                                    "downloads",
                                    "data",
                                    "person",
                                    "device",
                                    "record",
                                    "hub")
                            .map(script -> asset(script + ".js"))));

    Views(Config config, Database database, Vitals vitals, Digests digests) {
        this.config = config;
        this.vitals = vitals;
        this.digests = digests;
        overview = new Overview(database, config);
    }

    void addTo(Router router) {
        Gatekeeper gatekeeper = router.gatekeeper();
        router.getUnguarded("/", call -> page(call, gatekeeper));
        router.getUnguarded("/healthz", call -> {
            if (!gatekeeper.passesByToken(call)) {
                gatekeeper.require(call, Right.SEE);
            }
            call.send(vitals.problem().isEmpty() ? 200 : 503, "application/json", HubMetrics.health(vitals));
        });
        router.getUnguarded("/metrics", call -> metrics(call, gatekeeper));
        router.get("/api/people", Right.SEE, this::people);
        router.get("/api/devices", Right.SEE, this::devices);
        router.get(Subject.PERSON.path, Right.SEE, this::person);
        router.get(Subject.DEVICE.path, Right.SEE, this::device);
        router.get("/api/audit", Right.ADMINISTER, this::audit);
        for (Subject subject : Subject.values()) {
            add(
                    router,
                    subject,
                    "trend",
                    (call, held) -> Trend.of(held, call.query("channel"), call.visitor.may(Right.KNOW)));
            add(router, subject, "windows", (call, held) -> Closeups.windows(held, call.span(), call.query("channel")));
            add(router, subject, "signal", (call, held) -> Closeups.signal(held, call.span()));
        }
    }

    private static void add(Router router, Subject subject, String part, BiFunction<Call, Holdings, JsonNode> view) {
        router.get(subject.path + "/" + part, Right.SEE, call -> {
            Holdings held = subject.ownHoldings(call);
            call.record(Audit.Action.SAW, subject.nameOf(held), part);
            call.send(view.apply(call, held));
        });
    }

    /** It holds no data. Where there are logins, anyone gets it, for its form. */
    private void page(Call call, Gatekeeper gatekeeper) {
        if (!gatekeeper.passesByToken(call) && !call.store().logins.hasEverHadAny()) {
            throw gatekeeper.challenge(call);
        }
        call.context.header("Content-Security-Policy", page.policy());
        call.send(200, "text/html", page.html());
    }

    /** While the store is away no login can be checked, and there is nothing of anyone to tell. */
    private void metrics(Call call, Gatekeeper gatekeeper) {
        if (!gatekeeper.passesByToken(call)) {
            gatekeeper.require(call, Right.SEE);
        }
        call.send(200, "text/plain; version=0.0.4", HubMetrics.of(vitals, metrics -> {
            if (!call.visitor.may(Right.SEE)) {
                gatekeeper.require(call, Right.SEE);
            }
            metrics.addDevices(overview.devices());
            List<Morning> people = Mornings.all(call.store(), System.currentTimeMillis());
            people.forEach(one -> metrics.addOfPerson(
                    "wears_without_result",
                    one.person.code(),
                    one.daysWithoutResult(),
                    "Due days in a row that were missed or did not work."));
            metrics.add(
                    "digest_failing",
                    digests.problem(call.store()).isPresent() ? 1 : 0,
                    "1 while the digest cannot be sent.");
        }));
    }

    private void people(Call call) {
        ObjectNode json =
                heading().put("digest_problem", digests.problem(call.store()).orElse(null));
        ArrayNode people = json.putArray("people");
        Mornings.all(call.store(), System.currentTimeMillis())
                .forEach(one -> people.add(one.json(call.visitor.may(Right.KNOW))));
        call.record(Audit.Action.SAW, "everyone", "the morning list");
        call.send(json);
    }

    private void devices(Call call) {
        ObjectNode json = heading();
        overview.devices().stream().map(Standing::json).forEach(json.putArray("devices")::add);
        call.record(Audit.Action.SAW, "everyone", "the devices");
        call.send(json);
    }

    private void person(Call call) {
        Person person = call.person();
        boolean knows = call.visitor.may(Right.KNOW);
        ObjectNode json = heading()
                .setAll(Mornings.of(call.store(), person, System.currentTimeMillis())
                        .json(knows));
        if (knows) {
            json.set("notes", call.store().notes.of(person, Span.ALL));
        }
        addVersions(
                json,
                person.assignments(),
                person.devices().stream()
                        .flatMap(name -> call.store().findDevice(name).stream())
                        .toList());
        call.record(Audit.Action.SAW, person.code(), "their days");
        call.send(json);
    }

    private void device(Call call) {
        DeviceRow device = call.device();
        ObjectNode json =
                heading().setAll(Standing.of(call.store(), device, config).json());
        addVersions(json, call.store().assignments.ofDevice(device.name()), List.of(device));
        call.record(Audit.Action.SAW, Audit.device(device.name()), "its state");
        call.send(json);
    }

    private void audit(Call call) {
        long before = Span.time("before", call.query("before"), Long.MAX_VALUE);
        ObjectNode json = heading();
        json.set(
                "entries",
                new ObjectMapper().valueToTree(call.store().audit.before(before, call.query("about"), AUDIT_PAGE)));
        call.record(Audit.Action.SAW, "", "the record");
        call.send(json.put("more", json.path("entries").size() == AUDIT_PAGE));
    }

    /** By these the page knows when to load the wears again, and when one that is under way has grown. */
    private static void addVersions(ObjectNode json, List<Assignment> assignments, List<DeviceRow> devices) {
        assignments.stream().map(Assignment::json).forEach(json.putArray("assignments")::add);
        json.put("wears_version", devices.stream().map(DeviceRow::results).collect(Collectors.joining(" ")));
        json.put("data_version", devices.stream().map(DeviceRow::changes).collect(Collectors.joining(" ")));
    }

    private ObjectNode heading() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("v", Json.MESSAGE_VERSION)
                .put("now", System.currentTimeMillis())
                .put("hub_problem", vitals.problem().isEmpty() ? null : vitals.problem());
    }

    private static String asset(String name) {
        return Assets.text(Trend.class, name);
    }
}
