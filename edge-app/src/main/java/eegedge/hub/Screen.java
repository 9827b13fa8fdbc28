package eegedge.hub;

import java.io.PrintWriter;
import java.util.List;

/** Redraws a terminal in place. It sets no mode that would outlast a killed process. */
final class Screen {
    static final String BOLD = "\033[1m";
    static final String GREEN = "\033[32m";
    static final String YELLOW = "\033[33m";
    static final String RED = "\033[31m";
    static final String PLAIN = "\033[0m";

    private static final String CLEAR = "\033[2J";
    private static final String HOME_WITHOUT_WRAP = "\033[H\033[?7l";
    private static final String ERASE_REST_OF_LINE = "\033[K";
    private static final String ERASE_BELOW_AND_WRAP = "\033[J\033[?7h";

    private final PrintWriter out;
    private boolean cleared;

    Screen(PrintWriter out) {
        this.out = out;
    }

    void draw(List<String> lines) {
        StringBuilder page = new StringBuilder(cleared ? "" : CLEAR).append(HOME_WITHOUT_WRAP);
        cleared = true;
        lines.forEach(line -> page.append(ERASE_REST_OF_LINE).append(line).append('\n'));
        out.print(page.append(ERASE_BELOW_AND_WRAP));
        out.flush();
    }
}
