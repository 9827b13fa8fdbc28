package eegedge.hub.store.internal;

import eegedge.message.Topic;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The three tables of numbered messages, which have the same columns. */
enum Table {
    FRAME("frame", Topic.FRAMES),
    FEATURE("feature", Topic.FEATURES),
    EVENT("event", Topic.EVENTS);

    /** A further condition on a row of the table stream. */
    static final String NONE_HOLDS_THE_STREAM = Stream.of(values())
            .map(table -> " AND NOT EXISTS (SELECT 1 FROM " + table.label + " WHERE stream = stream.id)")
            .collect(Collectors.joining());

    final String label;
    final Topic topic;

    Table(String label, Topic topic) {
        this.label = label;
        this.topic = topic;
    }
}
