package eegedge.web;

/** One electrode as it is now, and whether it has ever been usable in this stream. */
record Electrode(String name, Condition condition, boolean hasWorked) {}
