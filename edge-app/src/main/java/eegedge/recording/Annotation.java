package eegedge.recording;

/** A note in a recording, timed from its sample 0. */
public record Annotation(double onsetSeconds, double durationSeconds, String text) {}
