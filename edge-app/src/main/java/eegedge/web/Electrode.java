package eegedge.web;

/** One electrode as it is now. */
record Electrode(String name, Condition condition) {}
