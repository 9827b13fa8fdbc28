package eegedge.log;

import eegedge.os.StandardStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.slf4j.event.Level;

/**
 * Writes each message once, and its repeats over the next ten minutes as one line with a count. That line has the latest
 * figures only, so a message about a loss should carry its running total.
 */
public final class Log {
    private static final boolean ON_TERMINAL = StandardStream.ERROR.isTerminal();
    public static final Log STANDARD_ERROR = new Log(
            line -> System.err.println(ON_TERMINAL ? wrapped(line) : line),
            StandardStream.ERROR.isJournal(),
            System::nanoTime);

    private static final int COLUMNS = 80;

    private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(10);
    private static final int MOST_REMEMBERED = 100;
    /** Messages that differ only in their figures, or in a byte in hexadecimal, are the same message. */
    private static final Pattern FIGURE = Pattern.compile("\\b\\d+\\b|(?<=ID |reads )[0-9A-F]{2}\\b");

    private final Consumer<String> lines;
    private final boolean journal;
    private final LongSupplier nanos;
    private final Map<String, Repeats> recent = new LinkedHashMap<>();

    Log(Consumer<String> lines, boolean journal, LongSupplier nanos) {
        this.lines = lines;
        this.journal = journal;
        this.nanos = nanos;
    }

    synchronized void write(Level level, String message) {
        String text = message.replaceAll("\\p{Cc}+", " ");
        if (level == Level.DEBUG) {
            print(level, text);
            return;
        }
        reportDueRepeats();
        String kind = FIGURE.matcher(text).replaceAll("#");
        Repeats repeats = recent.get(kind);
        if (repeats == null) {
            recent.put(kind, new Repeats(level, nanos.getAsLong(), text));
            print(level, text);
        } else {
            repeats.count++;
            repeats.figuresDiffer |= !text.equals(repeats.latest);
            repeats.latest = text;
        }
    }

    /** Writes the counts whose quiet time is over. */
    public synchronized void reportDueRepeats() {
        for (Iterator<Repeats> oldestFirst = recent.values().iterator(); oldestFirst.hasNext(); ) {
            Repeats repeats = oldestFirst.next();
            if (nanos.getAsLong() - repeats.firstNanos < QUIET_NANOS && recent.size() <= MOST_REMEMBERED) {
                return;
            }
            report(repeats);
            oldestFirst.remove();
        }
    }

    /** Writes every count, before the program ends. */
    public synchronized void reportAllRepeats() {
        recent.values().forEach(this::report);
        recent.clear();
    }

    /** Breaks a line between words only, so that a path or an address can still be copied. */
    static String wrapped(String line) {
        StringBuilder text = new StringBuilder();
        int rowStart = 0;
        for (String word : line.split(" ", -1)) {
            if (text.length() > 0 && text.length() - rowStart + 1 + word.length() > COLUMNS) {
                rowStart = text.append('\n').length();
                text.append(' ');
            }
            text.append(text.length() > 0 ? " " : "").append(word);
        }
        return text.toString();
    }

    private void report(Repeats repeats) {
        if (repeats.count > 0) {
            String count = repeats.figuresDiffer
                    ? "the latest of " + (repeats.count + 1) + " such lines, whose figures differ"
                    : "repeated " + repeats.count + (repeats.count == 1 ? " time" : " times");
            print(repeats.level, repeats.latest + " (" + count + ")");
        }
    }

    private void print(Level level, String text) {
        lines.accept(switch (level) {
                    case ERROR -> journal ? "<3>" : "error: ";
                    case WARN -> journal ? "<4>" : "warning: ";
                    case INFO -> journal ? "<6>" : "";
                    case DEBUG, TRACE -> journal ? "<7>" : "debug: ";
                }
                + text);
    }

    private static final class Repeats {
        final Level level;
        final long firstNanos;
        long count;
        String latest;
        boolean figuresDiffer;

        Repeats(Level level, long firstNanos, String first) {
            latest = first;
            this.level = level;
            this.firstNanos = firstNanos;
        }
    }
}
