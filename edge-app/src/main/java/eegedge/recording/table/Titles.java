package eegedge.recording.table;

import eegedge.recording.input.Input;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the lines above a table's samples say of its rate and its start. */
final class Titles {
    private static final Pattern RATE =
            Pattern.compile("(?i)(?<![a-z])(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|sampling(?=:)|srate|sfreq|fs)"
                    + "[ _(\\[]*(k?hz)?[\\s)\\]\"=:,;]*(?:eeg_)?(\\d{1,6}(?:[.,]\\d{1,9})?) ?(k?hz)?");
    /** Not the date of birth, of the export or of the end. */
    private static final String START = "(?i)(?:^|[,;\\t|])[\\s\"#%]*(?:(?:recording|session|time(?:stamp)?)[ _]?)?"
            + "(?:start(?:ed)?|recorded|date)(?:[ _/]?(?:date|time(?:stamp)?|at|on))*[\\s\"=:,;|]+";

    private static final Pattern ISO_START = Pattern.compile(
            START
                    + "(\\d{4}[-/]\\d\\d[-/]\\d\\d[ T]\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?(?: ?(?:Z|UTC|[-+]\\d\\d:?\\d\\d))?)");
    private static final Pattern EPOCH_START = Pattern.compile(START + "(\\d{9,13}(?:\\.\\d+)?)(?!\\d)");
    /** Emotiv's, with the day first. */
    private static final Pattern DOTTED_START =
            Pattern.compile(START + "(\\d\\d)\\.(\\d\\d)\\.(?:20)?(\\d\\d) (\\d\\d)[.:](\\d\\d)[.:](\\d\\d)");

    private Titles() {}

    /** From a line such as "Sample Rate = 250 Hz", or 0. */
    static double rateHz(List<Row> above, Input input) {
        double rateHz = 0;
        for (Row row : above) {
            Matcher match = RATE.matcher(row.text());
            if (match.find()) {
                boolean kilo = "khz".equalsIgnoreCase(match.group(1)) || "khz".equalsIgnoreCase(match.group(3));
                if (!kilo && match.group(2).matches("\\d\\d?[.,]\\d{3}|\\d+,\\d{3}")) {
                    input.note("the rate on line " + row.line() + " can be read in two ways, so it is not used");
                } else {
                    rateHz = Double.parseDouble(match.group(2).replace(',', '.')) * (kilo ? 1000 : 1);
                }
            }
        }
        return rateHz;
    }

    /** From a line such as "Start time: 2024-03-05 10:20:30". Without a zone it is taken as UTC. */
    static @Nullable Instant start(List<Row> above) {
        String text = above.stream().map(Row::text).collect(Collectors.joining(","));
        Matcher match = ISO_START.matcher(text);
        if (match.find()) {
            return TimeColumn.instant(TimeColumn.clockSeconds(match.group(1)));
        }
        if (match.reset().usePattern(EPOCH_START).find()) {
            double value = Double.parseDouble(match.group(1));
            return TimeColumn.instant(value * TimeColumn.epochUnitSeconds(value));
        }
        return match.reset().usePattern(DOTTED_START).find()
                ? TimeColumn.instant(TimeColumn.clockSeconds(
                        DOTTED_START.matcher(match.group()).replaceFirst("20$3-$2-$1 $4:$5:$6")))
                : null;
    }
}
