package eegedge.source;

import eegedge.config.Key;
import java.util.List;

/** The settings that only an OpenBCI Cyton has. */
public final class CytonKeys {
    public static final Key<Boolean> USE_DAISY = Key.flag(
            "cyton.use_daisy",
            true,
            "Use a fitted Daisy, for 16 channels at 125 Hz. false leaves it unused, for 8 channels at 250 Hz.");

    public static final List<Key<?>> KEYS = List.of(USE_DAISY);

    private CytonKeys() {}
}
