package eegedge.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;

/** Writes JSON from maps. */
public final class Json {
    /** The "v" of every message. It changes only if a field changes its meaning or goes. */
    public static final int MESSAGE_VERSION = 1;

    private Json() {}

    /** Values may be null, text, booleans, numbers (NaN becomes null), double arrays, and lists or maps of those. */
    public static String write(Map<String, ?> fields) {
        return new String(new JsonBuffer().value(fields).toBytes(), UTF_8);
    }

    /** The payload of a message: "v", then the fields. */
    public static byte[] message(Map<String, ?> fields) {
        JsonBuffer json = new JsonBuffer().open('{').name("v").whole(MESSAGE_VERSION);
        fields.forEach((name, value) -> json.name(name).value(value));
        return json.close('}').toBytes();
    }
}
