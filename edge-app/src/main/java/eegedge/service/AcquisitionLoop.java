package eegedge.service;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.StreamFormat;
import eegedge.output.DeviceState;
import eegedge.service.Requests.Request;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The acquisition thread's work: reads the front end, sets it up again when it fails, and obeys commands. */
final class AcquisitionLoop implements Runnable {
    private static final long IDLE_NANOS = 50_000_000;
    private static final long FIRST_RETRY_NANOS = 250_000_000;
    private static final long LAST_RETRY_NANOS = 5_000_000_000L;

    private final Config config;
    private final FrontEnd frontEnd;
    private final MonotonicClock clock;
    private final Requests requests;
    private final Mailbox mailbox;
    private final long silenceNanos;
    private volatile boolean stopRequested;
    private boolean ended;
    private boolean fileEnded;
    private boolean wanted = true;
    private boolean reading;
    private @Nullable StreamFormat alreadyOpen;
    private @Nullable RingProducer stream;
    private @Nullable ImpedanceCheck impedance;
    private Notice.@Nullable State state;
    private long runStartNanos;
    private long lastHeardNanos;
    private long retryAtNanos;
    private long retryDelayNanos;

    /** {@code alreadyOpen} is the front end's format if the caller has opened it. */
    AcquisitionLoop(
            Config config, FrontEnd frontEnd, @Nullable StreamFormat alreadyOpen, Requests requests, Mailbox mailbox) {
        this.config = config;
        this.frontEnd = frontEnd;
        this.alreadyOpen = alreadyOpen;
        this.requests = requests;
        this.mailbox = mailbox;
        clock = frontEnd.clock();
        silenceNanos = Math.round(config.get(ServiceKeys.SILENCE) * 1e9);
        retryAtNanos = clock.nanos();
    }

    void requestStop() {
        stopRequested = true;
    }

    @Override
    public void run() {
        Throwable failure = null;
        try {
            while (!stopRequested && !ended) {
                step();
                mailbox.heartbeatNanos = System.nanoTime();
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        requests.close();
        endStream();
        mailbox.post(0, new Notice.Finished(failure));
    }

    private void step() {
        try {
            Request request = requests.poll();
            if (request != null) {
                obey(request);
            } else if (reading && stream != null) {
                read(stream);
            } else if (wanted && clock.nanos() - retryAtNanos >= 0) {
                connect();
            } else {
                idle();
            }
        } catch (DeviceException e) {
            stall(String.valueOf(e.getMessage()));
        }
        ended |= stream != null && stream.complete();
    }

    private void connect() {
        StreamFormat format = alreadyOpen != null ? alreadyOpen : frontEnd.open();
        alreadyOpen = null;
        if (stream == null || !stream.format.equals(format)) {
            if (stream != null) {
                stream.end(clock.nanos(), false);
            }
            stream = new RingProducer(format, mailbox, clock, config.get(CommonKeys.DURATION));
        }
        startRun(InputMode.ELECTRODES);
    }

    private void startRun(InputMode mode) {
        frontEnd.start(mode);
        reading = true;
        runStartNanos = clock.nanos();
        lastHeardNanos = runStartNanos;
    }

    private void read(RingProducer writer) {
        long indexBefore = writer.nextIndex();
        int count = frontEnd.read(impedance != null ? impedance : writer);
        fileEnded = count == FrontEnd.END;
        ended = fileEnded;
        if (count > 0 || writer.nextIndex() != indexBefore) {
            lastHeardNanos = clock.nanos();
        } else if (!ended && clock.nanos() - lastHeardNanos > silenceNanos) {
            stall("the front end has stopped sending samples; check its power and its cable");
            return;
        }
        if (count > 0 && (state == null || state.state() != DeviceState.ONLINE)) {
            announce(DeviceState.ONLINE, "");
        }
        if (impedance != null && impedance.conclude()) {
            impedance = null;
            writer.interrupt("mode_change");
            startRun(InputMode.ELECTRODES);
        }
    }

    private void idle() {
        clock.sleepNanos(IDLE_NANOS);
        if (stream != null) {
            stream.countInterruption(clock.nanos());
        } else {
            // With no duration to run out, a fast emulated clock would spin here.
            LockSupport.parkNanos(1_000_000);
        }
    }

    private void stall(String reason) {
        boolean ranWell = reading && lastHeardNanos - runStartNanos > LAST_RETRY_NANOS;
        closeFrontEnd("the front end failed: " + reason);
        if (stream != null) {
            stream.interrupt("stalled");
        }
        retryDelayNanos = ranWell ? 0 : Math.min(LAST_RETRY_NANOS, Math.max(FIRST_RETRY_NANOS, 2 * retryDelayNanos));
        retryAtNanos = clock.nanos() + retryDelayNanos;
        announce(DeviceState.STALLED, reason);
    }

    private void obey(Request request) {
        switch (request.kind()) {
            case START -> {
                wanted = true;
                retryAtNanos = clock.nanos();
                request.reply().complete(Map.of());
            }
            case STOP -> {
                wanted = false;
                endStream();
                announce(DeviceState.STOPPED, "");
                request.reply().complete(Map.of());
            }
            case MARKER -> {
                if (stream == null) {
                    request.refuse("acquisition is not running");
                } else {
                    stream.post(new Notice.Marker(stream.nextIndex(), request.text(), request.reply()));
                }
            }
            case IMPEDANCE -> beginImpedanceCheck(request);
        }
    }

    private void beginImpedanceCheck(Request request) {
        if (stream == null || !reading || impedance != null) {
            request.refuse(impedance != null ? "a measurement is already running" : "acquisition is not running");
            return;
        }
        try {
            impedance = new ImpedanceCheck(request, stream, frontEnd.seriesOhms());
            startRun(InputMode.IMPEDANCE);
            stream.interrupt("mode_change");
        } catch (InputException unsupported) {
            impedance = null;
            request.refuse(String.valueOf(unsupported.getMessage()));
        }
    }

    private void announce(DeviceState newState, String detail) {
        Notice.State notice = new Notice.State(newState, detail);
        if (!notice.equals(state)) {
            state = notice;
            if (stream != null) {
                stream.post(notice);
            } else {
                mailbox.post(0, notice);
            }
        }
    }

    private void endStream() {
        long nowNanos = clock.nanos();
        closeFrontEnd("acquisition was stopped");
        if (stream != null) {
            stream.end(nowNanos, fileEnded);
            stream = null;
        }
    }

    private void closeFrontEnd(String reason) {
        frontEnd.close();
        alreadyOpen = null;
        reading = false;
        if (impedance != null) {
            impedance.request.refuse(reason);
            impedance = null;
        }
    }
}
