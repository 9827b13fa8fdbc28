package eegedge.source;

import eegedge.config.Config;
import eegedge.cyton.CytonFrontEnd;
import eegedge.cyton.CytonSettings;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.FrontEnd;
import java.util.List;

/** Builds the front end of cyton:PORT. */
public final class CytonSource {
    /** OpenBCI's usual places for a Cyton's electrodes, then a Daisy's. */
    private static final List<String> MONTAGE =
            List.of("Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2", "F7", "F8", "F3", "F4", "T7", "T8", "P3", "P4");

    private CytonSource() {}

    public static FrontEnd create(Config config, String port) {
        if (port.isBlank()) {
            throw new InputException("the source cyton needs a port, as in cyton:/dev/ttyUSB0");
        }
        return new CytonFrontEnd(new CytonSettings(
                port,
                config.get(CytonKeys.USE_DAISY),
                count -> MONTAGE.subList(0, count).stream()
                        .map(name -> Channel.ads1299(name, 24))
                        .toList()));
    }
}
