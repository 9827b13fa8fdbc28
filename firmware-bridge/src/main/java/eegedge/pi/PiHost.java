package eegedge.pi;

import eegedge.error.DeviceException;
import eegedge.pi.internal.Header;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says why this computer cannot drive a board, before any native library gets to fail less clearly. */
final class PiHost {
    private static final String ENABLE_SPI = "add dtparam=spi=on to /boot/firmware/config.txt and reboot";

    private PiHost() {}

    static void require(Path spiDevice, String architecture) {
        boolean present = Files.exists(spiDevice);
        if (architecture.equals("arm")) {
            throw new DeviceException(
                    "this Java is 32-bit, where Pi4J's edge times overflow; install the 64-bit Raspberry Pi OS");
        }
        if (!architecture.equals("aarch64")) {
            throw new DeviceException((present ? "" : "there is no SPI device " + spiDevice + ", and ")
                    + "this computer is " + architecture + ", not a 64-bit Raspberry Pi; use --source sim here, or on"
                    + " a Pi " + ENABLE_SPI);
        }
        if (!present) {
            throw new DeviceException("there is no SPI device " + spiDevice + "; " + ENABLE_SPI);
        }
        if (!Files.isReadable(spiDevice) || !Files.isWritable(spiDevice)) {
            throw new DeviceException("this user may not use " + spiDevice + "; " + Header.joinGroup("spi"));
        }
    }
}
