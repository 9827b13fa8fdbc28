package eegedge.cyton;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The board's text commands. Any stray letter is a command, so nothing else is ever written. */
final class CommandLink {
    static final String STOP = "s";

    private static final String END_OF_REPLY = "$$$";
    private static final Pattern CHANNEL_SET = Pattern.compile("(?:Channel|Lead off) set for +(\\d{1,2})");
    private static final long REPLY_NANOS = 3_000_000_000L;
    private static final long STOP_RETRY_NANOS = 400_000_000;
    private static final int STOP_TRIES = 4;
    private static final long FIRST_FIRMWARE_CHARACTER_NANOS = 15_000_000;
    private static final int QUOTED_CHARACTERS = 60;

    private final SerialLine line;
    private final String port;
    private final byte[] chunk = new byte[1024];

    /** Firmware 1 needs time between characters, and acknowledges nothing. */
    private boolean firstFirmware;

    CommandLink(SerialLine line, String port) {
        this.line = line;
        this.port = port;
    }

    /** Stops the stream and discards what is on its way. The radio can lose the command, so it is repeated. */
    void stop() {
        for (int attempt = 0; attempt < STOP_TRIES; attempt++) {
            line.write(STOP);
            if (drain(STOP_RETRY_NANOS)) {
                return;
            }
        }
        throw new DeviceException("the device on " + port + " keeps sending when told to stop; check that it is a"
                + " Cyton's dongle, and switch the board off and on");
    }

    void startStream() {
        line.write("b");
    }

    /** Resets the board to its defaults and gives its banner. */
    String reset() {
        String banner = ask("v");
        if (!banner.isEmpty() && !banner.contains("ADS1299")) {
            // Sample bytes that were held up on the way can spell the end of a reply.
            stop();
            banner = ask("v");
        }
        if (banner.contains("Failure")) {
            throw boardSilent();
        }
        if (banner.isEmpty()) {
            throw new DeviceException("nothing answers on " + port + "; check that it is the Cyton's dongle, with"
                    + " its switch at GPIO 6, and that the board's switch is at PC");
        }
        if (!banner.contains("ADS1299")) {
            throw new DeviceException("the device on " + port + " is not a Cyton (it said \"" + quote(banner)
                    + "\"); look for the dongle in /dev/serial/by-id");
        }
        firstFirmware = !banner.contains("Firmware");
        return banner;
    }

    /** Unconfirmed, the halves of 16-channel samples could pass for 8 channels. */
    void removeDaisy() {
        if (!ask("c").contains("removed")) {
            throw new DeviceException("the Cyton did not switch its Daisy off; take the Daisy off, or use it");
        }
    }

    /** Sends a setting, and insists that the board took it: packets do not say what gain they were made with. */
    void set(String command) {
        if (firstFirmware) {
            send(command);
            return;
        }
        String reply = ask(command);
        if (reply.contains("Communications timeout")) {
            throw boardSilent();
        }
        if (!confirms(reply, command)) {
            throw new DeviceException("the Cyton did not accept the setting " + command + " (it said \"" + quote(reply)
                    + "\"); move the dongle nearer, and switch the board off and on");
        }
    }

    /** Firmware 2 names the channel that it set, and firmware 3 says "Success" before that. */
    private static boolean confirms(String reply, String command) {
        Matcher named = CHANNEL_SET.matcher(reply);
        int channel = CytonFrontEnd.CHANNEL_LETTERS.indexOf(command.charAt(1)) + 1;
        return named.find() ? Integer.parseInt(named.group(1)) == channel : reply.contains("Success");
    }

    /** Sends a command that only some firmware answers. */
    void send(String command) {
        write(command);
        drain(REPLY_NANOS);
    }

    private String ask(String command) {
        write(command);
        StringBuilder reply = new StringBuilder();
        long start = System.nanoTime();
        while (reply.indexOf(END_OF_REPLY) < 0 && System.nanoTime() - start < REPLY_NANOS && !interrupted()) {
            reply.append(new String(chunk, 0, line.read(chunk), ISO_8859_1));
        }
        return reply.toString();
    }

    private void write(String command) {
        if (!firstFirmware) {
            line.write(command);
            return;
        }
        for (int i = 0; i < command.length(); i++) {
            line.write(command.substring(i, i + 1));
            MonotonicClock.SYSTEM.sleepNanos(FIRST_FIRMWARE_CHARACTER_NANOS);
        }
    }

    /** Whether the line fell quiet within the limit. */
    private boolean drain(long limitNanos) {
        long start = System.nanoTime();
        while (line.read(chunk) > 0) {
            if (System.nanoTime() - start > limitNanos) {
                return false;
            }
        }
        return true;
    }

    private DeviceException boardSilent() {
        return new DeviceException("the dongle on " + port + " cannot reach the Cyton; put the board's switch at PC,"
                + " charge its battery, and check that both use the same radio channel");
    }

    private static boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }

    private static String quote(String reply) {
        String plain =
                reply.replace(END_OF_REPLY, "").replaceAll("[^ -~]+", " ").strip();
        return plain.substring(0, Math.min(plain.length(), QUOTED_CHARACTERS));
    }
}
