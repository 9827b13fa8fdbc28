package eegedge.hub.people.internal;

import eegedge.hub.store.internal.ChannelSummary;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Person;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoreSession;
import eegedge.hub.store.internal.Wear;
import eegedge.hub.store.internal.Wears;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a person's last weeks of wears show. It does not depend on today's date, so it holds until their data changes.
 *
 * @param days by epoch day, for those that had a wear or may have had one
 * @param lastWornMillis 0 if not lately
 * @param devicesInDoubt for each wear that may be theirs, its device
 */
record Outlook(Map<Long, Day> days, List<Comparison> comparisons, long lastWornMillis, List<String> devicesInDoubt) {
    static final int STRIP_DAYS = 28;
    /** The reasons for a day without a figure, besides those that a device gives. */
    static final String NO_SUMMARY = "no_summary";

    static final String TOO_LITTLE = "too_little";

    private static final String FIGURE = "alpha_uv2";

    record Day(Outcome outcome, String whyNot) {}

    static Outlook of(StoreSession store, Person person, long nowMillis) {
        int weeksDays = Change.WEEK_DAYS + Change.LONGEST_RECENT_DAYS + Change.EARLIER_DAYS;
        long stripMillis = nowMillis - Duration.ofDays(STRIP_DAYS + 1).toMillis();
        Holdings held =
                store.of(person).since(nowMillis - Duration.ofDays(weeksDays).toMillis());
        List<Held<ChannelSummary>> summaries = held.summaries(null);
        List<Held<ChannelSummary>> recent = summaries.stream()
                .filter(one -> one.possible().to() >= stripMillis)
                .toList();
        Map<Long, Day> days = new TreeMap<>();
        recent.stream()
                .collect(Collectors.groupingBy(one -> person.dateOf(one.millis())))
                .forEach((date, own) -> note(days, date, dayOf(own)));
        long lastWornMillis = summaries.stream().mapToLong(Held::millis).max().orElse(0);
        List<Span> unsure = new ArrayList<>();
        for (Wear wear : Wears.of(held.since(stripMillis), recent)) {
            if (wear.worn() && wear.summaries().isEmpty()) {
                note(
                        days,
                        person.dateOf(wear.span().from()),
                        new Day(wear.isLeftOut() ? Outcome.LEFT_OUT : Outcome.BEGUN, ""));
                lastWornMillis = Math.max(lastWornMillis, wear.span().from());
            }
            if (wear.worn() && wear.possible().to() > wear.span().to()) {
                unsure.add(wear.possible());
            }
        }
        // A day with a wear of its own keeps that wear's outcome.
        unsure.forEach(span -> datesIn(person, span, stripMillis)
                .forEach(date -> days.putIfAbsent(date.toEpochDay(), new Day(Outcome.UNSURE, ""))));
        List<Wear> inDoubt = store.wearsPerhapsOf(person, stripMillis);
        inDoubt.forEach(wear -> datesIn(person, wear.possible(), stripMillis)
                .filter(date -> person.assignments().stream()
                        .anyMatch(one -> one.device().equals(wear.stream().device)
                                && one.span().overlaps(person.day(date))))
                .forEach(date -> note(days, date, new Day(Outcome.UNSURE, ""))));
        return new Outlook(
                days,
                Stream.of(false, true)
                        .flatMap(ofRests -> Comparison.of(person, ofRests, summaries).stream())
                        .toList(),
                lastWornMillis,
                inDoubt.stream().map(wear -> wear.stream().device).toList());
    }

    static boolean hasFigure(Held<ChannelSummary> summary) {
        return !Double.isNaN(summary.body().value(FIGURE));
    }

    /** A day that failed gets the reason that cost the most signal. */
    private static Day dayOf(List<Held<ChannelSummary>> summaries) {
        List<Held<ChannelSummary>> kept =
                summaries.stream().filter(one -> !one.isLeftOut()).toList();
        if (kept.isEmpty() || kept.stream().anyMatch(Outlook::hasFigure)) {
            return new Day(kept.isEmpty() ? Outcome.LEFT_OUT : Outcome.DONE, "");
        }
        Map<String, Double> seconds = kept.stream()
                .map(Held::body)
                .collect(Collectors.groupingBy(
                        one -> one.whyNot(FIGURE),
                        TreeMap::new,
                        Collectors.summingDouble(ChannelSummary::durationSeconds)));
        String reason = Collections.max(seconds.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return new Day(Outcome.FAILED, reason.isEmpty() ? TOO_LITTLE : reason);
    }

    private static Stream<LocalDate> datesIn(Person person, Span span, long notBeforeMillis) {
        LocalDate first = person.dateOf(Math.max(span.from(), notBeforeMillis));
        return Stream.iterate(first, date -> date.plusDays(1))
                .limit(STRIP_DAYS + 2)
                .takeWhile(date -> !date.isAfter(person.dateOf(span.to() - 1)));
    }

    private static void note(Map<Long, Day> days, LocalDate date, Day day) {
        days.merge(date.toEpochDay(), day, (one, other) -> one.outcome.compareTo(other.outcome) <= 0 ? one : other);
    }
}
