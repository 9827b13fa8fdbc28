package eegedge.mqtt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The messages that bypass the backlog. Only the latest of each topic matters. Any thread may call it. */
final class Notices {
    @SuppressWarnings("ArrayRecordComponent") // The payload is handed on, never compared or changed.
    record Notice(String topic, byte[] payload, boolean retained) {}

    private final Map<String, Notice> unsent = new LinkedHashMap<>();
    private final Map<String, Notice> retained = new LinkedHashMap<>();

    synchronized void post(String topic, byte[] payload) {
        unsent.put(topic, new Notice(topic, payload, false));
    }

    /** Posts a retained message, now and on every new connection, since a broker may forget. */
    synchronized void retain(String topic, byte[] payload) {
        Notice notice = new Notice(topic, payload, true);
        retained.put(topic, notice);
        unsent.put(topic, notice);
    }

    synchronized void repostRetained() {
        List<Notice> passing =
                unsent.values().stream().filter(notice -> !notice.retained()).toList();
        unsent.clear();
        unsent.putAll(retained);
        passing.forEach(notice -> unsent.put(notice.topic(), notice));
    }

    synchronized List<Notice> takeAll() {
        if (unsent.isEmpty()) {
            return List.of();
        }
        List<Notice> all = new ArrayList<>(unsent.values());
        unsent.clear();
        return all;
    }

    synchronized boolean isEmpty() {
        return unsent.isEmpty();
    }
}
