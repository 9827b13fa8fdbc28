package eegedge.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request, and its one answer. */
public final class Visit {
    /** The server keeps a buffer of twice the largest write for as long as a connection lasts. */
    private static final int WRITE_BYTES = 4096;

    public final Map<String, String> query;

    private final HttpExchange exchange;
    private final Consumer<Duration> allow;

    public Visit(HttpExchange exchange, Consumer<Duration> allow) {
        this.exchange = exchange;
        query = parse(exchange.getRequestURI().getRawQuery());
        this.allow = allow;
        header("Cache-Control", "no-store");
        header("X-Content-Type-Options", "nosniff");
        header("Referrer-Policy", "no-referrer");
    }

    /** The parts between the slashes, each decoded by itself. */
    public List<String> path() {
        return Stream.of(String.valueOf(exchange.getRequestURI().getRawPath()).split("/", -1))
                .skip(1)
                .map(part -> URLDecoder.decode(part.replace("+", "%2B"), UTF_8))
                .toList();
    }

    public String method() {
        return exchange.getRequestMethod();
    }

    public Headers requestHeaders() {
        return exchange.getRequestHeaders();
    }

    public void header(String name, String value) {
        exchange.getResponseHeaders().set(name, value);
    }

    /** Moves the deadline, after which the client is dropped, to so long from now. */
    public void allow(Duration time) {
        allow.accept(time);
    }

    public boolean isAnswered() {
        return exchange.getResponseCode() > 0;
    }

    public void send(int status, String textType, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        boolean headOnly = exchange.getRequestMethod().equals("HEAD");
        header("Content-Type", textType + "; charset=utf-8");
        exchange.sendResponseHeaders(status, headOnly ? -1 : bytes.length);
        try (OutputStream out = exchange.getResponseBody()) {
            for (int done = 0; !headOnly && done < bytes.length; done += WRITE_BYTES) {
                out.write(bytes, done, Math.min(WRITE_BYTES, bytes.length - done));
            }
        }
    }

    public void send(int status, InlinePage page) throws IOException {
        header("Content-Security-Policy", page.policy());
        send(status, "text/html", page.html());
    }

    public void refuse(int status, String why) throws IOException {
        send(status, "text/plain", why + "\n");
    }

    private static Map<String, String> parse(@Nullable String rawQuery) {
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
