package eegedge.service;

import eegedge.config.Config;
import eegedge.config.internal.Decimals;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.MonotonicClock;
import eegedge.log.Log;
import eegedge.mqtt.MqttKeys;
import eegedge.os.SystemdNotifier;
import eegedge.output.DeviceState;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.recording.RecordingKeys;
import eegedge.summary.internal.Summariser;
import eegedge.summary.internal.Summary;
import eegedge.web.WebKeys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The processing thread's work: samples and notices in their order, and the chores that go by the clock. */
final class ProcessingLoop {
    private static final Logger LOG = LoggerFactory.getLogger(ProcessingLoop.class);
    private static final long LONGEST_WAIT_NANOS = 1_200_000_000;
    private static final long CLOCK_CHECK_NANOS = 1_000_000_000;
    private static final long HEALTH_NANOS = 10_000_000_000L;
    private static final double OVERLOAD = 0.9;
    private static final double BATCH_SECONDS = 0.1;
    /** Behind a chain that delays this much, a batch may be longer without anyone noticing. */
    private static final double LONG_DELAY_SECONDS = 1;

    private static final double PROMPT_BATCH_SECONDS = 0.2;
    private static final double WORN_BATCH_SECONDS = 0.5;
    private static final double UNWORN_BATCH_SECONDS = 1;

    private final Config config;
    private final FrontEnd frontEnd;
    private final Mailbox mailbox;
    private final Summariser summariser;
    private final Output output;
    private final WallClock wall;
    private final SystemdNotifier systemd;
    private final boolean framesAreShort;
    private final boolean shownLive;
    private final boolean recorded;
    private final Health health = new Health();
    private @Nullable RingConsumer stream;
    private Notice.@Nullable Finished finished;
    private DeviceState state = DeviceState.STOPPED;
    private long lastHeartbeatNanos;
    private long clockCheckDueNanos = System.nanoTime();
    private long healthDueNanos = System.nanoTime() + HEALTH_NANOS;

    ProcessingLoop(
            Config config,
            FrontEnd frontEnd,
            Mailbox mailbox,
            Summariser summariser,
            Output destinations,
            WallClock wall,
            SystemdNotifier systemd) {
        this.config = config;
        this.frontEnd = frontEnd;
        this.mailbox = mailbox;
        this.summariser = summariser;
        // The summariser comes first, so that wear_start goes ahead of the window that caused it.
        output = new Outputs(List.of(summariser, destinations));
        this.wall = wall;
        this.systemd = systemd;
        framesAreShort = config.get(MqttKeys.FRAME_MS) / 1000.0 < BATCH_SECONDS;
        shownLive = config.get(WebKeys.ENABLED);
        recorded = config.get(RecordingKeys.ENABLED);
    }

    /** Works until acquisition has finished, and returns its failure, if any. */
    @Nullable
    Throwable run() {
        while (finished == null) {
            if (!step()) {
                LockSupport.parkNanos(LONGEST_WAIT_NANOS);
            }
            doChores();
        }
        return finished.failure();
    }

    private boolean step() {
        // Read before the notices, so that a notice posted meanwhile cannot be overtaken by later samples.
        long limit = stream == null ? 0 : stream.ring.writtenPosition();
        Notice.Placed next = mailbox.notices.peek();
        if (next != null) {
            limit = next.ringPosition();
        }
        if (stream != null && stream.ring.takenPosition() < limit) {
            stream.process(limit);
            setBatch(stream.info);
            mailbox.fittedPeriodNanos = stream.clock.fittedPeriodNanos();
            return true;
        }
        if (next != null) {
            handle(mailbox.notices.remove().notice());
        }
        return next != null;
    }

    private void handle(Notice notice) {
        if (notice instanceof Notice.Begin begin) {
            begin(begin);
        } else if (notice instanceof Notice.State change) {
            changeState(change);
        } else if (notice instanceof Notice.Finished done) {
            finished = done;
        } else if (stream != null && notice instanceof Notice.Marker marker) {
            stream.mark(marker);
        } else if (stream != null && notice instanceof Notice.Impedance result) {
            stream.reportImpedance(result);
        } else if (stream != null && notice instanceof Notice.End end) {
            stream.end(end);
            summariser.finish(end.ofFile() ? Summary.Cause.END_OF_FILE : Summary.Cause.STOP);
            reportHealth();
            output.end();
            stream = null;
            mailbox.fittedPeriodNanos = 0;
        }
    }

    private void begin(Notice.Begin begin) {
        stream = new RingConsumer(config, begin, frontEnd.clock() == MonotonicClock.SYSTEM, wall, output, health);
        StreamInfo info = stream.info;
        setBatch(info);
        LOG.info(
                "Stream {}: {} channels at {} Hz from {}",
                info.id(),
                info.input().channelCount(),
                Decimals.plain(info.input().rateHz()),
                info.input().frontEnd());
        LOG.info("Stages: {}", info.stages().isEmpty() ? "none" : String.join(",", info.stages()));
        output.begin(info);
    }

    private void setBatch(StreamInfo info) {
        // A wide, fast stream has a short ring, most of which must stay free.
        int most = Math.max(1, RingProducer.ringSamples(info.input()) / 4);
        mailbox.samplesPerWake = Math.min(most, info.input().samplesIn(batchSeconds(info)));
    }

    /** Each wake-up finds the caches cold and wakes the outputs' threads, which costs more than the work itself. */
    private double batchSeconds(StreamInfo info) {
        if (framesAreShort) {
            return 0;
        }
        if (info.delaySeconds() < LONG_DELAY_SECONDS) {
            return BATCH_SECONDS;
        }
        // Someone is watching or waiting for a cue, or a power cut would take the batch from a recording.
        if (shownLive || summariser.isResting() || recorded) {
            return PROMPT_BATCH_SECONDS;
        }
        return summariser.isWorn() ? WORN_BATCH_SECONDS : UNWORN_BATCH_SECONDS;
    }

    private void changeState(Notice.State change) {
        if (change.state() == DeviceState.STALLED) {
            LOG.warn("Stalled: {}", change.detail());
            if (stream != null) {
                stream.pause();
            }
        } else if (state == DeviceState.STALLED && change.state() == DeviceState.ONLINE) {
            LOG.info("The front end is sending again");
            health.countRecovery();
        }
        state = change.state();
        output.state(state, change.detail());
        systemd.status(change.detail().isEmpty() ? state.label : state.label + ": " + change.detail());
        reportHealth();
    }

    private void doChores() {
        // Only here, and only if the other thread has moved too: a hang in either starves the watchdog.
        if (mailbox.heartbeatNanos != lastHeartbeatNanos) {
            lastHeartbeatNanos = mailbox.heartbeatNanos;
            systemd.feedWatchdog();
        }
        long now = System.nanoTime();
        if (stream != null && now - clockCheckDueNanos >= 0) {
            clockCheckDueNanos = now + CLOCK_CHECK_NANOS;
            stream.followWallClock(wall);
        }
        if (now - healthDueNanos >= 0) {
            healthDueNanos = now + HEALTH_NANOS;
            if (stream != null && health.load() > OVERLOAD) {
                stream.reportOverload(health.load());
            }
            reportHealth();
            Log.STANDARD_ERROR.reportDueRepeats();
        }
    }

    private void reportHealth() {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (stream != null) {
            fields.put("stream", stream.info.id());
        }
        fields.put("t", (wall.epochOffsetNanos() + System.nanoTime()) / 1_000_000);
        fields.put("state", state.label);
        fields.put("clock_synced", wall.synced());
        fields.put("measured_rate", stream == null ? Double.NaN : Health.rounded(stream.clock.measuredRateHz(), 3));
        health.report(fields);
        fields.put("front_end", frontEnd.counters());
        output.reportHealth(fields);
        output.health(fields);
    }
}
