package eegedge.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The JDK's HTTP server, with few threads and a deadline on every exchange. */
final class PageServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PageServer.class);
    private static final int SPARE_THREADS = 4;
    private static final long LAST_ANSWERS_MILLIS = 500;
    /** The server keeps a buffer of twice the largest write for as long as a connection lasts. */
    private static final int WRITE_BYTES = 4096;

    static {
        // The server takes these only as system properties.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqHeaderSize", "32768");
        System.getProperties().putIfAbsent("jdk.httpserver.maxConnections", "128");
    }

    private static final ThreadLocal<Deadline> CURRENT = new ThreadLocal<>();

    private final HttpServer server;
    private final ThreadPoolExecutor workers;
    private final ScheduledThreadPoolExecutor deadlines = new ScheduledThreadPoolExecutor(1, PageServer::thread);

    private record Deadline(Future<?> exchange, Future<?> drop) {}

    PageServer(InetSocketAddress address, Routes routes, int viewers, Duration deadline) throws IOException {
        this(address, viewers, deadline, (exchange, allow) -> serve(exchange, routes));
    }

    PageServer(InetSocketAddress address, int viewers, Duration deadline, Handler handler) throws IOException {
        server = HttpServer.create(address, 0);
        int threads = viewers + SPARE_THREADS;
        workers = new ThreadPoolExecutor(
                threads, threads, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), PageServer::thread);
        workers.allowCoreThreadTimeOut(true);
        deadlines.setRemoveOnCancelPolicy(true);
        server.setExecutor(exchange -> workers.execute(() -> runWithin(deadline, exchange)));
        server.createContext("/", exchange -> handler.serve(exchange, this::allow));
        server.start();
    }

    interface Handler {
        /** On the exchange's own thread, {@code allow} moves its deadline to so long from now. */
        void serve(HttpExchange exchange, Consumer<Duration> allow) throws IOException;
    }

    int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        workers.shutdown();
        try {
            workers.awaitTermination(LAST_ANSWERS_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.stop(0);
        workers.shutdownNow();
        deadlines.shutdownNow();
    }

    /** Interrupting a thread that waits on a socket closes the socket, which drops the client. */
    private void runWithin(Duration deadline, Runnable exchange) {
        FutureTask<Boolean> task = new FutureTask<>(exchange, true);
        dropAfter(deadline, task);
        task.run();
        CURRENT.get().drop.cancel(false);
        CURRENT.remove();
    }

    private void allow(Duration more) {
        CURRENT.get().drop.cancel(false);
        dropAfter(more, CURRENT.get().exchange);
    }

    private void dropAfter(Duration wait, Future<?> exchange) {
        CURRENT.set(new Deadline(
                exchange, deadlines.schedule(() -> exchange.cancel(true), wait.toMillis(), TimeUnit.MILLISECONDS)));
    }

    private static void serve(HttpExchange exchange, Routes routes) throws IOException {
        Reply reply;
        try {
            reply = routes.answer(exchange.getRequestMethod(), exchange.getRequestURI(), exchange.getRequestHeaders());
        } catch (RuntimeException e) {
            LOG.warn("The live page could not answer a request", e);
            reply = Reply.refusal(500, "The device could not answer; its log says why.");
        }
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", reply.contentType());
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "no-referrer");
        reply.headers().forEach(headers::set);
        int length = exchange.getRequestMethod().equals("HEAD") ? -1 : reply.body().length;
        exchange.sendResponseHeaders(reply.status(), length);
        try (OutputStream out = exchange.getResponseBody()) {
            for (int at = 0; at < length; at += WRITE_BYTES) {
                out.write(reply.body(), at, Math.min(WRITE_BYTES, length - at));
            }
        }
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "live-page");
        thread.setDaemon(true);
        return thread;
    }
}
