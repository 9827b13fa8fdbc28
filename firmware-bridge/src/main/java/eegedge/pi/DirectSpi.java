package eegedge.pi;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import eegedge.error.DeviceException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Transfers that go straight to the kernel from buffers made once. Pi4J's take longer and make garbage, which matters at
 * the highest sample rates.
 */
final class DirectSpi implements SpiPath {
    static final int LONGEST_TRANSFER = 512;

    // From linux/spi/spidev.h.
    private static final long SPI_IOC_MESSAGE_1 = 0x40206B00L;
    private static final long SPI_IOC_WR_MODE = 0x40016B01L;
    private static final int TRANSFER_STRUCT_BYTES = 32;
    private static final int TX_BUF = 0;
    private static final int RX_BUF = 8;
    private static final int LEN = 16;
    private static final int SPEED_HZ = 20;
    private static final int DELAY_USECS = 24;
    private static final int BITS_PER_WORD = 26;
    private static final byte SPI_MODE_1 = 1;

    private static final int O_RDWR_CLOEXEC = 0x80002;
    /** The chip needs 4 of its clock cycles between the last bit and the rise of chip select. */
    private static final short SELECT_HOLD_MICROS = 3;

    private final PiWiring wiring;
    private final ByteBuffer data = ByteBuffer.allocateDirect(LONGEST_TRANSFER);
    private final ByteBuffer message =
            ByteBuffer.allocateDirect(TRANSFER_STRUCT_BYTES).order(ByteOrder.nativeOrder());
    private final long messageAddress = address(message);
    private final int descriptor;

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

    DirectSpi(PiWiring wiring) {
        this.wiring = wiring;
        message.putLong(TX_BUF, address(data)).putLong(RX_BUF, address(data));
        message.putShort(DELAY_USECS, SELECT_HOLD_MICROS).put(BITS_PER_WORD, (byte) Byte.SIZE);
        descriptor = LibC.open(wiring.spiDevice().toString(), O_RDWR_CLOEXEC);
        if (descriptor < 0) {
            throw failure("open");
        }
        data.put(0, SPI_MODE_1);
        if (LibC.ioctl(descriptor, SPI_IOC_WR_MODE, address(data)) < 0) {
            DeviceException failure = failure("set up");
            close();
            throw failure;
        }
    }

    @Override
    public void transfer(byte[] bytes, int length, int hz) {
        data.put(0, bytes, 0, length);
        message.putInt(LEN, length).putInt(SPEED_HZ, hz);
        if (LibC.ioctl(descriptor, SPI_IOC_MESSAGE_1, messageAddress) != length) {
            throw failure("transfer on");
        }
        data.get(0, bytes, 0, length);
    }

    @Override
    public void close() {
        LibC.close(descriptor);
    }

    private DeviceException failure(String action) {
        return wiring.spiFailure(action, LibC.strerror(Native.getLastError()));
    }

    private static long address(ByteBuffer buffer) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
    }
}
