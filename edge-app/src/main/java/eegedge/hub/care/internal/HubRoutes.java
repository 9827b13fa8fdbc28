package eegedge.hub.care.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.hub.page.internal.Closeups;
import eegedge.hub.page.internal.Facts;
import eegedge.hub.page.internal.HubMetrics;
import eegedge.hub.page.internal.Overview;
import eegedge.hub.page.internal.Standing;
import eegedge.hub.page.internal.Tables;
import eegedge.hub.page.internal.Trend;
import eegedge.hub.page.internal.Vitals;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Scratch;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreReader;
import eegedge.message.Json;
import eegedge.report.Assets;
import eegedge.summary.internal.WhyNot;
import eegedge.web.Site;
import eegedge.web.internal.InlinePage;
import eegedge.web.internal.Pages;
import eegedge.web.internal.Visit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers the page and the API. Nothing here changes the store. */
public final class HubRoutes implements Pages {
    private static final Logger LOG = LoggerFactory.getLogger(HubRoutes.class);
    private static final String JSON = "application/json";
    private static final String SIGNAL = "signal.bdf";
    /** The server's other threads stay free for the page. */
    private static final int MOST_DOWNLOADS = 4;

    private static final Duration LONGEST_PREPARATION = Duration.ofHours(1);
    /** A value takes 5 bytes in the writer's scratch file, and 3 in the result. */
    private static final int SCRATCH_BYTES_A_VALUE = 8;

    private final Config config;
    private final Database database;
    private final Vitals vitals;
    private final Overview overview;
    private final Semaphore downloads = new Semaphore(MOST_DOWNLOADS);
    private final InlinePage page = Site.page(
            asset("hub.html"),
            asset("hub.css"),
            Stream.concat(
                    Stream.of(WhyNot.script()),
                    Stream.of("words.js", "fleet.js", "trends.js", "closeup.js", "device.js", "hub.js")
                            .map(HubRoutes::asset)));

    public HubRoutes(Config config, Database database, Vitals vitals) {
        this.config = config;
        this.database = database;
        this.vitals = vitals;
        overview = new Overview(database, config);
    }

    @Override
    public void answer(Visit visit) throws IOException {
        try {
            route(visit);
        } catch (InputException | DeviceException e) {
            if (e instanceof DeviceException || visit.isAnswered()) {
                LOG.warn("The page could not answer a request: {}", e.getMessage());
            }
            if (visit.isAnswered()) {
                throw new IOException(e);
            }
            visit.refuse(e instanceof InputException ? 400 : 503, String.valueOf(e.getMessage()));
        }
    }

    private void route(Visit visit) throws IOException {
        List<String> path = visit.path();
        if (path.equals(List.of(""))) {
            visit.send(200, page);
        } else if (path.equals(List.of("healthz"))) {
            visit.send(vitals.problem().isEmpty() ? 200 : 503, JSON, HubMetrics.health(vitals));
        } else if (path.equals(List.of("metrics"))) {
            visit.send(200, "text/plain; version=0.0.4", HubMetrics.of(vitals, overview));
        } else if (path.size() < 2 || path.size() > 4 || !path.subList(0, 2).equals(List.of("api", "devices"))) {
            visit.refuse(404, "There is only /, /api/devices, /healthz and /metrics.");
        } else if (path.size() == 2) {
            ObjectNode json = heading();
            json.putArray("devices")
                    .addAll(overview.devices().stream().map(Standing::json).toList());
            visit.send(200, JSON, json.toString());
        } else {
            try (StoreReader store = database.read()) {
                Optional<Holdings> held = store.of(path.get(2));
                if (held.isEmpty()) {
                    visit.refuse(404, "The hub holds nothing of that device.");
                } else {
                    ofDevice(visit, held.get(), path.size() == 3 ? "" : path.get(3));
                }
            }
        }
    }

    private void ofDevice(Visit visit, Holdings held, String part) throws IOException {
        Span span = new Span(time(visit, "from", Span.ALL.from()), time(visit, "to", Span.ALL.to()));
        if (span.from() > span.to()) {
            throw new InputException("from is later than to");
        }
        String channel = visit.query.getOrDefault("channel", "");
        JsonNode json =
                switch (part) {
                    case "" ->
                        heading().setAll(new Standing(new Facts(held), config, System.currentTimeMillis()).json());
                    case "trend" -> Trend.of(held, channel);
                    case "windows" -> Closeups.windows(held, span, channel);
                    case "signal" -> Closeups.signal(held, span);
                    default -> null;
                };
        if (json != null) {
            visit.send(200, JSON, json.toString());
        } else if (!part.equals(SIGNAL) && !Tables.NAMES.contains(part)) {
            visit.refuse(404, "A device has " + String.join(", ", Tables.NAMES) + " and " + SIGNAL + ".");
        } else if (!downloads.tryAcquire()) {
            visit.refuse(429, "Too many downloads are under way. Try again when one has ended.");
        } else {
            try {
                download(visit, held, span, part);
            } finally {
                downloads.release();
            }
        }
    }

    private static void download(Visit visit, Holdings held, Span span, String part) throws IOException {
        String fileName = Archive.plainName(held.device) + "-" + part;
        held.requireWhole();
        visit.allow(LONGEST_PREPARATION);
        if (!part.equals(SIGNAL)) {
            OutputStream out = visit.download(fileName, "text/csv; charset=utf-8", 0);
            Tables.write(part, held, span, out);
            out.close();
            return;
        }
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.path.resolve(SIGNAL);
            if (!prepare(file, held, span)) {
                visit.refuse(404, "No signal is held for that time.");
                return;
            }
            OutputStream out = visit.download(fileName, "application/octet-stream", Files.size(file));
            Files.copy(file, out);
            out.close();
        }
    }

    /** Returns false if there are no frames. */
    private static boolean prepare(Path file, Holdings held, Span span) throws IOException {
        // The store may be on the same disk, so half of what is free is left to it.
        long mostValues = Files.getFileStore(file.getParent()).getUsableSpace() / 2 / SCRATCH_BYTES_A_VALUE;
        try (SignalFiles signal = new SignalFiles(held, span, 1, mostValues, only -> file)) {
            held.streams.forEach(stream -> held.frames(stream, span, frame -> {
                if (!signal.write(frame)) {
                    throw new InputException(
                            "the channels or the rate change at " + Instant.ofEpochMilli(frame.millis())
                                    + ", and one file cannot hold both; ask for the time before and after it separately, or use export");
                }
            }));
            return signal.finish() > 0;
        }
    }

    private ObjectNode heading() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("v", Json.MESSAGE_VERSION)
                .put("now", System.currentTimeMillis())
                .put("hub_problem", vitals.problem().isEmpty() ? null : vitals.problem());
    }

    private static long time(Visit visit, String name, long otherwise) {
        // A plus sign in an address arrives as a space.
        String text = visit.query.getOrDefault(name, "").strip().replace(' ', '+');
        try {
            if (text.isEmpty()) {
                return otherwise;
            }
            if (text.matches("-?\\d{1,18}")) {
                return Long.parseLong(text);
            }
            OffsetDateTime time = OffsetDateTime.parse(text.contains("T") ? text : text + "T00:00Z");
            return Math.max(
                    Span.ALL.from(), Math.min(Span.ALL.to(), time.toInstant().toEpochMilli()));
        } catch (DateTimeException | ArithmeticException e) {
            throw new InputException(
                    name + " must be epoch milliseconds, a date such as 2026-03-01, or a time with its zone such as"
                            + " 2026-03-01T08:00Z",
                    e);
        }
    }

    private static String asset(String name) {
        return Assets.text(Trend.class, name);
    }
}
