package eegedge.pi;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;
import java.util.HashMap;
import java.util.Map;

/** Transfers through Pi4J. Its Spi has one speed, so there is one for each speed that is asked for. */
final class Pi4jSpi implements SpiPath {
    private final PiWiring wiring;
    private final Map<Integer, Spi> byHz = new HashMap<>();
    private final byte[] padded = new byte[DirectSpi.LONGEST_TRANSFER + 1];

    Pi4jSpi(PiWiring wiring, int hz) {
        this.wiring = wiring;
        // Pi4J only adds mode bits, so those that another program left are cleared first.
        new DirectSpi(wiring).close();
        byHz.put(hz, open(hz));
    }

    /** Made without a Pi4J context, which would add threads and a shutdown hook that races ours. */
    private Spi open(int hz) {
        try {
            Spi spi = new LinuxFsSpi(
                    new LinuxFsSpiProviderImpl(),
                    Spi.newConfigBuilder(null)
                            .bus(wiring.spiBus())
                            .chipSelect(SpiChipSelect.getByNumber(wiring.spiChipSelect()))
                            .mode(SpiMode.MODE_1)
                            .baud(hz)
                            .build());
            spi.open();
            return spi;
        } catch (RuntimeException e) {
            throw wiring.spiFailure("set up", String.valueOf(e.getMessage()));
        }
    }

    /** Pi4J cannot hold chip select after the last bit. One more byte, of zeros that the chip ignores, does that. */
    @Override
    public void transfer(byte[] bytes, int length, int hz) {
        System.arraycopy(bytes, 0, padded, 0, length);
        padded[length] = 0;
        if (byHz.computeIfAbsent(hz, this::open).transfer(padded, 0, padded, 0, length + 1) != length + 1) {
            throw wiring.spiFailure("transfer on", "the kernel refused");
        }
        System.arraycopy(padded, 0, bytes, 0, length);
    }

    @Override
    public void close() {
        byHz.values().forEach(Spi::close);
    }
}
