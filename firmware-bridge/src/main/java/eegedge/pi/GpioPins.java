package eegedge.pi;

import com.pi4j.library.gpiod.internal.GpioChip;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import eegedge.ads1299.ChipBus;
import eegedge.error.DeviceException;
import eegedge.pi.internal.Header;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A chip's DRDY and chip select, on Pi4J's own libgpiod binding, which finds the header's GPIO chip by its label.
 * Pi4J's DigitalInput is passed over: it debounces DRDY away, drops the kernel's timestamps, allocates for each edge,
 * and can die as it starts. This binding is internal to Pi4J, so the version is pinned.
 */
final class GpioPins {
    private static final Logger LOG = LoggerFactory.getLogger(GpioPins.class);
    /** A signal ends a wait with an error, which Pi4J does not tell from a real one. */
    private static final int FAILED_WAITS_LIMIT = 3;

    private static final long CLOCK_MISMATCH_NANOS = 1_000_000_000;

    private final GpioDContext context = Header.open();
    private final GpioLine drdy;
    private final @Nullable GpioLine select;
    private final GpioLineEvent event;
    private int failedWaits;
    private boolean announced;

    GpioPins(PiWiring wiring) {
        drdy = Header.claim(context, wiring.drdyPin(), line -> line.requestFallingEdgeEvents(Header.CONSUMER));
        select = wiring.selectPin() == null
                ? null
                : Header.claim(context, wiring.selectPin(), line -> line.requestOutput(Header.CONSUMER, 1));
        event = context.openLineEvent();
    }

    /** The pin stays an input, so whatever else is wired to it comes to no harm. One that is taken is left alone. */
    void pullUp(int pin) {
        try {
            context.getOrOpenLine(pin).requestInputFlags(Header.CONSUMER, LineRequestFlag.BIAS_PULL_UP.getVal());
        } catch (GpioDException e) {
            LOG.warn(
                    "BCM {} is taken. If this board is a PiEEG-16, free it, or its second chip may spoil the data",
                    pin);
        }
    }

    long nextEdge(long timeoutNanos) {
        if (!announced) {
            // Not before, so that a board that fails to open gets its one line of error and no other.
            announced = true;
            LOG.info("DRDY is BCM {} on {}", drdy.getOriginalOffset(), chosenChip());
        }
        long nanos;
        try {
            nanos = drdy.eventWait(timeoutNanos) ? drdy.eventRead(event).getTimeNs() : ChipBus.NO_EDGE;
        } catch (GpioDException e) {
            if (++failedWaits < FAILED_WAITS_LIMIT) {
                return ChipBus.NO_EDGE;
            }
            throw Header.failure(e);
        }
        failedWaits = 0;
        if (nanos > System.nanoTime() + CLOCK_MISMATCH_NANOS) {
            throw new DeviceException("the kernel dates GPIO edges by the wall clock; update to Linux 5.7 or later");
        }
        return nanos;
    }

    /** Pi4J has no getter for it. */
    private String chosenChip() {
        try {
            Field field = GpioDContext.class.getDeclaredField("gpioChip");
            field.setAccessible(true);
            GpioChip chip = (GpioChip) field.get(context);
            return chip.getName() + " (" + chip.getLabel() + ")";
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this is not the pinned version of Pi4J", e);
        }
    }

    /** Does nothing where the kernel drives chip select. */
    void setSelected(boolean selected) {
        if (select != null) {
            try {
                select.setValue(selected ? 0 : 1);
            } catch (GpioDException e) {
                throw Header.failure(e);
            }
        }
    }

    void close() {
        context.close();
    }
}
