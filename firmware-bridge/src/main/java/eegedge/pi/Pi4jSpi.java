package eegedge.pi;

import com.pi4j.library.linuxfs.LinuxFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.slf4j.LoggerFactory;

/**
 * Transfers through Pi4J's binding of Linux device files, from buffers that are made once. Pi4J's Spi is passed over: it
 * cannot hold chip select, and allocates for each transfer, so the reading thread would wait on the collector's locks.
 */
final class Pi4jSpi {
    private static final int LONGEST_TRANSFER = 512;

    // From linux/spi/spidev.h.
    private static final long SPI_IOC_MESSAGE_1 = 0x40206B00L;
    private static final long SPI_IOC_WR_MODE = 0x40016B01L;
    private static final int TX_BUF = 0;
    private static final int RX_BUF = 8;
    private static final int LEN = 16;
    private static final int SPEED_HZ = 20;
    private static final int DELAY_USECS = 24;
    private static final int BITS_PER_WORD = 26;
    private static final int STRUCT_BYTES = 32;
    private static final byte SPI_MODE_1 = 1;

    /** The chip needs 4 of its clock cycles between the last bit and the rise of chip select. */
    private static final short SELECT_HOLD_MICROS = 3;

    private final PiWiring wiring;
    private final LinuxFile device;
    /** The kernel's description of a transfer, and then its bytes. */
    private final ByteBuffer message = direct(STRUCT_BYTES + LONGEST_TRANSFER);
    /** Pairs of places in the message. Pi4J writes the address of the second at the first. */
    private final IntBuffer pointers = direct(4 * Integer.BYTES).asIntBuffer();

    Pi4jSpi(PiWiring wiring) {
        this.wiring = wiring;
        try {
            device = new LinuxFile(wiring.spiDevice().toString(), "rw");
        } catch (IOException e) {
            throw wiring.spiFailure("open", String.valueOf(e.getMessage()));
        }
        try {
            device.ioctl(SPI_IOC_WR_MODE, message.put(0, SPI_MODE_1), pointers.limit(0));
        } catch (IOException e) {
            close();
            throw wiring.spiFailure("set up", String.valueOf(e.getMessage()));
        }
        pointers.clear().put(new int[] {TX_BUF, STRUCT_BYTES, RX_BUF, STRUCT_BYTES});
        message.putShort(DELAY_USECS, SELECT_HOLD_MICROS).put(BITS_PER_WORD, (byte) Byte.SIZE);
    }

    /** Sends so many bytes, and replaces them by those that came. */
    void transfer(byte[] bytes, int length, int hz) {
        message.put(STRUCT_BYTES, bytes, 0, length).putInt(LEN, length).putInt(SPEED_HZ, hz);
        try {
            device.ioctl(SPI_IOC_MESSAGE_1, message, pointers.rewind());
        } catch (IOException e) {
            throw wiring.spiFailure("transfer on", String.valueOf(e.getMessage()));
        }
        message.get(STRUCT_BYTES, bytes, 0, length);
    }

    void close() {
        try {
            device.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(Pi4jSpi.class).warn("{} did not close: {}", wiring.spiDevice(), e.getMessage());
        }
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }
}
