package eegedge.pi;

import eegedge.ads1299.ChipBus;
import eegedge.error.DeviceException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bus to a chip on a Raspberry Pi's header. Its edges are dated by the system's monotonic clock. */
public final class PiBus implements ChipBus {
    private final PiWiring wiring;
    private final int spiHz;
    private final List<Integer> idleSelectPins;
    private @Nullable GpioPins pins;
    private @Nullable Pi4jSpi spi;

    public PiBus(PiWiring wiring, int spiHz) {
        this(wiring, spiHz, List.of());
    }

    /** @deprecated every transfer is now as quick as a direct one was, so {@code direct} changes nothing */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings({"UnusedVariable", "InlineMeSuggester"})
    public PiBus(PiWiring wiring, int spiHz, boolean direct, List<Integer> idleSelectPins) {
        this(wiring, spiHz, idleSelectPins);
    }

    /** @param idleSelectPins the chip selects of chips that may be on the bus but are not used */
    public PiBus(PiWiring wiring, int spiHz, List<Integer> idleSelectPins) {
        this.idleSelectPins = List.copyOf(idleSelectPins);
        this.wiring = wiring;
        this.spiHz = spiHz;
    }

    @Override
    public void open() {
        PiHost.require(wiring.spiDevice(), System.getProperty("os.arch"));
        try {
            // The pins come first: only one program can hold them, so a second never disturbs a running chip.
            pins = new GpioPins(wiring);
            idleSelectPins.forEach(pins::pullUp);
            spi = new Pi4jSpi(wiring);
        } catch (LinkageError e) {
            throw new DeviceException(
                    "cannot load the native libraries of Pi4J; point java.io.tmpdir at a folder"
                            + " that is writable and not mounted noexec",
                    e);
        }
    }

    @Override
    public void transfer(byte[] bytes, int length) {
        transfer(bytes, length, spiHz);
    }

    @Override
    public void transfer(byte[] bytes, int length, int mostHz) {
        GpioPins claimed = Objects.requireNonNull(pins);
        claimed.setSelected(true);
        try {
            Objects.requireNonNull(spi).transfer(bytes, length, Math.min(spiHz, mostHz));
        } finally {
            claimed.setSelected(false);
        }
    }

    @Override
    public long nextEdge(long timeoutNanos) {
        return Objects.requireNonNull(pins).nextEdge(timeoutNanos);
    }

    @Override
    public void close() {
        if (spi != null) {
            spi.close();
            spi = null;
        }
        if (pins != null) {
            pins.close();
            pins = null;
        }
    }
}
