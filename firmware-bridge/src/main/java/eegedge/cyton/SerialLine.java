package eegedge.cyton;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** An open serial port, 8N1 with no flow control. Failures are {@link DeviceException}s. */
public final class SerialLine implements AutoCloseable {
    private static final int READ_TIMEOUT_MILLIS = 100;
    private static final int EAGAIN = 11;
    private static final int EBUSY = 16;
    private static final long EXIT_WAIT_NANOS = 1_000_000_000;
    private static final long EXIT_POLL_NANOS = 20_000_000;

    private static final Set<SerialLine> OPEN = ConcurrentHashMap.newKeySet();
    private static boolean hookAdded;

    private final String path;
    private final SerialPort port;
    private final byte[] farewell;

    private SerialLine(String path, SerialPort port, String farewell) {
        this.path = path;
        this.port = port;
        this.farewell = farewell.getBytes(US_ASCII);
    }

    /**
     * Opens a port, following a symbolic link afresh each time.
     *
     * @param device what should be plugged in there, for messages
     * @param farewell sent if the program is told to exit while the port is open
     */
    public static SerialLine open(String path, int baud, String device, String farewell) {
        Path node = Path.of(path).toAbsolutePath();
        if (!Files.exists(node)) {
            throw new DeviceException(
                    path + " does not exist; plug in " + device + ", and look for its name in /dev/serial/by-id");
        }
        if (Files.isRegularFile(node) || Files.isDirectory(node)) {
            throw new DeviceException(path + " is not a serial port; look for " + device + " in /dev/serial/by-id");
        }
        if (!Files.isReadable(node) || !Files.isWritable(node)) {
            throw new DeviceException(
                    "no permission to use " + path + "; add this user to the dialout group and log in again");
        }
        SerialPort port;
        try {
            addExitHook();
            port = SerialPort.getCommPort(node.toString());
        } catch (SerialPortInvalidPortException e) {
            throw new DeviceException(path + " is not a serial port; look for " + device + " in /dev/serial/by-id", e);
        } catch (LinkageError e) {
            throw new DeviceException(
                    "the serial library could not be loaded; point java.io.tmpdir at a folder that is writable and"
                            + " not mounted noexec",
                    e);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
        if (!port.openPort(0)) {
            int errno = port.getLastErrorCode();
            throw new DeviceException(
                    errno == EAGAIN || errno == EBUSY
                            ? path + " is in use; stop the eeg-edge service or the other program that has it open"
                            : path + " cannot be opened (errno " + errno + "); check that it is " + device
                                    + ", and plug it in again");
        }
        SerialLine line = new SerialLine(path, port, farewell);
        OPEN.add(line);
        return line;
    }

    /** Waits up to 100 ms for bytes and gives their number, which may be 0. It allocates nothing. */
    public int read(byte[] buffer) {
        int count = port.readBytes(buffer, buffer.length);
        if (count < 0) {
            throw unplugged();
        }
        return count;
    }

    public void write(String text) {
        write(text.getBytes(US_ASCII));
    }

    public void write(byte[] bytes) {
        if (port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw unplugged();
        }
    }

    /** Unlike opening the port again, this leaves the modem lines alone, which reset some boards. */
    public void setBaud(int baud) {
        port.setBaudRate(baud);
    }

    /** Forgets what has arrived and not been read. */
    public void discardInput() {
        port.flushIOBuffers();
    }

    @Override
    public void close() {
        port.closePort();
        OPEN.remove(this);
    }

    private DeviceException unplugged() {
        return new DeviceException(path + " was unplugged or went out of range; connect it again");
    }

    /** jSerialComm closes every port in its own JVM hook. Only a hook given to it runs before that. */
    private static synchronized void addExitHook() {
        if (!hookAdded) {
            SerialPort.addShutdownHook(new Thread(SerialLine::beforeExit, "serial-exit"));
            hookAdded = true;
        }
    }

    private static void beforeExit() {
        for (SerialLine line : OPEN) {
            line.port.writeBytes(line.farewell, line.farewell.length);
        }
        // Time for the farewell to get through, and for each owner to close its line in order.
        for (long waited = 0; waited < EXIT_WAIT_NANOS && !OPEN.isEmpty(); waited += EXIT_POLL_NANOS) {
            MonotonicClock.SYSTEM.sleepNanos(EXIT_POLL_NANOS);
        }
    }
}
