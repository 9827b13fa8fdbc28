package eegedge.hub.demo.internal;

import eegedge.config.Config;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.client.internal.Store;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Six weeks of made-up wears, as the messages that devices would have sent. No figure here was measured, or is that of
 * the signal beside it. Every stream's name starts with "generated-", which the page and the downloads show.
 */
public final class History {
    private static final List<String> CHANNELS = List.of("Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2");
    private static final int DAYS = 42;
    /** Older wears have only their summaries, so that the demo starts quickly. */
    private static final int WEARS_WITH_FEATURES = 5;

    private static final int SECONDS_WITH_FRAMES = 30;
    private static final int RATE_HZ = 250;
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();

    /** @param driftHz how far the rhythm has moved by the last day, over the last two weeks */
    private record Wearer(String device, double alphaHz, double alphaUv2, double driftHz, int idleDays, String state) {}

    private static final List<Wearer> WEARERS = List.of(
            new Wearer("demo-ash", 10.2, 110, 0, 1, "online"),
            new Wearer("demo-birch", 8.9, 95, -0.8, 1, "online"),
            new Wearer("demo-cedar", 9.6, 120, 0, 1, "online"),
            new Wearer("demo-elm", 10.6, 60, 0, 1, "offline"),
            new Wearer("demo-fir", 9.3, 40, 0, 5, "stopped"));

    private final String prefix;
    private final long nowMillis;
    private final Random random = new Random(1);
    private long toldMillis;

    public History(Config config, long nowMillis) {
        prefix = config.get(MqttKeys.PREFIX);
        this.nowMillis = nowMillis;
    }

    /** Where the device's history ends. */
    public static double alphaHz(String device) {
        return WEARERS.stream()
                .filter(wearer -> wearer.device.equals(device))
                .findFirst()
                .orElseThrow()
                .alphaHz;
    }

    /** When the message that is being told would have arrived. */
    public long toldMillis() {
        return toldMillis;
    }

    public void tell(Store hub) {
        for (Wearer wearer : WEARERS) {
            for (int daysAgo = DAYS; daysAgo >= wearer.idleDays; daysAgo--) {
                if (daysAgo == wearer.idleDays || random.nextDouble() > 0.1) {
                    new Wear(hub, wearer, daysAgo).tell();
                }
            }
            if (wearer.state.equals("online")) {
                toldMillis = nowMillis;
            }
            hub.received(prefix + "/" + wearer.device + "/status", Json.message(Map.of("state", wearer.state)), false);
            hub.commit();
        }
    }

    private double scatter(double share) {
        return Math.exp(share * random.nextGaussian());
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    private final class Wear {
        private final Store hub;
        private final Wearer wearer;
        private final int daysAgo;
        private final long startMillis;
        private final int seconds = 180 + random.nextInt(120);
        private final double usable = 0.75 + 0.22 * random.nextDouble();
        private final double alphaHz;
        private final double alphaUv2;
        private final Map<Topic, Integer> sent = new EnumMap<>(Topic.class);

        Wear(Store hub, Wearer wearer, int daysAgo) {
            this.hub = hub;
            this.wearer = wearer;
            this.daysAgo = daysAgo;
            startMillis = nowMillis - daysAgo * DAY_MILLIS + random.nextInt(7_200_000);
            alphaHz = (wearer.alphaHz - wearer.driftHz * Math.min(1, daysAgo / 14.0)) * scatter(0.012);
            alphaUv2 = wearer.alphaUv2 * scatter(0.15);
        }

        void tell() {
            toldMillis = startMillis + seconds * 1000L;
            send(
                    Topic.META,
                    Map.of(
                            "stream",
                            stream(),
                            "rate",
                            RATE_HZ,
                            "channels",
                            CHANNELS,
                            "live",
                            false,
                            "front_end",
                            "generated"));
            number(Topic.EVENTS, 0, Map.of("kind", "wear_start"));
            if (daysAgo < wearer.idleDays + WEARS_WITH_FEATURES) {
                IntStream.range(0, seconds - 1).forEach(this::window);
            }
            if (daysAgo == wearer.idleDays) {
                number(Topic.EVENTS, 5, Map.of("kind", "marker", "text", "Generated, not measured"));
                IntStream.range(0, SECONDS_WITH_FRAMES).forEach(this::frame);
            }
            if (daysAgo % 3 == 1) {
                summary("rest", 120, 1.6);
            }
            number(Topic.EVENTS, seconds, Map.of("kind", "wear_end", "duration_s", seconds));
            summary("wear_end", seconds, 1);
        }

        private void window(int second) {
            boolean moving = second >= SECONDS_WITH_FRAMES
                    && Math.sin(second / 9.0 + daysAgo) > Math.cos(Math.PI * (1 - usable));
            boolean blink = random.nextDouble() < 0.3;
            List<Map<String, ?>> channels = new ArrayList<>();
            for (String name : CHANNELS) {
                String reason = moving ? "movement" : blink && name.startsWith("Fp") ? "blink" : "";
                channels.add(Map.of(
                        "name", name,
                        "alpha_uv2", moving ? Double.NaN : rounded(powerUv2(name) * scatter(0.4)),
                        "quality", moving ? "bad" : reason.isEmpty() ? "good" : "corrected",
                        "reasons", reason.isEmpty() ? List.of() : List.of(reason)));
            }
            number(Topic.FEATURES, second, Map.of("window_s", 2, "channels", channels));
        }

        private void frame(int second) {
            List<double[]> microvolts = new ArrayList<>();
            for (String name : CHANNELS) {
                double[] values = new double[RATE_HZ];
                Arrays.setAll(values, i -> {
                    double t = second + (double) i / RATE_HZ;
                    double peak = Math.sqrt(2 * powerUv2(name)) * (1 + 0.5 * Math.sin(1.7 * t));
                    return rounded(peak * Math.sin(2 * Math.PI * alphaHz * t) + 3 * random.nextGaussian());
                });
                microvolts.add(values);
            }
            number(Topic.FRAMES, second, Map.of("rate", RATE_HZ, "uv", microvolts));
        }

        private void summary(String cause, int length, double gain) {
            List<Map<String, Object>> channels = new ArrayList<>();
            for (String name : CHANNELS) {
                Map<String, Object> channel =
                        new LinkedHashMap<>(Map.of("name", name, "usable_s", Math.round(usable * length)));
                double alpha = gain * powerUv2(name) * scatter(0.05);
                put(channel, "dominant_hz", alphaHz, 0.15);
                put(channel, "alpha_uv2", alpha, 0.12 * alpha);
                put(channel, "alpha_rel", alpha / (alpha + 130 * scatter(0.1)), 0.03);
                put(channel, "theta_alpha_ratio", 22 * Math.pow(10 / alphaHz, 3) / alpha, 3 / alpha);
                put(channel, "aperiodic_exponent", 1.3 * scatter(0.05), 0.06);
                if (cause.equals("rest")) {
                    put(channel, "alpha_reactivity", 3 * scatter(0.15), 0.5);
                }
                channels.add(channel);
            }
            Map<String, Object> fields = new LinkedHashMap<>(
                    Map.of("kind", "summary", "cause", cause, "duration_s", length, "channels", channels));
            put(fields, "asymmetry", 0.05 + 0.08 * random.nextGaussian(), 0.09);
            number(Topic.EVENTS, seconds - length, fields);
        }

        private void put(Map<String, Object> fields, String figure, double value, double usualReach) {
            double reach = usualReach * scatter(0.2);
            fields.put(figure, rounded(value));
            fields.put(figure + "_ci", List.of(rounded(value - reach), rounded(value + reach)));
        }

        /** Alpha grows towards the back of the head. */
        private double powerUv2(String channel) {
            int row = CHANNELS.indexOf(channel) / 2;
            return alphaUv2 * (row + 1) * (row + 1) / 16;
        }

        private void number(Topic topic, int second, Map<String, ?> fields) {
            Map<String, Object> all = new LinkedHashMap<>(fields);
            all.put("stream", stream());
            all.put("seq", sent.merge(topic, 1, Integer::sum) - 1);
            all.put("first_sample", second * RATE_HZ);
            all.put("t", startMillis + second * 1000L);
            all.put("clock_synced", true);
            send(topic, all);
        }

        private void send(Topic topic, Map<String, ?> fields) {
            hub.received(prefix + "/" + wearer.device + "/" + topic.label, Json.message(fields), false);
        }

        private String stream() {
            return "generated-" + (DAYS - daysAgo);
        }
    }
}
