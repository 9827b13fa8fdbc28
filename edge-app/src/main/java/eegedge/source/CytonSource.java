package eegedge.source;

import eegedge.config.Config;
import eegedge.cyton.CytonFrontEnd;
import eegedge.cyton.CytonSettings;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;

/** Builds the front end of cyton:PORT. */
public final class CytonSource {
    private CytonSource() {}

    public static FrontEnd create(Config config, String port) {
        if (port.isBlank()) {
            throw new InputException("the source cyton needs a port, as in cyton:/dev/ttyUSB0");
        }
        return new CytonFrontEnd(
                new CytonSettings(port, config.get(CytonKeys.USE_DAISY), count -> SourceKeys.channels(config, count)));
    }
}
