package eegedge.hub.http.internal;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.hub.access.internal.Doorman;
import eegedge.hub.page.internal.Vitals;
import eegedge.hub.people.internal.Digests;
import eegedge.hub.people.internal.Mornings;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.UnknownException;
import eegedge.web.WebKeys;
import eegedge.web.internal.Access;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the page and the API. */
public final class HubServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HubServer.class);
    /** Each request has its own connection to the store. */
    private static final int MOST_THREADS = 24;

    private static final int LEAST_THREADS = 4;
    private static final int LARGEST_FORM_BYTES = 1 << 16;

    private final Access access;
    private final Javalin server;

    public HubServer(Config config, Database database, Vitals vitals, Digests digests) {
        access = new Access(config);
        Gatekeeper gatekeeper = new Gatekeeper(config, access);
        server = Javalin.create(settings -> {
            tune(settings);
            settings.routes.before(gatekeeper::screen);
            settings.routes.exception(HttpResponseException.class, HubServer::refuse);
            settings.routes.exception(Exception.class, HubServer::refuse);
            Router router = new Router(settings.routes, database, gatekeeper, new Witness());
            new Views(config, database, vitals, digests).addTo(router);
            new Downloads().addTo(router);
            Changes.addTo(router);
            new Sessions(gatekeeper).addTo(router);
        });
        Mornings.rehearse(database, System.currentTimeMillis());
        int port = config.get(WebKeys.PORT);
        try {
            server.start(access.address().getHostAddress(), port);
        } catch (JavalinException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw access.cannotListen(port, cause);
        }
    }

    public String url() {
        return access.url(server.port());
    }

    @Override
    public void close() {
        server.stop();
    }

    private static void tune(JavalinConfig settings) {
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, LEAST_THREADS);
        threads.setName("hub-page");
        threads.setDaemon(true);
        settings.jetty.threadPool = threads;
        settings.startup.showJavalinBanner = false;
        settings.startup.showOldJavalinVersionWarning = false;
        settings.startup.startupWatcherEnabled = false;
        settings.http.maxRequestSize = LARGEST_FORM_BYTES;
        settings.http.prefer405over404 = true;
        // A device's id may hold any character. No path leads to a file, and each is split before it is decoded.
        settings.jetty.modifyHttpConfiguration(http -> http.setUriCompliance(UriCompliance.UNSAFE));
        settings.jetty.modifyServletContextHandler(
                handler -> handler.getServletHandler().setDecodeAmbiguousURIs(true));
    }

    /** A download that has begun is broken off, so that a part cannot pass for the whole. */
    private static void refuse(Exception problem, Context context) {
        int status = statusOf(problem);
        if (status >= 500 && !(problem instanceof IOException && context.res().isCommitted())) {
            LOG.warn("The page could not answer a request: {}", status == 500 ? problem : problem.getMessage());
        }
        if (context.res().isCommitted()) {
            ServletContextRequest.getServletContextRequest(context.req())
                    .getServletChannel()
                    .abort(problem);
            return;
        }
        context.res().resetBuffer();
        context.res().setContentLengthLong(-1);
        context.removeHeader("Content-Disposition");
        if (problem instanceof Doorman.MustWait wait) {
            context.header("Retry-After", String.valueOf(wait.seconds));
        }
        Call.send(
                context,
                status,
                "text/plain",
                (status == 500 ? "That could not be answered; the log says why." : problem.getMessage()) + "\n");
    }

    private static int statusOf(Exception problem) {
        if (problem instanceof HttpResponseException refusal) {
            return refusal.getStatus();
        }
        if (problem instanceof InputException) {
            return problem instanceof UnknownException ? 404 : 400;
        }
        return problem instanceof Doorman.MustWait ? 429 : problem instanceof DeviceException ? 503 : 500;
    }
}
