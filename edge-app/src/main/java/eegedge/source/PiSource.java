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
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the driver on a Raspberry Pi's header. */
final class PiSource {
    /** By SPI bus, with both chip selects, as in the BCM2711's table of alternative functions. */
    private static final Map<Integer, List<Integer>> SPI_PINS = Map.of(
            0, List.of(7, 8, 9, 10, 11),
            1, List.of(16, 17, 18, 19, 20, 21),
            3, List.of(0, 1, 2, 3, 24),
            4, List.of(4, 5, 6, 7, 25),
            5, List.of(12, 13, 14, 15, 26),
            6, List.of(18, 19, 20, 21, 27));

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
        return create(config, "ads1299", List.of(), bareWiring(config));
    }

    private static PiWiring bareWiring(Config config) {
        String[] numbers =
                config.get(Ads1299Keys.SPI_DEVICE).replace("/dev/spidev", "").split("\\.", -1);
        return new PiWiring(
                Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), config.get(Ads1299Keys.DRDY_PIN), null);
    }

    /** By BCM number. A PiEEG-8 keeps the second chip's pins too, since the board may be a PiEEG-16. */
    static Set<Integer> pinsOf(String board, Config config) {
        if (board.startsWith("pieeg")) {
            PiWiring second = PiWiring.PIEEG_SECOND;
            return withBus(
                    0, PiWiring.PIEEG_FIRST.drdyPin(), second.drdyPin(), Objects.requireNonNull(second.selectPin()));
        }
        return board.startsWith("ads1299")
                ? withBus(bareWiring(config).spiBus(), config.get(Ads1299Keys.DRDY_PIN))
                : Set.of();
    }

    private static Set<Integer> withBus(int bus, Integer... others) {
        return Stream.concat(SPI_PINS.getOrDefault(bus, List.of()).stream(), Stream.of(others))
                .collect(Collectors.toSet());
    }

    private static FrontEnd create(Config config, String board, List<Integer> idleSelectPins, PiWiring... chips) {
        Ads1299Settings settings = Ads1299Keys.settings(config, board, board.startsWith("pieeg"));
        return new Ads1299FrontEnd(
                settings,
                Arrays.stream(chips)
                        .map(wiring -> new PiBus(wiring, settings.spiHz(), idleSelectPins))
                        .toList(),
                MonotonicClock.SYSTEM);
    }
}
