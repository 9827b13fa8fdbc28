package eegedge.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;

/** An HTTP response. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Reply(int status, String contentType, byte[] body, Map<String, String> headers) {
    static Reply of(int status, String contentType, String body) {
        return new Reply(status, contentType + "; charset=utf-8", body.getBytes(UTF_8), Map.of());
    }

    static Reply refusal(int status, String why) {
        return of(status, "text/plain", why + "\n");
    }

    Reply withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Reply(status, contentType, body, more);
    }
}
