package eegedge.sim.cyton;

import static java.nio.charset.StandardCharsets.US_ASCII;

import eegedge.testing.Await;
import eegedge.testing.Peers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** A Cyton and its dongle on a pseudo-terminal. Set its fields, then plug it in. Like the board, it outlives a plug. */
public final class EmulatedCyton implements AutoCloseable {
    private static final int[] GAINS = {1, 2, 4, 6, 8, 12, 24};
    private static final char POWERED_DOWN = '-';
    private static final String CHANNELS = "12345678QWERTYUI";

    /** What the electrodes see at the chip's 250 Hz. */
    public interface Signal {
        double microvolts(int channel, long sample);
    }

    /** What the radio makes of a packet. */
    public interface Radio {
        byte[] carry(long index, byte[] packet);
    }

    public volatile Signal signal = (channel, sample) -> 1000.0 * channel + sample % 100;
    public volatile Radio radio = (index, packet) -> packet;
    public volatile boolean daisyFitted;
    public volatile boolean switchedOn = true;
    public volatile int firmwareVersion = 3;
    public volatile boolean refusesSettings;
    /** Added to the channel that a reply names, as if the radio had changed the command. */
    public volatile int channelSlip;

    public volatile boolean streaming;
    public volatile double speed = 20;
    public volatile long packetsPerRun = Long.MAX_VALUE;
    /** The radio loses this many stop commands. */
    public final AtomicInteger stopsToMiss = new AtomicInteger();

    public final double[] electrodeOhms = new double[16];
    /** Every command received, and those that the board would have misread or not acknowledged. */
    public final List<String> commands = new CopyOnWriteArrayList<>();

    public final List<String> mistakes = new CopyOnWriteArrayList<>();

    private final Path port;
    private final int[] gain = new int[16];
    private final char[] input = new char[16];
    private final boolean[] current = new boolean[16];
    private final StringBuilder command = new StringBuilder();
    private boolean daisyInUse;
    private boolean squareWaveOn;
    private long index;
    private long runStartNanos = System.nanoTime();
    private Process socat;
    private Thread firmware;

    public EmulatedCyton(Path folder) {
        port = folder.resolve("ttyCyton");
        restoreDefaults();
    }

    public String port() {
        return port.toString();
    }

    public EmulatedCyton plugIn() throws Exception {
        socat = new ProcessBuilder(Peers.program("socat").toString(), "PTY,raw,echo=0,link=" + port, "STDIO")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Await.until("the pseudo-terminal is ready", () -> Peers.isRawTerminal(port));
        Process link = socat;
        firmware = new Thread(() -> run(link), "emulated-cyton");
        firmware.start();
        return this;
    }

    public void unplug() throws Exception {
        socat.toHandle().destroyForcibly();
        socat.waitFor();
        firmware.join();
        Files.deleteIfExists(port);
    }

    @Override
    public void close() throws Exception {
        if (socat != null) {
            unplug();
        }
    }

    public synchronized boolean currentFlows() {
        return Arrays.toString(current).contains("true");
    }

    private void run(Process link) {
        try (InputStream in = link.getInputStream();
                OutputStream out = link.getOutputStream()) {
            while (link.isAlive()) {
                while (in.available() > 0) {
                    out.write(receive((char) in.read()).getBytes(US_ASCII));
                }
                double due = Math.min((double) packetsPerRun, (System.nanoTime() - runStartNanos) * speed / 4e6);
                for (int burst = 0; burst < 64 && streaming && index < due; burst++, index++) {
                    out.write(radio.carry(index, CytonPackets.packet(index, codes())));
                }
                out.flush();
                LockSupport.parkNanos(1_000_000);
            }
        } catch (IOException unplugged) {
            // The dongle is gone; the board keeps its state.
        }
    }

    private synchronized String receive(char character) {
        if (!switchedOn) {
            return "Failure: Communications timeout - Device failed to poll Host$$$";
        }
        command.append(character);
        if (command.length() < (command.charAt(0) == 'x' ? 9 : command.charAt(0) == 'z' ? 5 : 1)) {
            return "";
        }
        String whole = command.toString();
        command.setLength(0);
        commands.add(whole);
        if (streaming && !whole.equals("s")) {
            mistakes.add(whole + " while streaming");
        }
        return obey(whole);
    }

    private String obey(String whole) {
        switch (whole.charAt(0)) {
            case 's' -> streaming = stopsToMiss.getAndDecrement() > 0 && streaming;
            case 'b' -> {
                index = 0;
                runStartNanos = System.nanoTime();
                streaming = true;
            }
            case 'v' -> {
                restoreDefaults();
                daisyInUse = daisyFitted;
                squareWaveOn = false;
                return "OpenBCI V3 8-16 channel\nOn Board ADS1299 Device ID: 0x3E\n"
                        + (daisyInUse ? "On Daisy ADS1299 Device ID: 0x3E\n" : "")
                        + "LIS3DH Device ID: 0x33\n"
                        + List.of("", "Firmware: v2.0.1\n", "Firmware: v3.1.2\n")
                                .get(firmwareVersion - 1) + "$$$";
            }
            case 'd' -> {
                restoreDefaults();
                return "updating channel settings to default$$$";
            }
            case 'c' -> {
                daisyInUse = false;
                return "daisy removed$$$";
            }
            case '-' -> {
                squareWaveOn = true;
                Arrays.fill(input, '5');
                return firmwareVersion < 3 ? "" : "Success: Configured internal test signal.$$$";
            }
            default -> {
                return setChannel(whole);
            }
        }
        return "";
    }

    private String setChannel(String whole) {
        if (!whole.matches("x[1-8QWERTYUI](0[0-6][015]110|161000)X|z[1-8QWERTYUI]0[01]Z")) {
            mistakes.add("unknown command " + whole);
            return "";
        }
        if (refusesSettings) {
            return (firmwareVersion == 2 ? "Channel setting failure" : "Failure") + ": too few chars$$$";
        }
        int channel = CHANNELS.indexOf(whole.charAt(1));
        if (whole.charAt(0) == 'x') {
            gain[channel] = GAINS[whole.charAt(3) - '0'];
            input[channel] = whole.charAt(2) == '1' ? POWERED_DOWN : whole.charAt(4);
        } else {
            current[channel] = whole.charAt(3) == '1';
        }
        String done = (whole.charAt(0) == 'x' ? "Channel" : "Lead off") + " set for " + (channel + 1 + channelSlip);
        return List.of("", done + "\r\n$$$", "Success: " + done + "$$$").get(firmwareVersion - 1);
    }

    private void restoreDefaults() {
        Arrays.fill(gain, 24);
        Arrays.fill(input, '0');
        Arrays.fill(current, false);
    }

    private synchronized int[] codes() {
        int[] codes = new int[8];
        int first = daisyInUse && index % 2 == 0 ? 8 : 0;
        for (int slot = 0; slot < 8; slot++) {
            int channel = first + slot;
            double now = microvolts(channel, index);
            double before = index == 0 ? 0 : microvolts(channel, index - 1);
            codes[slot] = CytonPackets.code(daisyInUse ? (now + before) / 2 : now, gain[channel]);
        }
        return codes;
    }

    private double microvolts(int channel, long sample) {
        if (input[channel] == POWERED_DOWN) {
            return 0;
        }
        if (input[channel] == '1') {
            return 20 + 0.2 * Math.sin(sample * (1.0 + channel));
        }
        if (input[channel] == '5') {
            return !squareWaveOn ? 0 : sample % 256 < 128 ? 1875 : -1875;
        }
        // The fundamental of 6 nA at 31.25 Hz, through the board's 2.2 kOhm and the chip's filter.
        double tone = 0.006 * (electrodeOhms[channel] + 2200) * 4 / Math.PI * 0.9253 * Math.sin(Math.PI * sample / 4);
        return signal.microvolts(channel, sample) + (current[channel] ? tone : 0);
    }
}
