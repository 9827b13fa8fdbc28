package eegedge.summary.internal;

import eegedge.config.Key;
import eegedge.output.Event;
import java.util.List;

/** Says whether something is to be sent or kept just now: always, while the headset is worn, or never. */
public final class Gate {
    public static final String ALWAYS = "always";
    public static final String WORN = "worn";
    public static final String NEVER = "never";

    private final boolean followsWear;
    private boolean open;

    /** For a stream that has just begun. */
    public Gate(String when) {
        followsWear = when.equals(WORN);
        open = when.equals(ALWAYS);
    }

    public static Key<String> key(String name, String help) {
        return Key.choice(name, ALWAYS, List.of(ALWAYS, WORN, NEVER), help);
    }

    public void follow(Event event) {
        if (followsWear) {
            open = event.kind().equals(Summariser.WEAR_START)
                    || (open && !event.kind().equals(Summariser.WEAR_END));
        }
    }

    public boolean isOpen() {
        return open;
    }
}
