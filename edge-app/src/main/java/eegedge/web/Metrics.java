package eegedge.web;

import static eegedge.web.internal.MetricText.label;

import eegedge.config.Version;
import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.frontend.Flags;
import eegedge.web.internal.MetricText;
import java.util.List;
import java.util.Map;

/** The Prometheus text format, in base units. What is unknown is left out. */
final class Metrics {
    private static final double MEGABYTE = 1e6;

    /** A field of the health report; a name that ends in _total is a counter. */
    private record Field(String field, String metric, double scale, String help) {}

    private static final List<Field> FIELDS = List.of(
            new Field("uptime_s", "uptime_seconds", 1, "Time since the service started."),
            new Field("samples", "samples_total", 1, "Samples read."),
            new Field("samples_lost", "samples_lost_total", 1, "Samples lost."),
            new Field("gaps", "gaps_total", 1, "Runs of lost samples."),
            new Field("recoveries", "recoveries_total", 1, "Times the front end came back after a stall."),
            new Field("measured_rate", "measured_rate_hertz", 1, "The sample rate by the system's clock."),
            new Field("clock_synced", "clock_synced", 1, "1 if the system clock is set from a time server."),
            new Field("processing_ms_mean", "processing_mean_seconds", 1e-3, "Mean time to process a block."),
            new Field("processing_ms_max", "processing_max_seconds", 1e-3, "Longest time to process a block."),
            new Field("processing_load", "processing_load_ratio", 1, "Processing time over signal time."),
            new Field("heap_mb", "heap_bytes", MEGABYTE, "Java heap in use."),
            new Field("resident_mb", "resident_bytes", MEGABYTE, "Resident memory."),
            new Field("soc_temp_c", "soc_temperature_celsius", 1, "The processor's temperature."),
            new Field("broker_reconnects", "hub_reconnects_total", 1, "Times the broker was connected again."),
            new Field("spool_bytes", "spool_bytes", 1, "The size of the spool."),
            new Field("dropped_frames", "frames_dropped_total", 1, "Frames that will never reach the broker."),
            new Field("recording_bytes", "recording_bytes", 1, "The size of the recordings on the device."),
            new Field(
                    "recording_lost_samples",
                    "recording_samples_lost_total",
                    1,
                    "Samples that the recorder could not keep."));

    private final MetricText text = new MetricText();

    private Metrics() {}

    static String of(Situation now, String device, int viewers) {
        Metrics metrics = new Metrics();
        metrics.add("info", label("device", device) + "," + label("version", Version.NUMBER), 1, "Names the device.");
        metrics.add("acquiring", "", now.flowing() ? 1 : 0, "1 while samples arrive.");
        metrics.add("hub_connected", "", now.link().connected() ? 1 : 0, "1 while the broker is connected.");
        metrics.add(
                "hub_waiting_messages", "", (double) now.link().waitingMessages(), "Messages not yet acknowledged.");
        metrics.add("hub_waiting_bytes", "", (double) now.link().waitingBytes(), "Their size.");
        metrics.add("hub_waiting_seconds", "", now.link().waitingSeconds(), "Signal not yet acknowledged.");
        metrics.add("viewers", "", viewers, "Browsers showing the live page.");
        metrics.addHealth(now.health());
        metrics.addChannels(now);
        return metrics.text.toString();
    }

    private void addHealth(Map<String, Object> health) {
        for (Field field : FIELDS) {
            add(field.metric, "", numberOf(health, field.field) * field.scale, field.help);
        }
        if (health.get("front_end") instanceof Map<?, ?> counters) {
            for (Object name : counters.keySet()) {
                add(
                        "front_end_faults_total",
                        label("kind", String.valueOf(name)),
                        numberOf(counters, name),
                        "The front end's own counts.");
            }
        }
    }

    private void addChannels(Situation now) {
        if (now.flowing()) {
            for (Electrode electrode : now.electrodes()) {
                add(
                        "channel_usable",
                        label("channel", electrode.name()),
                        electrode.condition().measured() ? 1 : 0,
                        "1 if the channel is good or corrected.");
            }
        }
        FeatureWindow window = now.features();
        if (window != null) {
            for (ChannelFeatures channel : window.channels) {
                for (String reason : Flags.names(channel.reasons)) {
                    add(
                            "channel_reason",
                            label("channel", channel.name) + "," + label("reason", reason),
                            1,
                            "1 for each reason of the latest window.");
                }
            }
            for (ChannelFeatures channel : window.channels) {
                for (String value : Situation.withheld(channel)) {
                    add(
                            "channel_withheld",
                            label("channel", channel.name) + "," + label("value", value),
                            1,
                            "1 for each value that the latest window withholds.");
                }
            }
            add("unworn", "", now.unworn() || now.onGenerator() ? 1 : 0, "1 while no electrode shows EEG.");
            add(
                    "heart_beats_per_minute",
                    "",
                    window.value(Features.HEART_BPM),
                    "The pulse, where the heartbeat shows.");
            for (ChannelFeatures channel : window.channels) {
                add(
                        "alpha_power_square_microvolts",
                        label("channel", channel.name),
                        channel.powerUv2(Band.ALPHA),
                        "Power from 8 to 13 Hz.");
            }
            add("alpha_asymmetry", "", window.asymmetry, "ln(right alpha) - ln(left alpha).");
        }
    }

    private void add(String metric, String labels, double value, String help) {
        text.add("eeg_edge_" + metric, labels, value, help);
    }

    private static double numberOf(Map<?, ?> fields, Object name) {
        Object value = fields.get(name);
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
