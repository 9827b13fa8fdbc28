package eegedge.hub.store.internal;

import eegedge.message.Topic;

/** The three tables of numbered messages, which have the same columns. */
enum Table {
    FRAME("frame", Topic.FRAMES),
    FEATURE("feature", Topic.FEATURES),
    EVENT("event", Topic.EVENTS);

    final String label;
    final Topic topic;

    Table(String label, Topic topic) {
        this.label = label;
        this.topic = topic;
    }
}
