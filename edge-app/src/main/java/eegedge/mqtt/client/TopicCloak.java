package eegedge.mqtt.client;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Base64;

/**
 * Takes a topic past Paho, whose decoder ends the connection over some characters that brokers allow, such as any emoji. The
 * broker would then send that message again for ever. No real topic starts with #, so that marks one that is in Base64.
 */
final class TopicCloak {
    /** The most that still fits a topic's length once it is cloaked. */
    private static final int LONGEST_BYTES = 49_000;

    private TopicCloak() {}

    static byte[] on(byte[] topic) {
        for (byte part : topic) {
            if (part < ' ' || part > '~' || part == '#') {
                byte[] kept = Arrays.copyOf(topic, Math.min(topic.length, LONGEST_BYTES));
                return ("#" + Base64.getEncoder().encodeToString(kept)).getBytes(US_ASCII);
            }
        }
        return topic;
    }

    static String off(String topic) {
        return topic.startsWith("#") ? new String(Base64.getDecoder().decode(topic.substring(1)), UTF_8) : topic;
    }

    /** Whether Paho can send this filter. */
    static boolean isSendable(String filter) {
        return filter.chars()
                .noneMatch(unit -> Character.isSurrogate((char) unit)
                        || Character.isISOControl(unit)
                        || unit >= 0xFFFE
                        || (unit >= 0xFDD0 && unit <= 0xFDEF));
    }
}
