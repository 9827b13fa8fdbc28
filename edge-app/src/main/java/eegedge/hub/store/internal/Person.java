package eegedge.hub.store.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * Someone who wears a device.
 *
 * @param assignments the oldest first
 */
public record Person(long id, String code, String label, ZoneId zone, Schedule schedule, List<Assignment> assignments) {
    public Optional<Assignment> assignmentAt(long millis) {
        return assignments.stream().filter(one -> one.span().holds(millis)).findFirst();
    }

    public List<String> devices() {
        return assignments.stream().map(Assignment::device).distinct().toList();
    }

    public LocalDate dateOf(long millis) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(millis), zone);
    }

    public Span day(LocalDate date) {
        return new Span(
                date.atStartOfDay(zone).toInstant().toEpochMilli(),
                date.plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli());
    }
}
