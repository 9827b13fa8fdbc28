package eegedge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.message.Json;
import eegedge.report.Assets;
import eegedge.summary.internal.WhyNot;
import eegedge.web.internal.InlinePage;
import eegedge.web.internal.Words;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers requests. Only the guided rest changes anything. */
final class Routes {
    private static final String BEARER = "Bearer ";
    private static final List<String> SCRIPTS = List.of(
            "dom", "electrodes", "raw", "scale", "traces", "alpha", "tones", "rest", "panel", "summary", "live");
    private static final Reply TOO_MANY =
            Reply.refusal(429, "Too many viewers. Close the page elsewhere, or raise web.max_viewers.");

    private final Access access;
    private final Viewers viewers;
    private final RestDesk desk;
    private final Supplier<Situation> situation;
    private final Config config;
    private final Map<String, InlinePage> pages = new ConcurrentHashMap<>();

    Routes(Config config, Access access, Viewers viewers, RestDesk desk, Supplier<Situation> situation) {
        this.access = access;
        this.desk = desk;
        this.viewers = viewers;
        this.situation = situation;
        this.config = config;
    }

    Reply answer(String method, URI target, Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !access.knowsHost(hosts.get(0))) {
            return Reply.refusal(
                    403,
                    "This device does not answer to that host name. Use its IP address, or add the name to web.hosts.");
        }
        Map<String, String> query = parse(target.getRawQuery());
        Words words = Words.forBrowser(config, headers.getFirst("Accept-Language"));
        String authorization = Objects.requireNonNullElse(headers.getFirst("Authorization"), "");
        boolean bearer = authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
        if (!access.acceptsToken(bearer ? authorization.substring(BEARER.length()) : query.getOrDefault("token", ""))) {
            Reply refusal = String.valueOf(headers.getFirst("Accept")).contains("text/html")
                    ? html(
                            401,
                            InlinePage.of(
                                    words.fill(Assets.text(Routes.class, "token.html")),
                                    Assets.text(Routes.class, "live.css"),
                                    Stream.empty()))
                    : Reply.refusal(
                            401, "This page needs its token. Add ?token= and the value of web.token to the address.");
            return refusal.withHeader("WWW-Authenticate", "Bearer");
        }
        if (desk.isOffered()
                && List.of("/rest", "/rest/cancel", "/panel/press").contains(String.valueOf(target.getPath()))) {
            return command(method, target.getPath(), headers);
        }
        if (!method.equals("GET") && !method.equals("HEAD")) {
            return Reply.refusal(405, "This address is read-only.").withHeader("Allow", "GET, HEAD");
        }
        return switch (String.valueOf(target.getPath())) {
            case "/" -> html(200, page(words));
            case "/live" -> update(headers.getFirst("X-Viewer"), query, words);
            case "/healthz" -> health();
            case "/metrics" ->
                Reply.of(
                        200,
                        "text/plain; version=0.0.4",
                        Metrics.of(situation.get(), config.get(CommonKeys.DEVICE), viewers.count()));
            default -> Reply.refusal(404, "There is only /, /healthz and /metrics.");
        };
    }

    /** The viewer is named in a header, which another site's page cannot send, so no site can use up the places. */
    private Reply update(@Nullable String viewer, Map<String, String> query, Words words) {
        if (viewer == null) {
            return Reply.refusal(400, "This address is for the live page itself; open / instead.");
        }
        if (!viewers.admit(viewer)) {
            return TOO_MANY;
        }
        Situation now = situation.get();
        return Reply.of(
                200,
                "application/json",
                PageUpdate.json(
                        new Advice(now, words),
                        desk.update(now, viewer, query.get("summary")),
                        query,
                        config.get(CommonKeys.DEVICE),
                        page(words).build()));
    }

    private InlinePage page(Words words) {
        return pages.computeIfAbsent(
                words.language,
                language -> InlinePage.of(
                        words.fill(Assets.text(Routes.class, "live.html")),
                        Assets.text(Routes.class, "live.css"),
                        Stream.concat(
                                Stream.of(words.script(), WhyNot.script()),
                                SCRIPTS.stream().map(name -> Assets.text(Routes.class, name + ".js")))));
    }

    private static Reply html(int status, InlinePage page) {
        return Reply.of(status, "text/html", page.html())
                .withHeader("Content-Security-Policy", page.policy())
                .withHeader("Vary", "Accept-Language");
    }

    /** Another site's page can make a browser send a POST, but not with the viewer's header or this origin. */
    private Reply command(String method, String path, Headers headers) {
        if (!method.equals("POST")) {
            return Reply.refusal(405, "This address takes only POST.").withHeader("Allow", "POST");
        }
        String viewer = headers.getFirst("X-Viewer");
        String origin = headers.getFirst("Origin");
        if (viewer == null || (origin != null && !access.knowsHost(origin.replaceFirst("^https?://", "")))) {
            return Reply.refusal(403, "Only the live page itself may ask for this.");
        }
        if (!viewers.admit(viewer)) {
            return TOO_MANY;
        }
        return path.equals("/rest") ? desk.start(viewer) : path.equals("/rest/cancel") ? desk.cancel() : desk.press();
    }

    private Reply health() {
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
        return Reply.of(now.flowing() ? 200 : 503, "application/json", Json.write(fields) + "\n");
    }

    static Map<String, String> parse(@Nullable String rawQuery) {
        Map<String, String> query = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(rawQuery, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                query.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
            }
        }
        return query;
    }
}
