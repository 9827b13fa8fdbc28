package eegedge.service;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.StreamFormat;
import eegedge.os.RealTime;
import eegedge.os.SystemdNotifier;
import eegedge.output.Controls;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.StageTable;
import eegedge.summary.internal.Summariser;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Runs a front end through the pipeline into outputs, once. */
public final class Service implements AutoCloseable {
    private static final long STOP_WAIT_MILLIS = 3000;

    private final Config config;
    private final FrontEnd frontEnd;
    private final WallClock wall;
    private final SystemdNotifier systemd;
    private final Summariser summariser;
    private final Requests requests;
    private final Mailbox mailbox = new Mailbox();
    private final AcquisitionLoop acquisition;
    private Output destinations = new Output() {};
    private boolean ran;

    /** Opens the front end and checks the settings against it, so that a mistake shows before anything is sent. */
    public Service(Config config, FrontEnd frontEnd) {
        this(config, frontEnd, WallClock.SYSTEM, new SystemdNotifier(System.getenv()));
    }

    Service(Config config, FrontEnd frontEnd, WallClock wall, SystemdNotifier systemd) {
        this.config = config;
        this.frontEnd = frontEnd;
        this.wall = wall;
        this.systemd = systemd;
        summariser = new Summariser(config, new Summariser.Listener() {
            @Override
            public void event(Event event) {
                destinations.event(event);
            }

            @Override
            public void unfinished(Supplier<Optional<Event>> summary) {
                destinations.unfinished(summary);
            }
        });
        requests = new Requests(summariser, mailbox);
        acquisition = new AcquisitionLoop(config, frontEnd, openAndCheck(config, frontEnd), requests, mailbox);
    }

    public Controls controls() {
        return requests;
    }

    /** Processes on the calling thread until the signal ends or a stop is requested. The caller closes the outputs. */
    public void run(List<? extends Output> outputs) {
        ran = true;
        mailbox.processingThread = Thread.currentThread();
        Thread thread = new Thread(this::acquire, "acquire");
        thread.setDaemon(true);
        destinations = new Outputs(outputs);
        ProcessingLoop processing =
                new ProcessingLoop(config, frontEnd, mailbox, summariser, destinations, wall, systemd);
        thread.start();
        systemd.ready();
        Throwable failure;
        try {
            failure = processing.run();
        } finally {
            systemd.stopping();
            mailbox.processingEnded = true;
            acquisition.requestStop();
            join(thread);
        }
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }

    /** Makes {@link #run} return once all that was read has reached the outputs. Any thread may call it. */
    public void requestStop() {
        acquisition.requestStop();
    }

    /** Lets go of the front end if {@link #run}, which does so itself, was never called. */
    @Override
    public void close() {
        if (!ran) {
            requests.close();
            frontEnd.close();
        }
    }

    private void acquire() {
        int priority = config.get(ServiceKeys.PRIORITY);
        if (frontEnd.clock() == MonotonicClock.SYSTEM && priority > 0 && !RealTime.request(priority)) {
            LoggerFactory.getLogger(Service.class)
                    .info(
                            "Reading without real-time priority, which this user may not take; the systemd unit allows it");
        }
        acquisition.run();
    }

    private static @Nullable StreamFormat openAndCheck(Config config, FrontEnd frontEnd) {
        StageTable.chosen(config);
        try {
            StreamFormat format = frontEnd.open();
            var unused = new Pipeline(config, format, new PipelineListener() {});
            return format;
        } catch (RuntimeException e) {
            frontEnd.close();
            if (e instanceof DeviceException && config.get(ServiceKeys.WAIT)) {
                return null;
            }
            throw e;
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join(STOP_WAIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
