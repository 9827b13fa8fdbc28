package eegedge.hub.messages.internal;

import eegedge.config.Config;
import eegedge.message.Topic;
import eegedge.mqtt.MqttKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The topic filters of a subscriber. */
public final class Filters {
    private static final List<Topic> UNSHARED = List.of(Topic.STATUS, Topic.META, Topic.HEALTH);

    private static final String SHARED = "$share/";

    private Filters() {}

    /** No devices means all. Status and meta are never shared: every member needs them, retained ones included. */
    public static List<String> of(Config config, List<String> devices, @Nullable String shareGroup) {
        List<String> filters = new ArrayList<>();
        for (String device : devices.isEmpty() ? List.of("+") : devices) {
            String base = config.get(MqttKeys.PREFIX) + "/" + device + "/";
            for (Topic topic : UNSHARED) {
                filters.add(base + topic.label);
            }
            for (Topic topic : Incoming.NUMBERED) {
                filters.add((shareGroup == null ? "" : SHARED + shareGroup + "/") + base + topic.label);
            }
        }
        return filters;
    }

    public static boolean isShared(String filter) {
        return filter.startsWith(SHARED);
    }

    public static List<String> ofMetas(Config config, List<String> devices) {
        return of(config, devices, null).stream()
                .filter(filter -> filter.endsWith("/" + Topic.META.label))
                .toList();
    }

    /** Whether a topic is of one of these devices. No devices means all under the prefix. */
    public static boolean follow(Config config, List<String> devices, String topic) {
        String base = baseOf(topic);
        String parent = parentOf(base);
        return parent.equals(config.get(MqttKeys.PREFIX) + "/")
                && (devices.isEmpty() || devices.contains(base.substring(parent.length(), base.length() - 1)));
    }

    /** PREFIX/DEVICE/ of a topic. */
    public static String baseOf(String topic) {
        return topic.substring(0, topic.lastIndexOf('/') + 1);
    }

    /** The unshared filters by which an earlier run can have followed this PREFIX/DEVICE/. */
    public static List<String> thatBring(String base) {
        List<String> filters = new ArrayList<>();
        for (String start : List.of(base, parentOf(base) + "+/")) {
            Stream.concat(UNSHARED.stream(), Incoming.NUMBERED.stream())
                    .forEach(topic -> filters.add(start + topic.label));
        }
        return filters;
    }

    private static String parentOf(String base) {
        return base.substring(0, base.lastIndexOf('/', base.length() - 2) + 1);
    }
}
