package eegedge.source;

import eegedge.ads1299.Ads1299FrontEnd;
import eegedge.ads1299.Ads1299Settings;
import eegedge.config.Config;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.MonotonicClock;
import eegedge.pi.PiBus;
import eegedge.pi.PiWiring;
import java.util.Arrays;

/** Builds the driver on a Raspberry Pi's header. */
final class PiSource {
    private PiSource() {}

    static FrontEnd piEeg8(Config config) {
        return create(Ads1299Keys.settings(config, "pieeg8", true), PiWiring.PIEEG_FIRST);
    }

    static FrontEnd piEeg16(Config config) {
        return create(Ads1299Keys.settings(config, "pieeg16", true), PiWiring.PIEEG_FIRST, PiWiring.PIEEG_SECOND);
    }

    static FrontEnd bareBoard(Config config) {
        String[] numbers =
                config.get(Ads1299Keys.SPI_DEVICE).replace("/dev/spidev", "").split("\\.", -1);
        PiWiring wiring = new PiWiring(
                Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), config.get(Ads1299Keys.DRDY_PIN), null);
        return create(Ads1299Keys.settings(config, "ads1299", false), wiring);
    }

    private static FrontEnd create(Ads1299Settings settings, PiWiring... chips) {
        return new Ads1299FrontEnd(
                settings,
                Arrays.stream(chips)
                        .map(wiring -> new PiBus(wiring, settings.spiHz()))
                        .toList(),
                MonotonicClock.SYSTEM);
    }
}
