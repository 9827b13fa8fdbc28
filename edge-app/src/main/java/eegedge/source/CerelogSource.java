package eegedge.source;

import eegedge.cerelog.internal.CerelogFrontEnd;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;

/** Builds the front end of cerelog:PORT. */
final class CerelogSource {
    private CerelogSource() {}

    static FrontEnd create(Config config, String port) {
        if (port.isBlank()) {
            throw new InputException("the source cerelog needs a port, as in cerelog:/dev/ttyUSB0");
        }
        if (config.get(Ads1299Keys.RATE) != CerelogFrontEnd.RATE_HZ
                || config.get(Ads1299Keys.GAIN).stream().anyMatch(gain -> gain != CerelogFrontEnd.GAIN)) {
            throw new InputException("an ESP-EEG's firmware fixes 250 samples a second and a gain of 24; leave out"
                    + " ads1299.rate_hz and ads1299.gain");
        }
        return new CerelogFrontEnd(port, config.get(Ads1299Keys.INPUTS), config.get(SourceKeys.CHANNEL_NAMES));
    }
}
