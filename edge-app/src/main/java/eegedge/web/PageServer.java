package eegedge.web;

import com.sun.net.httpserver.HttpServer;
import eegedge.web.internal.Access;
import eegedge.web.internal.Pages;
import eegedge.web.internal.Visit;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The JDK's HTTP server, with few threads and a deadline on every exchange. */
final class PageServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PageServer.class);
    private static final int SPARE_THREADS = 4;
    private static final long LAST_ANSWERS_MILLIS = 500;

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

    PageServer(Access access, int port, int viewers, Duration deadline, Pages pages) throws IOException {
        server = HttpServer.create(new InetSocketAddress(access.address(), port), 0);
        int threads = viewers + SPARE_THREADS;
        workers = new ThreadPoolExecutor(
                threads, threads, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), PageServer::thread);
        workers.allowCoreThreadTimeOut(true);
        deadlines.setRemoveOnCancelPolicy(true);
        server.setExecutor(exchange -> workers.execute(() -> runWithin(deadline, exchange)));
        server.createContext("/", exchange -> serve(new Visit(exchange, this::allow), access, pages));
        server.start();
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

    private static void serve(Visit visit, Access access, Pages pages) throws IOException {
        try {
            access.admit(visit, pages);
        } catch (RuntimeException e) {
            LOG.warn("The page could not answer a request", e);
            if (visit.isAnswered()) {
                throw new IOException(e);
            }
            visit.refuse(500, "That could not be answered; the log says why.");
        }
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "live-page");
        thread.setDaemon(true);
        return thread;
    }
}
