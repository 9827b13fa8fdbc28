package eegedge.mqtt.client;

import java.io.IOException;

/** A broker's "no", by its code. Codes under 0x80 are MQTT 3.1.1's, and the rest MQTT 5's (section 2.4). */
final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    static final int FIRST_OF_VERSION_5 = 0x80;
    static final int NOT_AUTHORIZED = 0x87;
    static final int UNSUPPORTED_VERSION = 0x84;
    static final int UNSUPPORTED_QOS = 0x9B;

    static final int TOO_LARGE = 0x95;
    static final int NO_RETAINING = 0x9A;

    final int code;

    Refusal(int code) {
        super(inWords(code));
        this.code = code;
    }

    /** Whether this answer to an MQTT 5 login shows an older broker. */
    boolean asksForOlderVersion() {
        return code == UNSUPPORTED_VERSION;
    }

    static boolean isNamedIn(String text, int code) {
        return text.contains("(" + inWords(code) + ")");
    }

    private static String inWords(int code) {
        return switch (code) {
            case 0x01, UNSUPPORTED_VERSION -> "unsupported MQTT version";
            case NOT_AUTHORIZED -> "not authorized";
            case 0x8E -> "another client has the same id";
            case 0x90 -> "invalid topic name";
            case TOO_LARGE -> "packet too large";
            case 0x96 -> "message rate too high";
            case 0x97 -> "quota exceeded";
            case NO_RETAINING -> "retained messages are not supported";
            case UNSUPPORTED_QOS -> "QoS 1 is not supported";
            default -> "reason code 0x" + Integer.toHexString(code);
        };
    }
}
