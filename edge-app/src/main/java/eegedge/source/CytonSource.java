package eegedge.source;

import eegedge.config.Config;
import eegedge.cyton.CytonFrontEnd;
import eegedge.cyton.CytonSettings;
import eegedge.error.InputException;
import eegedge.frontend.ChannelLists;
import eegedge.frontend.FrontEnd;

/** Builds the front end of cyton:PORT. */
public final class CytonSource {
    private static final int CHIP_RATE_HZ = 250;

    private CytonSource() {}

    public static FrontEnd create(Config config, String port) {
        if (port.isBlank()) {
            throw new InputException("the source cyton needs a port, as in cyton:/dev/ttyUSB0");
        }
        if (config.get(Ads1299Keys.RATE) != CHIP_RATE_HZ) {
            throw new InputException("a Cyton's radio carries only 250 packets a second; leave out ads1299.rate_hz");
        }
        return new CytonFrontEnd(new CytonSettings(
                port,
                config.get(CytonKeys.USE_DAISY),
                config.get(Ads1299Keys.INPUTS),
                inputs -> ChannelLists.ads1299(
                        inputs.stream().map(number -> "ch" + number).toList(),
                        config.get(SourceKeys.CHANNEL_NAMES),
                        config.get(Ads1299Keys.GAIN))));
    }
}
