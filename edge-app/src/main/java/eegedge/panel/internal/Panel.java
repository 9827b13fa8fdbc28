package eegedge.panel.internal;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.mqtt.internal.Fate;
import eegedge.output.Controls;
import eegedge.output.Output;
import eegedge.pi.internal.PanelPins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the panel on a thread of its own. Pins that fail are reported and tried again, and nothing else waits for them. */
public final class Panel implements Output {
    private static final Logger LOG = LoggerFactory.getLogger(Panel.class);
    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(25);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(30);

    /** The unit eeg-edge-power-off.path watches for this file in the service's runtime folder. */
    private static final String OFF_FILE = "power-off";

    /** A cue, and a number that counts the changes. */
    public record Shown(Cue cue, long number) {}

    private final Config config;
    private final Story story = new Story();
    private final Conductor conductor;
    private final Thread thread = new Thread(this::run, "panel");
    private volatile String problem = "";
    private volatile boolean closed;

    /** The last argument stops the service in order, for where no systemd can switch the machine off. */
    public Panel(Config config, Controls controls, Supplier<Fate> lastSummary, Runnable stop) {
        this.config = config;
        conductor = new Conductor(story, controls, lastSummary, config.get(PanelKeys.POWER_OFF), () -> switchOff(stop));
        thread.setDaemon(true);
        thread.start();
    }

    /** What the service must be given. */
    public List<Output> outputs() {
        return List.of(story, this);
    }

    public Shown shown() {
        return conductor.shown();
    }

    /** As a short press of the button. */
    public void press() {
        conductor.press();
    }

    @Override
    public void reportHealth(Map<String, Object> fields) {
        if (!problem.isEmpty()) {
            fields.put("panel_problem", problem);
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            thread.join(TimeUnit.SECONDS.toMillis(1));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        long startNanos = System.nanoTime();
        while (!closed) {
            try (PanelPins pins = PanelKeys.open(config)) {
                problem = "";
                play(pins, startNanos, Long.MAX_VALUE);
            } catch (DeviceException e) {
                if (problem.isEmpty()) {
                    LOG.warn("The button, the light and the buzzer do not work: {}", e.getMessage());
                }
                problem = String.valueOf(e.getMessage());
                play(PanelPins.ABSENT, startNanos, RETRY_NANOS);
            }
        }
    }

    private void play(PanelPins pins, long startNanos, long forNanos) {
        for (long began = System.nanoTime(); !closed && System.nanoTime() - began < forNanos; ) {
            conductor.step(pins, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos));
            LockSupport.parkNanos(TICK_NANOS);
        }
    }

    private static void switchOff(Runnable stop) {
        String folder = System.getenv("RUNTIME_DIRECTORY");
        try {
            if (folder != null) {
                LOG.info("Asking systemd to switch the device off");
                Files.writeString(Path.of(folder, OFF_FILE), "");
                return;
            }
            LOG.info("Stopping. Only under its own systemd unit can the service switch the device off");
        } catch (IOException e) {
            LOG.warn("Stopping, since systemd cannot be asked to switch the device off: {}", e.getMessage());
        }
        stop.run();
    }
}
