package eegedge.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Queue;

/** A SCPI function generator with the habits of real ones: it starts out expecting 50 ohms, and clamps. */
final class EmulatedGenerator {
    /** What is on the output terminals. */
    record Sine(double hz, double peakVolts) {}

    private static final double LEAST_VOLTS = 0.002;
    private static final double MOST_VOLTS = 20;

    private final Queue<String> errors = new ArrayDeque<>();
    private double hz;
    private double voltsPeakToPeak;
    private boolean expectsFiftyOhms;
    private boolean on;
    private volatile Sine output = new Sine(0, 0);

    EmulatedGenerator() {
        reset();
    }

    /** Any thread may ask. */
    Sine output() {
        return output;
    }

    /** Obeys one client until it leaves. */
    void serve(InputStream in, OutputStream out) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, US_ASCII));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String command = line.strip().toUpperCase(Locale.ROOT);
            if (command.endsWith("?")) {
                out.write(answer(command).getBytes(US_ASCII));
                out.flush();
            } else {
                obey(command);
                output = new Sine(hz, on ? voltsPeakToPeak / (expectsFiftyOhms ? 1 : 2) : 0);
            }
        }
    }

    private String answer(String query) {
        return switch (query) {
            case "*IDN?" -> "eeg-edge,emulated generator,0,1\n";
            case "FREQ?" -> String.format(Locale.ROOT, "%+.9E\n", hz);
            case "VOLT?" -> String.format(Locale.ROOT, "%+.9E\n", voltsPeakToPeak);
            case "SYST:ERR?" -> (errors.isEmpty() ? "+0,\"No error\"" : errors.remove()) + "\n";
            default -> "";
        };
    }

    private void obey(String command) {
        switch (command) {
            case "*RST" -> reset();
            case "*CLS" -> errors.clear();
            case "OUTP ON", "OUTP OFF" -> on = command.endsWith("ON");
            case "OUTP:LOAD INF" -> expectsFiftyOhms = false;
            case "FUNC SIN", "VOLT:UNIT VPP", "VOLT:OFFS 0" -> {} // It knows no other way.
            default -> setNumber(command);
        }
    }

    private void setNumber(String command) {
        if (!command.matches("(FREQ|VOLT) \\d+(\\.\\d+)?")) {
            errors.add("-113,\"Undefined header\"");
            return;
        }
        double value = Double.parseDouble(command.substring(command.indexOf(' ')));
        if (command.startsWith("FREQ")) {
            hz = value;
            return;
        }
        voltsPeakToPeak = Math.max(LEAST_VOLTS, Math.min(MOST_VOLTS, value));
        if (voltsPeakToPeak != value) {
            errors.add("-222,\"Data out of range\"");
        }
    }

    private void reset() {
        hz = 1000;
        voltsPeakToPeak = 0.1;
        expectsFiftyOhms = true;
        on = false;
    }
}
