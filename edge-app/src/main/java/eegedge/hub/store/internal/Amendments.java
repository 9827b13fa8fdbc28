package eegedge.hub.store.internal;

import eegedge.error.InputException;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Leaves a wear out, or mends its date. Either can be undone. */
public final class Amendments {
    private static final int LONGEST_REASON = 500;

    private final Sql sql;

    Amendments(Sql sql) {
        this.sql = sql;
    }

    public void leaveOut(Wear wear, String reason, String author) {
        write(wear, true, wear.amendment().map(Amendment::shiftMillis).orElse(null), reason, author);
    }

    /** The date may be the one that it has, which then counts as sure. */
    public void mendDate(Wear wear, long startMillis, String reason, String author) {
        if (!StoredStream.isPlausible(startMillis, wear.stream().heardMillis())) {
            throw new InputException("a wear's date must lie between 2020 and its arrival, which was at "
                    + Instant.ofEpochMilli(wear.stream().heardMillis()));
        }
        long earlierShift = wear.amendment().map(Amendment::shiftMillis).orElse(0L);
        write(wear, wear.isLeftOut(), earlierShift + startMillis - wear.statedMillis(), reason, author);
    }

    public void undo(Wear wear) {
        var unused = sql.inTransaction(() -> clear(wear));
    }

    private void write(Wear wear, boolean leftOut, @Nullable Long shiftMillis, String typed, String author) {
        String reason = Texts.required("the reason", typed, LONGEST_REASON);
        if (wear.underWay() || wear.parts().isEmpty()) {
            throw new InputException(wear.underWay() ? "this wear has not ended yet" : "this is not a whole wear");
        }
        var unused = sql.inTransaction(() -> {
            clear(wear);
            return sql.updateEach(
                    "INSERT INTO amendment VALUES (?, ?, ?, ?, ?, ?, ?)",
                    wear.parts().stream()
                            .map(part -> Arrays.<@Nullable Object>asList(
                                    part.stream().id,
                                    part.fromSample(),
                                    part.toSample(),
                                    leftOut ? 1 : 0,
                                    shiftMillis,
                                    reason,
                                    author))
                            .toList());
        });
    }

    private int clear(Wear wear) {
        for (Wear.Part part : wear.parts()) {
            part.stream()
                    .family
                    .forEach(stream -> sql.update(
                            "DELETE FROM amendment WHERE stream = ? AND from_sample < ? AND to_sample > ?",
                            stream.id,
                            part.toSample(),
                            part.fromSample()));
        }
        return DeviceRow.noteResults(sql, wear.stream().device);
    }
}
