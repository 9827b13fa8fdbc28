package eegedge.hub.http.internal;

import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Holdings;

/** Whose data a route is of. */
enum Subject {
    PERSON("/api/people/{person}"),
    DEVICE("/api/devices/{device}");

    final String path;

    Subject(String path) {
        this.path = path;
    }

    /** A device gives all that it recorded, or with the parameter unassigned only what is no person's. */
    Holdings holdings(Call call) {
        if (this == PERSON) {
            return call.store().of(call.person());
        }
        Holdings all = call.store().of(call.device());
        return call.query("unassigned").isEmpty() ? all : all.unassigned();
    }

    /** The page shows only that of a device, so that no trend mixes two people. */
    Holdings ownHoldings(Call call) {
        return this == PERSON ? holdings(call) : holdings(call).unassigned();
    }

    /** As the record names it. */
    String nameOf(Holdings held) {
        return this == PERSON ? held.name : Audit.device(held.name);
    }
}
