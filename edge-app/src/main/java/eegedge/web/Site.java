package eegedge.web;

import eegedge.config.Config;
import eegedge.report.Assets;
import eegedge.web.internal.Access;
import eegedge.web.internal.InlinePage;
import eegedge.web.internal.Pages;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;

/** Serves read-only pages under the live page's settings and rules. A browser asks for the token as a password. */
public final class Site implements AutoCloseable {
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final int VIEWERS = 12;

    private final Access access;
    private final PageServer server;

    public Site(Config config, Pages pages) {
        access = new Access(config);
        int port = config.get(WebKeys.PORT);
        try {
            server = new PageServer(access, port, VIEWERS, DEADLINE, pages);
        } catch (IOException e) {
            throw access.cannotListen(port, e);
        }
    }

    /** A page in the live page's style. An empty svg element in the template receives its icons. */
    public static InlinePage page(String template, String style, Stream<String> scripts) {
        String live = Assets.text(Site.class, "live.html");
        return InlinePage.of(
                template.replace("<link>", part(live, "<link rel=\"icon\"", "\">"))
                        .replace("<svg></svg>", part(live, "<svg class=\"sprites\"", "</svg>")),
                Assets.text(Site.class, "live.css") + style,
                Stream.concat(Stream.of(Assets.text(Site.class, "dom.js")), scripts));
    }

    /** The address for a browser on this machine. */
    public String url() {
        return access.url(server.port());
    }

    @Override
    public void close() {
        server.close();
    }

    private static String part(String text, String start, String end) {
        int from = text.indexOf(start);
        return text.substring(from, text.indexOf(end, from) + end.length());
    }
}
