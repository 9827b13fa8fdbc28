package eegedge.web;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** The places for browsers. One that stops asking, because it is closed, hidden or stuck, gives its place up. */
final class Viewers {
    private static final long LEASE_NANOS = 3_000_000_000L;

    private final int places;
    private final LongSupplier nanoClock;
    private final Map<String, Long> lastSeenNanos = new HashMap<>();

    Viewers(int places, LongSupplier nanoClock) {
        this.places = places;
        this.nanoClock = nanoClock;
    }

    synchronized boolean admit(String viewer) {
        boolean admitted = count() < places || lastSeenNanos.containsKey(viewer);
        if (admitted) {
            lastSeenNanos.put(viewer, nanoClock.getAsLong());
        }
        return admitted;
    }

    /** Whether every viewer has asked at this time or later. */
    synchronized boolean allSeenSince(long nanos) {
        return count() == 0 || lastSeenNanos.values().stream().allMatch(seen -> seen - nanos >= 0);
    }

    synchronized int count() {
        long now = nanoClock.getAsLong();
        lastSeenNanos.values().removeIf(seen -> now - seen > LEASE_NANOS);
        return lastSeenNanos.size();
    }
}
