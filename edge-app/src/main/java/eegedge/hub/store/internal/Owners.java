package eegedge.hub.store.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Whose one device's data is. A message is a person's only if all the time at which it can have been recorded lies in their
 * assignments. Otherwise it is nobody's, so that a doubt never puts it under the wrong name.
 */
final class Owners {
    static final String NOBODY = "";

    private final List<Assignment> turns = new ArrayList<>();
    private final List<Assignment> erased = new ArrayList<>();

    Owners(Sql sql, String device) {
        for (Assignment next :
                sql.list(Assignment.SELECT + " WHERE device = ? ORDER BY from_t", Assignment::of, device)) {
            List<Assignment> list = next.code() == null ? erased : turns;
            Assignment last = list.isEmpty() ? null : list.get(list.size() - 1);
            if (last != null
                    && Objects.equals(last.code(), next.code())
                    && last.span().to() >= next.span().from()) {
                Span both = new Span(
                        last.span().from(),
                        Math.max(last.span().to(), next.span().to()));
                list.set(list.size() - 1, new Assignment(last.id(), device, last.code(), both));
            } else {
                list.add(next);
            }
        }
    }

    /** A code, or {@link #NOBODY}. */
    String of(Span possible) {
        for (Assignment turn : turns) {
            if (turn.span().covers(possible)) {
                return Objects.requireNonNull(turn.code());
            }
        }
        return NOBODY;
    }

    boolean mayBe(String code, Span possible) {
        return turns.stream()
                .anyMatch(turn -> code.equals(turn.code()) && turn.span().overlaps(possible));
    }

    /** Whether it can be nobody's, although someone had the device for a part of that time. */
    boolean isInDoubt(Span possible) {
        return of(possible).equals(NOBODY) && isAnyones(possible);
    }

    boolean isErased(Span possible) {
        return erased.stream().anyMatch(turn -> turn.span().covers(possible)) && !isAnyones(possible);
    }

    boolean mayBeErased(Span possible) {
        return erased.stream().anyMatch(turn -> turn.span().overlaps(possible));
    }

    Stream<Span> erasedTimes() {
        return erased.stream().map(Assignment::span);
    }

    /** The times at which the device changed hands. */
    LongStream handovers() {
        return Stream.concat(turns.stream(), erased.stream())
                .flatMapToLong(
                        turn -> LongStream.of(turn.span().from(), turn.span().to()));
    }

    private boolean isAnyones(Span possible) {
        return turns.stream().anyMatch(turn -> turn.span().overlaps(possible));
    }
}
