package eegedge.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import eegedge.error.DeviceException;
import java.util.List;
import org.slf4j.LoggerFactory;

/** A generator under remote control. Each setting is read back, since an instrument clamps what it cannot do. */
final class ScpiGenerator implements Generator {
    private static final String SERIAL = "serial:";
    private static final String OUTPUT_OFF = "OUTP OFF";
    /** A generator that expects 50 ohms gives twice the set voltage into the attenuator. */
    private static final List<String> SET_UP =
            List.of("*RST", OUTPUT_OFF, "OUTP:LOAD INF", "FUNC SIN", "VOLT:UNIT VPP", "VOLT:OFFS 0");

    private static final long REPLY_NANOS = 5_000_000_000L;
    private static final int LONGEST_REPLY = 200;
    private static final double READ_BACK_PERCENT = 0.5;

    private final ScpiLink link;
    private String name = "";

    private ScpiGenerator(ScpiLink link) {
        this.link = link;
    }

    /** Connects to tcp://HOST:PORT or serial:PORT, and resets the instrument with its output off. */
    static ScpiGenerator connect(String address, int baud) {
        boolean serial = address.startsWith(SERIAL);
        ScpiLink link = serial
                ? new SerialLink(address.substring(SERIAL.length()), baud, OUTPUT_OFF + "\n")
                : new TcpLink(address, OUTPUT_OFF + "\n");
        ScpiGenerator generator = new ScpiGenerator(link);
        try {
            if (serial) {
                link.write("SYST:REM\n"); // Some need it on RS-232; *CLS clears the complaint of the others.
            }
            generator.name = generator.query("*IDN?");
            link.write("*CLS\n");
            SET_UP.forEach(generator::command);
            return generator;
        } catch (RuntimeException e) {
            link.close();
            throw e;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void sine(double hz, double voltsPeakToPeak) {
        set("FREQ", hz);
        set("VOLT", voltsPeakToPeak);
        command("OUTP ON");
    }

    private void set(String setting, double value) {
        String command = setting + " " + Numbers.plain(value);
        command(command);
        String reply = query(setting + "?");
        if (!Limits.around(value, READ_BACK_PERCENT).contain(number(reply))) {
            throw new DeviceException("the generator was sent " + command + " but reports " + reply
                    + "; choose a bench.tone_uv and an attenuator within its range");
        }
    }

    private void command(String command) {
        link.write(command + "\n");
        String error = query("SYST:ERR?");
        if (number(error.split(",", 2)[0]) != 0) {
            throw new DeviceException("the generator refused " + command + " (" + error
                    + "); check bench.attenuator_ratio, or set it by hand with --generator manual");
        }
    }

    private String query(String query) {
        link.write(query + "\n");
        StringBuilder reply = new StringBuilder();
        byte[] chunk = new byte[LONGEST_REPLY];
        long start = System.nanoTime();
        while (reply.toString().stripLeading().indexOf('\n') < 0) {
            if (System.nanoTime() - start > REPLY_NANOS || reply.length() > LONGEST_REPLY) {
                throw new DeviceException("the generator gave no proper answer to " + query
                        + "; check that it speaks SCPI and, on a serial port, bench.generator_baud");
            }
            reply.append(new String(chunk, 0, link.read(chunk), US_ASCII));
        }
        return reply.toString().replaceAll("[^ -~]", " ").strip();
    }

    private static double number(String reply) {
        try {
            return Double.parseDouble(reply);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    @Override
    public void close() {
        try (link) {
            command(OUTPUT_OFF);
        } catch (DeviceException e) {
            LoggerFactory.getLogger(ScpiGenerator.class)
                    .warn("The generator's output may still be on: {}", e.getMessage());
        }
    }
}
