package eegedge.output;

/** What the status topic says. */
public enum DeviceState {
    ONLINE("online"),
    STALLED("stalled"),
    STOPPED("stopped"),
    OFFLINE("offline");

    public final String label;

    DeviceState(String label) {
        this.label = label;
    }
}
