package eegedge.hub.terminal.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public record TerminalSize(int rows, int columns) {
    private static final TerminalSize USUAL = new TerminalSize(24, 80);
    private static final Pattern STTY_ANSWER = Pattern.compile("([1-9]\\d{0,3}) ([1-9]\\d{1,3})\\s*");

    /** Asks stty, since Java has no way of its own. */
    public static TerminalSize measure() {
        ProcessBuilder stty = new ProcessBuilder("stty", "size")
                .redirectInput(new File("/dev/tty"))
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        try (InputStream out = stty.start().getInputStream()) {
            Matcher answer = STTY_ANSWER.matcher(new String(out.readAllBytes(), US_ASCII));
            return answer.matches()
                    ? new TerminalSize(Integer.parseInt(answer.group(1)), Integer.parseInt(answer.group(2)))
                    : USUAL;
        } catch (IOException noTerminal) {
            return USUAL;
        }
    }
}
