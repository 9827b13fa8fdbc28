package eegedge.message;

import org.jspecify.annotations.Nullable;

/** The last level of a device's topics. */
public enum Topic {
    STATUS("status"),
    META("meta"),
    FRAMES("frames"),
    FEATURES("features"),
    EVENTS("events"),
    HEALTH("health"),
    COMMAND("cmd"),
    REPLY("reply");

    public final String label;

    Topic(String label) {
        this.label = label;
    }

    public static @Nullable Topic labelled(String label) {
        for (Topic topic : values()) {
            if (topic.label.equals(label)) {
                return topic;
            }
        }
        return null;
    }
}
