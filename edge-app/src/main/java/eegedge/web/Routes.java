package eegedge.web;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.message.Json;
import eegedge.report.Assets;
import eegedge.summary.internal.WhyNot;
import eegedge.web.internal.InlinePage;
import eegedge.web.internal.Pages;
import eegedge.web.internal.Visit;
import eegedge.web.internal.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Answers the device's visitors. Only the guided rest changes anything. */
final class Routes implements Pages {
    private static final String JSON = "application/json";
    private static final List<String> COMMANDS = List.of("rest", "rest/cancel", "panel/press");
    private static final List<String> SCRIPTS = List.of(
            "dom", "electrodes", "raw", "scale", "traces", "alpha", "tones", "rest", "panel", "summary", "live");

    private final Config config;
    private final Viewers viewers;
    private final RestDesk desk;
    private final Supplier<Situation> situation;
    private final Map<String, InlinePage> pages = new ConcurrentHashMap<>();

    Routes(Config config, Viewers viewers, RestDesk desk, Supplier<Situation> situation) {
        this.config = config;
        this.viewers = viewers;
        this.desk = desk;
        this.situation = situation;
    }

    @Override
    public boolean takesPostAt(List<String> path) {
        return desk.isOffered() && COMMANDS.contains(String.join("/", path));
    }

    @Override
    public void askForToken(Visit visit) throws IOException {
        visit.header("WWW-Authenticate", "Bearer");
        if (String.valueOf(visit.requestHeaders().getFirst("Accept")).contains("text/html")) {
            visit.send(
                    401, InlinePage.of(wordsFor(visit).fill(asset("token.html")), asset("live.css"), Stream.empty()));
        } else {
            visit.refuse(401, "This page needs its token. Add ?token= and the value of web.token to the address.");
        }
    }

    @Override
    public void answer(Visit visit) throws IOException {
        String path = String.join("/", visit.path());
        if (path.equals("live") || takesPostAt(visit.path())) {
            answerViewer(visit, path);
        } else if (path.isEmpty()) {
            visit.send(200, page(wordsFor(visit)));
        } else if (path.equals("healthz")) {
            health(visit);
        } else if (path.equals("metrics")) {
            visit.send(
                    200,
                    "text/plain; version=0.0.4",
                    Metrics.of(situation.get(), config.get(CommonKeys.DEVICE), viewers.count()));
        } else {
            visit.refuse(404, "There is only /, /healthz and /metrics.");
        }
    }

    /** The viewer is named in a header, which another site's page cannot send. So no site can command, or use up the places. */
    private void answerViewer(Visit visit, String path) throws IOException {
        String viewer = visit.requestHeaders().getFirst("X-Viewer");
        if (viewer == null) {
            visit.refuse(path.equals("live") ? 400 : 403, "This address is for the live page itself; open / instead.");
        } else if (!viewers.admit(viewer)) {
            visit.refuse(429, "Too many viewers. Close the page elsewhere, or raise web.max_viewers.");
        } else if (path.equals("live")) {
            Situation now = situation.get();
            Words words = wordsFor(visit);
            Map<String, Object> ofRest = desk.update(now, viewer, visit.query.get("summary"));
            String device = config.get(CommonKeys.DEVICE);
            visit.send(
                    200,
                    JSON,
                    PageUpdate.json(
                            new Advice(now, words),
                            ofRest,
                            visit.query,
                            device,
                            page(words).build()));
        } else {
            String refusal = path.equals("rest")
                    ? desk.start(viewer)
                    : path.equals("rest/cancel") ? desk.cancel() : desk.press();
            visit.send(refusal.isEmpty() ? 200 : 409, "text/plain", (refusal.isEmpty() ? "OK" : refusal) + "\n");
        }
    }

    private void health(Visit visit) throws IOException {
        Situation now = situation.get();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("v", Json.MESSAGE_VERSION);
        fields.put("ok", now.flowing());
        fields.put("state", now.stateLabel());
        fields.put("hub_connected", now.link().connected());
        if (!now.link().problem().isEmpty()) {
            fields.put("hub_problem", now.link().problem());
        }
        fields.put("summary", new Advice(now, Words.english()).notes().get(0).title());
        visit.send(now.flowing() ? 200 : 503, JSON, Json.write(fields) + "\n");
    }

    private Words wordsFor(Visit visit) {
        return Words.forBrowser(config, visit.requestHeaders().getFirst("Accept-Language"));
    }

    private InlinePage page(Words words) {
        return pages.computeIfAbsent(
                words.language,
                language -> InlinePage.of(
                        words.fill(asset("live.html")),
                        asset("live.css"),
                        Stream.concat(
                                Stream.of(words.script(), WhyNot.script()),
                                SCRIPTS.stream().map(name -> asset(name + ".js")))));
    }

    private static String asset(String name) {
        return Assets.text(Routes.class, name);
    }
}
