package eegedge.hub.store.internal;

import eegedge.hub.messages.internal.Printable;
import eegedge.os.internal.Programs;
import java.util.List;
import java.util.Locale;

/** Who saw, changed, exported or erased what. It outlasts an erasure, so it holds no label, note or reason. */
public final class Audit {
    private static final int LONGEST_TEXT = 500;

    private final Sql sql;

    public enum Action {
        SAW,
        CHANGED,
        EXPORTED,
        ERASED,
        LOGGED_IN,
        WAS_REFUSED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public record Entry(long id, long t, String who, String action, String subject, String detail) {}

    Audit(Sql sql) {
        this.sql = sql;
    }

    /** A device as a subject. A person is named by their code alone. */
    public static String device(String id) {
        return "device " + id;
    }

    /** The name under which a command's work is recorded. */
    public static String commandUser() {
        return Programs.operator() + " (command)";
    }

    public void add(String who, Action action, String subject, String detail) {
        sql.update(
                "INSERT INTO audit (t, who, action, subject, detail) VALUES (?, ?, ?, ?, ?)",
                System.currentTimeMillis(),
                Printable.text(who, LONGEST_TEXT),
                action.label(),
                Printable.text(subject, LONGEST_TEXT),
                Printable.text(detail, LONGEST_TEXT));
    }

    /** The newest first, of those before an id whose user or subject is the given one. An empty one means all. */
    public List<Entry> before(long id, String about, int most) {
        String text = Printable.text(about, LONGEST_TEXT);
        return sql.list(
                "SELECT * FROM audit WHERE id < ? AND (? = '' OR who = ? OR subject = ?) ORDER BY id DESC LIMIT "
                        + most,
                row -> new Entry(
                        row.getLong("id"),
                        row.getLong("t"),
                        row.getString("who"),
                        row.getString("action"),
                        row.getString("subject"),
                        row.getString("detail")),
                id,
                text,
                text,
                text);
    }
}
