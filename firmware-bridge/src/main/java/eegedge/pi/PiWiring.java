package eegedge.pi;

import eegedge.error.DeviceException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a chip is on the header. Pins are BCM numbers.
 *
 * @param selectPin a pin to drive as chip select, where the chip is not on the SPI device's own
 */
public record PiWiring(
        int spiBus,
        int spiChipSelect,
        int drdyPin,
        @Nullable Integer selectPin) {
    /** Channels 1 to 8 of either PiEEG. */
    public static final PiWiring PIEEG_FIRST = new PiWiring(0, 0, 26, null);
    /** Channels 9 to 16 of a PiEEG-16. */
    public static final PiWiring PIEEG_SECOND = new PiWiring(0, 1, 13, 19);

    Path spiDevice() {
        return Path.of("/dev/spidev" + spiBus + "." + spiChipSelect);
    }

    DeviceException spiFailure(String action, String reason) {
        String cure = spiBus == 1 || spiBus == 2
                ? "before the Pi 5, SPI" + spiBus
                        + " lacks mode 1, which the ADS1299 needs, so wire the board to SPI0, or on a Pi 4 to SPI3, 4, 5 or 6"
                : "check that SPI is on in /boot/firmware/config.txt, and that no overlay takes its pins";
        return new DeviceException("cannot " + action + " " + spiDevice() + " (" + reason + "); " + cure);
    }
}
