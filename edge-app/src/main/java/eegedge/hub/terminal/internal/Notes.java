package eegedge.hub.terminal.internal;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** One-line news: printed as it comes, or on a terminal kept for the foot of the page. Any thread may add to it. */
public final class Notes implements Consumer<String> {
    private static final int KEPT = 12;

    private final PrintWriter out;
    private final boolean terminal;
    private final Deque<String> latest = new ArrayDeque<>();

    public Notes(PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(String note) {
        if (terminal) {
            latest.add(note);
            if (latest.size() > KEPT) {
                latest.removeFirst();
            }
        } else {
            out.println(note);
            out.flush();
        }
    }

    public synchronized List<String> latest() {
        return List.copyOf(latest);
    }
}
