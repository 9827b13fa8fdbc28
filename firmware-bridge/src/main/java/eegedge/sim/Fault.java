package eegedge.sim;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Something wrong with an emulated board, such as {@code lead_off ch=3 at=10 for=5 every=60}.
 *
 * @param input counted from 1, or 0 for all; a fault of a whole chip strikes the chip that has this input
 * @param value its size, in the kind's own terms
 */
public record Fault(Kind kind, int input, double value, double atSeconds, double forSeconds, double everySeconds) {
    private static final double ALWAYS = Double.POSITIVE_INFINITY;
    private static final List<String> FIELDS = List.of("ch", "value", "at", "for", "every");
    private static final Pattern FIELD = Pattern.compile("[a-z]+=-?(\\d+\\.?\\d*|\\.\\d+)");

    public enum Kind {
        LEAD_OFF(0, ALWAYS),
        /** The electrode's offset is beyond the converter's range. */
        RAILING(0, ALWAYS),
        /** The value is the error as a fraction. */
        GAIN_ERROR(0.05, ALWAYS),
        /** The value is the added noise in microvolts rms. */
        NOISE(2, ALWAYS),
        /** The amplifier passes nothing but its own noise. */
        DEAD(0, ALWAYS),
        /** The value is the input whose wire is exchanged with this one's. */
        SWAP(0, ALWAYS),
        /** Positive voltages gain by the value, as a fraction, and negative ones lose by it. */
        DISTORTION(0.1, ALWAYS),
        /** The value is the fraction that leaks in from each neighbouring input. */
        CROSSTALK(0.01, ALWAYS),
        /** DRDY gives no edges. */
        SILENCE(0, ALWAYS),
        /** The chip loses power, and comes back with its reset values. */
        BROWN_OUT(0, 0.05),
        /** Every byte read is random. */
        GARBAGE(0, ALWAYS),
        /** Every byte read is 00. */
        ZEROS(0, ALWAYS),
        /** Every byte read is FF. */
        ONES(0, ALWAYS),
        /** DRDY goes on, but the frame never changes. */
        FROZEN(0, ALWAYS),
        /** The reading thread is held up. */
        LATE_READ(0, 0.02),
        /** The value is the chance that a read of the registers has a wrong bit. */
        MISREAD(0.05, ALWAYS),
        /** The same, but only where SCLK is above 500 kHz. */
        FAST_MISREAD(0.5, ALWAYS),
        /** The value is the chance that a conversion's DRDY edge goes unseen. */
        LOST_EDGE(0.005, ALWAYS),
        /** Interrupts are served, and so dated, late. The value is the delay in seconds. */
        LATE_EDGE(0.0032, 0.04);

        private final double defaultValue;
        private final double defaultSeconds;

        Kind(double defaultValue, double defaultSeconds) {
            this.defaultValue = defaultValue;
            this.defaultSeconds = defaultSeconds;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Throws IllegalArgumentException saying what it expected. */
    public static Fault parse(String text) {
        String[] words = text.strip().split("\\s+", -1);
        Kind kind = Arrays.stream(Kind.values())
                .filter(candidate -> candidate.word().equals(words[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("faults that each start with one of "
                        + String.join(
                                ", ",
                                Arrays.stream(Kind.values()).map(Kind::word).toList())));
        Map<String, Double> fields = new HashMap<>();
        for (int i = 1; i < words.length; i++) {
            String[] parts = words[i].split("=", -1);
            require(
                    FIELD.matcher(words[i]).matches() && FIELDS.contains(parts[0]),
                    "faults like \"lead_off ch=3 at=10 for=5 every=60\", with a number for any of " + FIELDS);
            require(fields.put(parts[0], Double.valueOf(parts[1])) == null, "faults that give " + parts[0] + " once");
        }
        double input = fields.getOrDefault("ch", 0.0);
        require(!fields.containsKey("ch") || isInput(input), "faults whose ch is a whole number from 1 up");
        Fault fault = new Fault(
                kind,
                (int) input,
                fields.getOrDefault("value", kind.defaultValue),
                fields.getOrDefault("at", 0.0),
                fields.getOrDefault("for", kind.defaultSeconds),
                fields.getOrDefault("every", ALWAYS));
        require(fault.atSeconds >= 0 && fault.forSeconds > 0, "faults with at=0 or more, and for above 0");
        require(
                !fields.containsKey("every") || fault.forSeconds < fault.everySeconds,
                "faults that end (for=) before they repeat (every=)");
        require(
                kind != Kind.SWAP || (input > 0 && isInput(fault.value)),
                "faults in which a swap names two inputs, like \"swap ch=2 value=3\"");
        return fault;
    }

    /** The highest input that the fault names. */
    public int highestInput() {
        return kind == Kind.SWAP ? Math.max(input, (int) value) : input;
    }

    /** When the latest spell of the fault began, or NaN before the first. */
    double spellStart(double seconds) {
        if (seconds < atSeconds) {
            return Double.NaN;
        }
        return everySeconds == ALWAYS
                ? atSeconds
                : atSeconds + Math.floor((seconds - atSeconds) / everySeconds) * everySeconds;
    }

    boolean isActive(double seconds) {
        return seconds - spellStart(seconds) < forSeconds;
    }

    /** Whether it strikes any of these inputs, which are counted from 0. */
    boolean strikes(int firstInput, int count) {
        return input == 0 || (input > firstInput && input <= firstInput + count);
    }

    private static boolean isInput(double number) {
        return number >= 1 && number == Math.rint(number);
    }

    private static void require(boolean condition, String expected) {
        if (!condition) {
            throw new IllegalArgumentException(expected);
        }
    }
}
