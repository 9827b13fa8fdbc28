package eegedge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.message.Json;
import eegedge.report.Assets;
import eegedge.web.internal.InlinePage;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers requests. Only the guided rest changes anything. */
final class Routes {
    private static final String BEARER = "Bearer ";
    private static final Reply TOO_MANY =
            Reply.refusal(429, "Too many viewers. Close the page elsewhere, or raise web.max_viewers.");

    private final Access access;
    private final Viewers viewers;
    private final RestDesk desk;
    private final Supplier<Situation> situation;
    private final String device;
    private final Reply page;
    private final String build;

    Routes(Config config, Access access, Viewers viewers, RestDesk desk, Supplier<Situation> situation) {
        this.access = access;
        this.desk = desk;
        this.viewers = viewers;
        this.situation = situation;
        device = config.get(CommonKeys.DEVICE);
        InlinePage html = InlinePage.of(
                Assets.text(Routes.class, "live.html"),
                Assets.text(Routes.class, "live.css"),
                Stream.of(
                                "dom.js",
                                "electrodes.js",
                                "raw.js",
                                "scale.js",
                                "traces.js",
                                "alpha.js",
                                "rest.js",
                                "summary.js",
                                "live.js")
                        .map(name -> Assets.text(Routes.class, name)));
        build = html.build();
        page = Reply.of(200, "text/html", html.html()).withHeader("Content-Security-Policy", html.policy());
    }

    Reply answer(String method, URI target, Headers headers) {
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !access.knowsHost(hosts.get(0))) {
            return Reply.refusal(
                    403,
                    "This device does not answer to that host name. Use its IP address, or add the name to web.hosts.");
        }
        Map<String, String> query = parse(target.getRawQuery());
        String authorization = Objects.requireNonNullElse(headers.getFirst("Authorization"), "");
        boolean bearer = authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
        if (!access.acceptsToken(bearer ? authorization.substring(BEARER.length()) : query.getOrDefault("token", ""))) {
            return Reply.refusal(
                            401, "This page needs its token. Add ?token= and the value of web.token to the address.")
                    .withHeader("WWW-Authenticate", "Bearer");
        }
        if (desk.isOffered() && List.of("/rest", "/rest/cancel").contains(String.valueOf(target.getPath()))) {
            return command(method, target.getPath(), headers);
        }
        if (!method.equals("GET") && !method.equals("HEAD")) {
            return Reply.refusal(405, "This address is read-only.").withHeader("Allow", "GET, HEAD");
        }
        return switch (String.valueOf(target.getPath())) {
            case "/" -> page;
            case "/live" -> update(headers.getFirst("X-Viewer"), query);
            case "/healthz" -> health();
            case "/metrics" ->
                Reply.of(200, "text/plain; version=0.0.4", Metrics.of(situation.get(), device, viewers.count()));
            default -> Reply.refusal(404, "There is only /, /healthz and /metrics.");
        };
    }

    /** The viewer is named in a header, which another site's page cannot send, so no site can use up the places. */
    private Reply update(@Nullable String viewer, Map<String, String> query) {
        if (viewer == null) {
            return Reply.refusal(400, "This address is for the live page itself; open / instead.");
        }
        if (!viewers.admit(viewer)) {
            return TOO_MANY;
        }
        return Reply.of(200, "application/json", PageUpdate.json(situation.get(), desk, query, device, build));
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
        return path.equals("/rest") ? desk.start() : desk.cancel();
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
        fields.put("summary", Advice.notes(now).get(0).title());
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
