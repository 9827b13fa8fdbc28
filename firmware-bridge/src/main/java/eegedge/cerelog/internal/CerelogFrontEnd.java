package eegedge.cerelog.internal;

import eegedge.cyton.SerialLine;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.ChannelLists;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Cerelog ESP-EEG with its stock firmware, which fixes every setting of the chip and streams from power-up.
 *
 * <p>It starts at a baud rate too low for its samples, and one request raises that. The firmware only ever looks at the
 * first 24 bytes that reach it, so nothing is sent before the board has been heard at the rate in use.
 */
public final class CerelogFrontEnd implements FrontEnd {
    public static final int RATE_HZ = 250;
    public static final int GAIN = 24;

    private static final int BOOT_BAUD = 9600;
    private static final int BAUD = 115_200;
    /** AA BB, type 2, a time that the firmware does not use, setting 1 (baud) to 4 (115200), their sum, CC DD. */
    private static final byte[] BAUD_REQUEST = HexFormat.of().parseHex("aabb0200000000010407ccdd");
    /** The request takes 12.5 ms to leave, and the board changes its rate 100 ms after that. */
    private static final Duration REQUEST_TIME = Duration.ofMillis(50);

    private static final Duration LISTENING_TIME = Duration.ofMillis(400);
    /** Opening the port can reset the board, which then takes 4 s to start. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final String port;
    private final StreamFormat format;
    private final StreamDecoder decoder;
    private final byte[] chunk = new byte[4096];
    private @Nullable SerialLine line;

    /** The inputs are counted from 1. No inputs means all, and no names means ch1, ch2 and so on. */
    public CerelogFrontEnd(String port, List<Integer> inputs, List<String> names) {
        List<Integer> all =
                IntStream.rangeClosed(1, PacketScanner.CHANNELS).boxed().toList();
        if (!all.containsAll(inputs) || Set.copyOf(inputs).size() < inputs.size()) {
            throw new InputException(
                    "ads1299.inputs is " + inputs + "; list each of an ESP-EEG's inputs, 1 to 8, at most once");
        }
        List<Integer> chosen = inputs.isEmpty() ? all : inputs;
        List<String> numbered = chosen.stream().map(number -> "ch" + number).toList();
        this.port = port;
        format = new StreamFormat("cerelog", RATE_HZ, ChannelLists.ads1299(numbered, names, List.of(GAIN)));
        decoder = new StreamDecoder(chosen);
    }

    /** What {@link #open} gives. It does not touch the port. */
    public StreamFormat format() {
        return format;
    }

    @Override
    public StreamFormat open() {
        close();
        line = SerialLine.open(port, BAUD, "the ESP-EEG", "");
        try {
            reachFullSpeed(line);
            return format;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void reachFullSpeed(SerialLine serial) {
        boolean asked = false;
        long startNanos = clock().nanos();
        while (!hearsPacketAt(serial, BAUD)) {
            if (hasPassed(PATIENCE, startNanos)) {
                throw new DeviceException(
                        asked
                                ? "the ESP-EEG on " + port + " stays at 9600 baud; restart it, and keep other programs"
                                        + " such as ModemManager from writing to its port"
                                : "no ESP-EEG is heard on " + port + "; check that it is that board's port, and restart"
                                        + " it with its stock 8-channel firmware");
            }
            if (hearsPacketAt(serial, BOOT_BAUD)) {
                serial.write(BAUD_REQUEST);
                clock().sleepNanos(REQUEST_TIME.toNanos());
                asked = true;
            }
        }
    }

    private boolean hearsPacketAt(SerialLine serial, int baud) {
        serial.setBaud(baud);
        serial.discardInput();
        PacketScanner scanner = new PacketScanner();
        for (long startNanos = clock().nanos(); !hasPassed(LISTENING_TIME, startNanos); ) {
            int count = serial.read(chunk);
            for (int at = 0; at < count; at++) {
                if (scanner.add(chunk[at])) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasPassed(Duration time, long sinceNanos) {
        return clock().nanos() - sinceNanos > time.toNanos()
                || Thread.currentThread().isInterrupted();
    }

    @Override
    public boolean switchesInputs() {
        return false;
    }

    @Override
    public void start(InputMode mode) {
        if (mode != InputMode.ELECTRODES) {
            throw new InputException("an ESP-EEG's firmware has no test current or test signal; judge the electrodes by"
                    + " their signal");
        }
        Objects.requireNonNull(line, "not open").discardInput();
        decoder.restart();
    }

    @Override
    public int read(SampleSink sink) {
        int count = Objects.requireNonNull(line, "not open").read(chunk);
        return decoder.decode(chunk, count, clock().nanos(), sink);
    }

    /** The firmware has no command to stop, so the board streams on. */
    @Override
    public void close() {
        if (line != null) {
            line.close();
            line = null;
        }
    }

    @Override
    public Map<String, Long> counters() {
        return decoder.counters();
    }
}
