package eegedge.hub.demo.internal;

import eegedge.config.Config;
import eegedge.config.Version;
import eegedge.hub.store.internal.Figures;
import eegedge.hub.store.internal.People;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import eegedge.message.Json;
import eegedge.message.Topic;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.client.internal.Store;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Nine weeks of a made-up programme, as the messages that its devices would have sent. No figure here was measured, or is that of
 * the signal beside it. Every stream's name starts with "generated-", which the page and the downloads show.
 */
public final class History {
    private static final List<String> CHANNELS = List.of("Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2");
    private static final int DAYS = 63;
    /** Older wears have only their summaries, so that the demo starts quickly. */
    private static final int WEARS_WITH_FEATURES = 5;

    private static final int SECONDS_WITH_FRAMES = 20;
    private static final int RATE_HZ = 250;
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();
    /** Real summaries differ between days by about 1 dB. */
    private static final double DAY_SCATTER = 0.2;

    /** What sets someone's weeks apart. */
    private enum Story {
        STEADY,
        CHANGED,
        NEW_METHOD,
        UNUSABLE_RUN,
        MISSED_WEEK,
        NO_CLOCK
    }

    /** Someone's time with a device, from so many days ago to so many. At 0 they still have it. */
    private record Wearer(
            String code, String device, int firstDay, int lastDay, double alphaHz, double alphaUv2, Story story) {}

    /** demo-birch goes from p02 to p03, who gives up demo-oak for it. */
    private static final List<Wearer> WEARERS = List.of(
            new Wearer("p01", "demo-ash", DAYS, 0, 10.2, 110, Story.CHANGED),
            new Wearer("p02", "demo-birch", DAYS, 25, 8.9, 35, Story.STEADY),
            new Wearer("p03", "demo-oak", DAYS, 25, 10.4, 90, Story.STEADY),
            new Wearer("p03", "demo-birch", 24, 0, 10.4, 130, Story.STEADY),
            new Wearer("p04", "demo-cedar", DAYS, 0, 9.6, 120, Story.UNUSABLE_RUN),
            new Wearer("p05", "demo-elm", DAYS, 0, 10.6, 60, Story.NEW_METHOD),
            new Wearer("p06", "demo-fir", DAYS, 0, 9.3, 40, Story.MISSED_WEEK),
            new Wearer("p07", "demo-pine", DAYS, 4, 9.9, 70, Story.NO_CLOCK),
            new Wearer("p08", "demo-pine", 3, 0, 9.1, 50, Story.STEADY));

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
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .alphaHz;
    }

    /** When the message that is being told would have arrived. */
    public long toldMillis() {
        return toldMillis;
    }

    public void tell(Store hub) {
        for (Wearer wearer : WEARERS) {
            int lastDay = wearer.story == Story.MISSED_WEEK ? 8 : Math.max(1, wearer.lastDay);
            for (int daysAgo = wearer.firstDay; daysAgo >= lastDay; daysAgo--) {
                if (daysAgo < lastDay + 10 || random.nextDouble() > 0.1) {
                    new Wear(hub, wearer, daysAgo, daysAgo - lastDay).tell();
                }
            }
            if (wearer.story == Story.MISSED_WEEK) {
                toldMillis += DAY_MILLIS;
                tellStatus(
                        hub,
                        wearer,
                        Map.of("state", "stalled", "detail", "The board does not answer; check its battery."));
            }
            tellStatus(hub, wearer, Map.of("state", "offline"));
            hub.commit();
        }
    }

    /** Adds what the carers would have. Call it after {@link #tell}. */
    public void addPeople(StoreSession store) {
        for (Wearer wearer : WEARERS) {
            Person person = store.people
                    .find(wearer.code)
                    .orElseGet(() -> store.people.add(wearer.code, new People.Details("Generated", null, null)));
            long toMillis = wearer.lastDay == 0 ? Span.ALL.to() : midnight(wearer.lastDay - 1);
            var unused = store.assignments.assign(wearer.device, person, new Span(midnight(wearer.firstDay), toMillis));
        }
        store.assignments.retire("demo-oak", nowMillis);
        store.notes.add(store.people.get("p01"), midnight(7), "A generated note: began a new medicine.", "demo");
        store.notes.add(
                store.people.get("p04"), midnight(4), "A generated note: a tighter band is in the post.", "demo");
    }

    private long midnight(int daysAgo) {
        ZoneId zone = ZoneId.systemDefault();
        return LocalDate.ofInstant(Instant.ofEpochMilli(nowMillis), zone)
                .minusDays(daysAgo)
                .atStartOfDay(zone)
                .toInstant()
                .toEpochMilli();
    }

    private void tellStatus(Store hub, Wearer wearer, Map<String, String> fields) {
        hub.received(prefix + "/" + wearer.device + "/status", Json.message(fields), false);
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
        /** How many of the wearer's days follow. */
        private final int daysLeft;

        private final boolean unusable;
        private final boolean dateUnsure;
        private final boolean newMethod;
        private final double usable;
        private final double alphaHz;
        private final double alphaUv2;
        private final Map<Topic, Integer> sent = new EnumMap<>(Topic.class);

        Wear(Store hub, Wearer wearer, int daysAgo, int daysLeft) {
            this.hub = hub;
            this.wearer = wearer;
            this.daysAgo = daysAgo;
            this.daysLeft = daysLeft;
            boolean changed = wearer.story == Story.CHANGED && daysAgo <= 6;
            unusable = wearer.story == Story.UNUSABLE_RUN && daysAgo <= 10;
            dateUnsure = wearer.story == Story.NO_CLOCK && daysLeft == 0;
            newMethod = wearer.story == Story.NEW_METHOD && daysAgo <= 5;
            usable = unusable ? 0 : 0.75 + 0.22 * random.nextDouble();
            startMillis = midnight(daysAgo) + Duration.ofHours(9).toMillis() + random.nextInt(7_200_000);
            alphaHz = (wearer.alphaHz - (changed ? 0.8 : 0)) * scatter(0.012);
            alphaUv2 = wearer.alphaUv2 * (changed ? 0.3 : newMethod ? 2.5 : 1) * scatter(DAY_SCATTER);
        }

        void tell() {
            // One without a date is delivered only after the handover.
            toldMillis =
                    dateUnsure ? midnight(daysAgo - 1) + Duration.ofHours(8).toMillis() : startMillis + seconds * 1000L;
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
                            "generated",
                            "version",
                            Version.NUMBER));
            number(Topic.EVENTS, 0, Map.of("kind", "wear_start"));
            if (daysLeft < WEARS_WITH_FEATURES) {
                IntStream.range(0, seconds - 1).forEach(this::window);
            }
            if (daysLeft == 0 && !unusable) {
                number(Topic.EVENTS, 5, Map.of("kind", "marker", "text", "Generated, not measured"));
                IntStream.range(0, SECONDS_WITH_FRAMES).forEach(this::frame);
            }
            if (daysAgo % 2 == 1) {
                summary("rest", 120, 1.6);
            }
            number(Topic.EVENTS, seconds, Map.of("kind", "wear_end", "duration_s", seconds));
            summary("wear_end", seconds, 1);
        }

        private void window(int second) {
            boolean moving = unusable
                    || (second >= SECONDS_WITH_FRAMES
                            && Math.sin(second / 9.0 + daysAgo) > Math.cos(Math.PI * (1 - usable)));
            boolean blink = random.nextDouble() < 0.3;
            List<Map<String, ?>> channels = new ArrayList<>();
            for (String name : CHANNELS) {
                String reason =
                        unusable ? "lead_off" : moving ? "movement" : blink && name.startsWith("Fp") ? "blink" : "";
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
            fields.putAll(Map.of(
                    "method",
                    newMethod ? "generated-2" : "generated-1",
                    "date_unsure",
                    dateUnsure,
                    "wear_number",
                    DAYS - daysAgo + 1));
            put(fields, "asymmetry", 0.05 + 0.08 * random.nextGaussian(), 0.09);
            number(Topic.EVENTS, seconds - length, fields);
        }

        private void put(Map<String, Object> fields, String figure, double value, double usualReach) {
            if (unusable) {
                fields.put(figure, Double.NaN);
                fields.put(
                        "why_not", Figures.NAMES.stream().collect(Collectors.toMap(name -> name, name -> "lead_off")));
                return;
            }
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
            all.put("clock_synced", !dateUnsure);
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
