package eegedge.source;

import eegedge.ads1299.Ads1299FrontEnd;
import eegedge.ads1299.Ads1299Settings;
import eegedge.config.Config;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.MonotonicClock;
import eegedge.pi.PiBus;
import eegedge.pi.PiWiring;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Builds the driver on a Raspberry Pi's header. */
final class PiSource {
    private PiSource() {}

    /** The board may be a PiEEG-16, whose second chip would answer too if its chip select were left low. */
    static FrontEnd piEeg8(Config config) {
        List<Integer> idle = List.of(Objects.requireNonNull(PiWiring.PIEEG_SECOND.selectPin()));
        return create(config, "pieeg8", idle, PiWiring.PIEEG_FIRST);
    }

    static FrontEnd piEeg16(Config config) {
        return create(config, "pieeg16", List.of(), PiWiring.PIEEG_FIRST, PiWiring.PIEEG_SECOND);
    }

    static FrontEnd bareBoard(Config config) {
        String[] numbers =
                config.get(Ads1299Keys.SPI_DEVICE).replace("/dev/spidev", "").split("\\.", -1);
        PiWiring wiring = new PiWiring(
                Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), config.get(Ads1299Keys.DRDY_PIN), null);
        return create(config, "ads1299", List.of(), wiring);
    }

    private static FrontEnd create(Config config, String board, List<Integer> idleSelectPins, PiWiring... chips) {
        Ads1299Settings settings = Ads1299Keys.settings(config, board, board.startsWith("pieeg"));
        boolean direct = config.get(Ads1299Keys.SPI_PATH).equals("direct");
        return new Ads1299FrontEnd(
                settings,
                Arrays.stream(chips)
                        .map(wiring -> new PiBus(wiring, settings.spiHz(), direct, idleSelectPins))
                        .toList(),
                MonotonicClock.SYSTEM);
    }
}
