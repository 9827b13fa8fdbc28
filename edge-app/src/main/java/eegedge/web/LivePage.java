package eegedge.web;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.SampleBlock;
import eegedge.output.Controls;
import eegedge.output.DeviceState;
import eegedge.output.Event;
import eegedge.output.LinkStatus;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.panel.internal.Panel;
import eegedge.summary.internal.SummaryKeys;
import eegedge.web.internal.Access;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Serves the live page, /healthz and /metrics. The processing thread only copies into fixed buffers, the same with
 * no viewer as with many; browsers poll, and are answered from those buffers on other threads.
 */
public final class LivePage implements Output {
    private static final Duration EXCHANGE_DEADLINE = Duration.ofSeconds(5);
    /** The longest wait for viewers to ask once more, so that they hear of the stop from the service itself. */
    private static final Duration FAREWELL = Duration.ofSeconds(2);

    private static final long FAREWELL_CHECK_MILLIS = 20;

    private final Supplier<LinkStatus> link;
    private final LongSupplier nanoClock;
    private final Viewers viewers;
    private final RestDesk desk;
    private final InetAddress address;
    private final PageServer server;
    private volatile State state = new State(null, "");
    private volatile Map<String, Object> health = Map.of();
    private volatile @Nullable StreamView stream;

    private record State(@Nullable DeviceState device, String detail) {}

    LivePage(
            Config config,
            Supplier<LinkStatus> link,
            @Nullable Controls controls,
            boolean anyFreePortIfTaken,
            LongSupplier nanoClock,
            Duration deadline) {
        this.link = link;
        this.nanoClock = nanoClock;
        Access access = new Access(config);
        address = access.address();
        int places = config.get(WebKeys.MAX_VIEWERS);
        viewers = new Viewers(places, nanoClock);
        desk = new RestDesk(
                config.get(WebKeys.REST) ? controls : null, config.get(SummaryKeys.EYES_CLOSED_S), nanoClock);
        Routes routes = new Routes(config, viewers, desk, this::situation);
        int port = config.get(WebKeys.PORT);
        try {
            PageServer started;
            try {
                started = new PageServer(access, port, places, deadline, routes);
            } catch (BindException taken) {
                if (!anyFreePortIfTaken) {
                    throw taken;
                }
                started = new PageServer(access, 0, places, deadline, routes);
            }
            server = started;
        } catch (IOException e) {
            throw new DeviceException(
                    "the live page cannot listen on " + address.getHostAddress() + " port " + port + " ("
                            + e.getMessage() + "); choose another web.port or web.bind",
                    e);
        }
    }

    /** Refuses the settings that {@link #start} would, without listening. */
    public static void check(Config config) {
        var unused = new Access(config);
    }

    /** Starts listening. The link is asked on the server's threads. */
    public static LivePage start(Config config, Supplier<LinkStatus> link, boolean anyFreePortIfTaken) {
        return start(config, link, null, anyFreePortIfTaken);
    }

    /** With controls, the page offers the guided rest. */
    public static LivePage start(
            Config config, Supplier<LinkStatus> link, @Nullable Controls controls, boolean anyFreePortIfTaken) {
        return new LivePage(config, link, controls, anyFreePortIfTaken, System::nanoTime, EXCHANGE_DEADLINE);
    }

    /** Draws the panel's three parts on the page. It is for demo, and not part of the API. */
    public void show(Panel panel) {
        desk.show(panel);
    }

    /** The page's address for a browser on this machine, without the token. */
    public String url() {
        String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/";
    }

    @Override
    public void state(DeviceState device, String detail) {
        state = new State(device, detail);
    }

    @Override
    public void begin(StreamInfo info) {
        desk.begin();
        stream = new StreamView(info, nanoClock);
    }

    @Override
    public void raw(SampleBlock block) {
        StreamView view = stream;
        if (view != null) {
            view.raw(block);
        }
    }

    @Override
    public void cleaned(SampleBlock cleaned, SampleBlock uncleaned) {
        StreamView view = stream;
        if (view != null) {
            view.traces.add(cleaned, uncleaned);
        }
    }

    @Override
    public void features(FeatureWindow window) {
        StreamView view = stream;
        if (view != null) {
            view.features(window);
        }
        desk.cancelIfUnguided();
    }

    @Override
    public void event(Event event) {
        StreamView view = stream;
        if (view != null) {
            desk.event(event, view.info);
        }
    }

    @Override
    public void pause() {
        StreamView view = stream;
        if (view != null) {
            view.pause();
        }
    }

    @Override
    public void end() {
        pause();
    }

    @Override
    public void health(Map<String, Object> fields) {
        health = new LinkedHashMap<>(fields);
    }

    @Override
    public void close() {
        state(DeviceState.OFFLINE, "");
        long stoppedNanos = nanoClock.getAsLong();
        try {
            for (long waited = 0;
                    waited < FAREWELL.toMillis() && !viewers.allSeenSince(stoppedNanos);
                    waited += FAREWELL_CHECK_MILLIS) {
                Thread.sleep(FAREWELL_CHECK_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.close();
    }

    Situation situation() {
        State told = state;
        StreamView view = stream;
        if (view == null) {
            return new Situation(
                    told.device == DeviceState.ONLINE ? null : told.device,
                    told.detail,
                    link.get(),
                    health,
                    null,
                    null,
                    List.of());
        }
        DeviceState device = told.device == DeviceState.ONLINE && !view.flowing() ? DeviceState.STALLED : told.device;
        boolean flowing = device == DeviceState.ONLINE;
        FeatureWindow window = flowing ? view.currentFeatures() : null;
        return new Situation(device, told.detail, link.get(), health, view, window, view.electrodes(flowing, window));
    }
}
