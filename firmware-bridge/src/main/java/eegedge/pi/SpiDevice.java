package eegedge.pi;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import eegedge.error.DeviceException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A spidev node in mode 1. Pi4J sets it up. Transfers go straight to the kernel from buffers made once, because Pi4J
 * allocates 3.5 kB for each, and the collections that follow would lose samples.
 */
final class SpiDevice {
    // From linux/spi/spidev.h.
    private static final long SPI_IOC_MESSAGE_1 = 0x40206B00L;
    private static final long SPI_IOC_WR_MODE = 0x40016B01L;
    private static final int TRANSFER_STRUCT_BYTES = 32;
    private static final int TX_BUF = 0;
    private static final int RX_BUF = 8;
    private static final int LEN = 16;
    private static final int DELAY_USECS = 24;
    private static final byte SPI_MODE_1 = 1;

    private static final int O_RDWR_CLOEXEC = 0x80002;
    private static final int LONGEST_TRANSFER = 512;
    /** The chip needs 4 of its clock cycles between the last bit and the rise of chip select. */
    private static final short SELECT_HOLD_MICROS = 3;

    private final PiWiring wiring;
    private final ByteBuffer data = ByteBuffer.allocateDirect(LONGEST_TRANSFER);
    private final ByteBuffer message =
            ByteBuffer.allocateDirect(TRANSFER_STRUCT_BYTES).order(ByteOrder.nativeOrder());
    private final long messageAddress = address(message);
    private final int descriptor;
    private @Nullable Spi setUp;

    /** JNA's direct mapping calls with primitives allocate nothing. */
    private static final class LibC {
        static {
            Native.register(LibC.class, Platform.C_LIBRARY_NAME);
        }

        static native int open(String path, int flags);

        static native int ioctl(int descriptor, long request, long address);

        static native int close(int descriptor);

        static native String strerror(int errno);
    }

    SpiDevice(PiWiring wiring, int hz) {
        this.wiring = wiring;
        message.putLong(TX_BUF, address(data)).putLong(RX_BUF, address(data));
        message.putShort(DELAY_USECS, SELECT_HOLD_MICROS);
        descriptor = LibC.open(wiring.spiDevice().toString(), O_RDWR_CLOEXEC);
        if (descriptor < 0) {
            throw failure("open", LibC.strerror(Native.getLastError()));
        }
        try {
            // Pi4J only adds mode bits, so those that another program left are cleared first.
            data.put(0, SPI_MODE_1);
            if (LibC.ioctl(descriptor, SPI_IOC_WR_MODE, address(data)) < 0) {
                throw new IllegalStateException(LibC.strerror(Native.getLastError()));
            }
            // Made without a Pi4J context, which would add threads and a shutdown hook that races ours.
            Spi spi = new LinuxFsSpi(
                    new LinuxFsSpiProviderImpl(),
                    Spi.newConfigBuilder(null)
                            .bus(wiring.spiBus())
                            .chipSelect(SpiChipSelect.getByNumber(wiring.spiChipSelect()))
                            .mode(SpiMode.MODE_1)
                            .baud(hz)
                            .build());
            spi.open();
            setUp = spi;
        } catch (RuntimeException e) {
            close();
            throw failure("set up", e.getMessage());
        }
    }

    void transfer(byte[] bytes, int length) {
        data.put(0, bytes, 0, length);
        message.putInt(LEN, length);
        if (LibC.ioctl(descriptor, SPI_IOC_MESSAGE_1, messageAddress) != length) {
            throw failure("transfer on", LibC.strerror(Native.getLastError()));
        }
        data.get(0, bytes, 0, length);
    }

    void close() {
        if (setUp != null) {
            setUp.close();
        }
        LibC.close(descriptor);
    }

    private DeviceException failure(String action, @Nullable String reason) {
        return new DeviceException("cannot " + action + " " + wiring.spiDevice() + " (" + reason
                + "); check that SPI is on in /boot/firmware/config.txt, and that no overlay takes its pins");
    }

    private static long address(ByteBuffer buffer) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
    }
}
