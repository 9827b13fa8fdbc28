package eegedge.source;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.sim.InputSignal;

/** Builds front ends. None touches hardware before it is opened. */
public final class FrontEnds {
    private FrontEnds() {}

    /** The one that the setting "source" names. */
    public static FrontEnd create(Config config) {
        String source = config.get(CommonKeys.SOURCE);
        String[] parts = source.split(":", 2);
        String argument = parts.length == 2 ? parts[1] : "";
        if (parts[0].equals("cyton")) {
            return CytonSource.create(config, argument);
        }
        return switch (source) {
            case "sim" -> emulated(config, SimSource.generator(config));
            default ->
                throw new InputException("there is no source \"" + source
                        + "\"; use pieeg8, pieeg16, ads1299, cyton:PORT, sim or replay:FILE");
        };
    }

    /** The real driver on the emulated board that the sim settings describe, with this on its electrodes. */
    public static FrontEnd emulated(Config config, InputSignal signal) {
        return SimSource.create(config, signal);
    }
}
