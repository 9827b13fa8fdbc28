package eegedge.mqtt.internal;

/** How far a message has got. */
public enum Fate {
    IN_MEMORY,
    SPOOLED,
    DELIVERED
}
