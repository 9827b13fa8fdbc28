package eegedge.lsl.internal;

import eegedge.config.Key;
import java.util.List;

/** The settings of Lab Streaming Layer. */
public final class LslKeys {
    public static final Key<Boolean> ENABLED =
            Key.flag("lsl.enabled", false, "Also send the cleaned EEG, features, markers and events as LSL streams.");
    static final Key<String> NAME = Key.text(
            "lsl.name", "", "The EEG stream's name, which the others' names start with. Empty means the device's.");
    static final Key<Boolean> NETWORK = Key.flag(
            "lsl.network",
            false,
            "Let LSL reach other machines, as far as lsl_api.cfg says. LSL has neither encryption nor passwords.");
    static final Key<String> LIBRARY =
            Key.text("lsl.library", "", "The path of liblsl.so. Empty means the one that the system finds.");

    public static final List<Key<?>> KEYS = List.of(ENABLED, NAME, NETWORK, LIBRARY);

    private LslKeys() {}
}
