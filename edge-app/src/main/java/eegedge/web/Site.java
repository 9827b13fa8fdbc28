package eegedge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.report.Assets;
import eegedge.web.internal.InlinePage;
import eegedge.web.internal.Pages;
import eegedge.web.internal.Visit;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves read-only pages under the live page's settings and rules. A browser asks for the token as a password. */
public final class Site implements AutoCloseable {
    private static final Duration DEADLINE = Duration.ofSeconds(30);
    private static final int VIEWERS = 12;

    private final Access access;
    private final Pages pages;
    private final PageServer server;

    public Site(Config config, Pages pages) {
        access = new Access(config);
        this.pages = pages;
        int port = config.get(WebKeys.PORT);
        try {
            server = new PageServer(new InetSocketAddress(access.address(), port), VIEWERS, DEADLINE, this::serve);
        } catch (IOException e) {
            throw new DeviceException(
                    "the page cannot listen on " + access.address().getHostAddress() + " port " + port + " ("
                            + e.getMessage() + "); choose another web.port or web.bind",
                    e);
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
        InetAddress address = access.address();
        String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/";
    }

    @Override
    public void close() {
        server.close();
    }

    private void serve(HttpExchange exchange, Consumer<Duration> allow) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        Visit visit = new Visit(exchange, Routes.parse(exchange.getRequestURI().getRawQuery()), allow);
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !access.knowsHost(hosts.get(0))) {
            visit.refuse(403, "This hub does not answer to that host name. Add the name to web.hosts.");
        } else if (!access.acceptsToken(token(headers.getFirst("Authorization")))
                && !access.acceptsToken(visit.query.getOrDefault("token", ""))) {
            visit.header("WWW-Authenticate", "Basic realm=\"eeg-edge hub\"");
            visit.refuse(401, "Log in with any name, and the value of web.token as the password.");
        } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            visit.header("Allow", "GET, HEAD");
            visit.refuse(405, "This page is read-only.");
        } else {
            pages.answer(visit);
        }
    }

    private static String token(@Nullable String authorization) {
        String[] words = String.valueOf(authorization).strip().split(" +", 2);
        if (words.length < 2 || !words[0].equalsIgnoreCase("Basic")) {
            return words.length == 2 && words[0].equalsIgnoreCase("Bearer") ? words[1] : "";
        }
        try {
            String login = new String(Base64.getDecoder().decode(words[1]), UTF_8);
            return login.substring(login.indexOf(':') + 1);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }

    private static String part(String text, String start, String end) {
        int from = text.indexOf(start);
        return text.substring(from, text.indexOf(end, from) + end.length());
    }
}
