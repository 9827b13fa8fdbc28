package eegedge.recording.edf;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.recording.Annotation;
import eegedge.recording.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time-stamped annotation lists of EDF+: {@code +onset [21 duration] 20 (text 20)... 0}. The first in a record
 * has an empty text and dates the record.
 */
final class Tal {
    /** MNE leaves a stretch with this prefix out of filtering, spectra and epochs. */
    static final String NO_DATA = "BAD_ACQ_SKIP";

    static final String GAP = NO_DATA + " gap";
    static final String PADDING = NO_DATA + " padding";
    /** Followed by the label of the one channel that has no values. */
    static final String MISSING = "BAD_missing ";

    static final String CLIPPED = "BAD_clipped ";

    private static final String DURATION_MARK = "\u0015";
    private static final String END_MARK = "\u0014";
    private static final Pattern TIMES =
            Pattern.compile("([+-]\\d{1,10}(?:\\.\\d*)?)(?:" + DURATION_MARK + "(\\d{1,10}(?:\\.\\d*)?)?)?");

    private Tal() {}

    static byte[] encode(double onsetSeconds, double durationSeconds, String text) {
        String onset = seconds(onsetSeconds);
        return ((onset.startsWith("-") ? "" : "+")
                        + onset
                        + (durationSeconds > 0 ? DURATION_MARK + seconds(durationSeconds) : "")
                        + END_MARK
                        + text
                        + END_MARK
                        + '\0')
                .getBytes(UTF_8);
    }

    /** Adds each text of each list, empty ones too. Returns false if some list could not be read. */
    static boolean decode(byte[] bytes, int from, int to, List<Annotation> into) {
        boolean sound = true;
        for (int start = from; start < to; start++) {
            int end = start;
            while (end < to && bytes[end] != 0) {
                end++;
            }
            if (end > start) {
                List<Annotation> list = decodeOne(Text.decode(bytes, start, end));
                sound &= !list.isEmpty();
                into.addAll(list);
            }
            start = end;
        }
        return sound;
    }

    private static List<Annotation> decodeOne(String list) {
        String[] parts = list.split(END_MARK, -1);
        Matcher times = TIMES.matcher(parts[0]);
        List<Annotation> annotations = new ArrayList<>();
        if (parts.length > 1 && times.matches()) {
            double onset = Double.parseDouble(times.group(1));
            double duration = times.group(2) == null ? 0 : Double.parseDouble(times.group(2));
            for (int i = 1; i < Math.max(2, parts.length - 1); i++) {
                annotations.add(new Annotation(onset, duration, parts[i]));
            }
        }
        return annotations;
    }

    private static String seconds(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }
}
