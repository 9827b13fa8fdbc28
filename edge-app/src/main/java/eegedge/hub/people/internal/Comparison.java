package eegedge.hub.people.internal;

import eegedge.hub.messages.internal.Printable;
import eegedge.hub.page.internal.Trend;
import eegedge.hub.store.internal.ChannelSummary;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Person;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the last week of one kind of summary stands.
 *
 * @param lastDay that of the last usable summary, as an epoch day
 * @param renewed "device" or "method" if that has changed within the weeks that would be compared, and else empty
 */
record Comparison(boolean ofRests, long lastDay, String renewed, List<Change.Finding> findings) {
    /** Takes the summaries of one kind, the oldest first. Only those since the last change of device or method count. */
    static Optional<Comparison> of(Person person, boolean ofRests, List<Held<ChannelSummary>> summaries) {
        List<Held<ChannelSummary>> usable = summaries.stream()
                .filter(one -> one.body().isRest() == ofRests && !one.isLeftOut() && Outlook.hasFigure(one))
                .toList();
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        Held<ChannelSummary> last = usable.get(usable.size() - 1);
        Map<Boolean, List<Held<ChannelSummary>>> alike = usable.stream()
                .collect(Collectors.partitioningBy(
                        one -> Trend.differenceOf(one, last).isEmpty()));
        LocalDate lastDay = person.dateOf(last.millis());
        List<Change.Finding> findings = Stream.of(Change.Figure.values())
                .flatMap(figure ->
                        Change.of(figure, readings(person, figure, alike.getOrDefault(true, List.of())), lastDay)
                                .stream())
                .toList();
        String renewed = alike.getOrDefault(false, List.of()).stream()
                .reduce((earlier, later) -> later)
                .map(other -> Trend.differenceOf(other, last))
                .orElse("");
        return Optional.of(new Comparison(ofRests, lastDay.toEpochDay(), renewed, findings));
    }

    boolean speaksOf(LocalDate today) {
        return today.toEpochDay() - lastDay <= Change.WEEK_DAYS;
    }

    Stream<Change.Finding> changes(LocalDate today) {
        return findings.stream().filter(finding -> finding.changed() && speaksOf(today));
    }

    String sentence(LocalDate today) {
        String kind = ofRests ? "guided rests" : "wears";
        if (!speaksOf(today)) {
            return "The last week has no usable " + kind + " to compare.";
        }
        if (findings.isEmpty()) {
            return (renewed.isEmpty() ? "There" : "The " + renewed + " has changed, and since then there")
                    + " are too few days with usable " + kind + " to compare.";
        }
        List<String> changes = changes(today).map(Comparison::words).toList();
        return changes.isEmpty()
                ? "The last week's " + kind + " show no clear change from the weeks before in "
                        + listed(
                                findings.stream()
                                        .map(finding -> finding.figure().words)
                                        .toList(),
                                " or ") + "."
                : "In the last week's " + kind + ", " + listed(changes, " and ") + " than in the weeks before.";
    }

    private static List<Change.Reading> readings(
            Person person, Change.Figure figure, List<Held<ChannelSummary>> summaries) {
        return summaries.stream()
                .map(one -> new Change.Reading(
                        person.dateOf(one.millis()),
                        one.body().channel(),
                        one.body().value(figure.label())))
                .toList();
    }

    private static String words(Change.Finding finding) {
        double shift = finding.shift();
        return finding.figure().words + " was "
                + (finding.figure().inDb
                        ? Math.round(100 * Math.abs(Math.pow(10, shift / 10) - 1))
                                + (shift > 0 ? "% higher" : "% lower")
                        : Printable.format("%.1f Hz ", Math.abs(shift)) + (shift > 0 ? "faster" : "slower"));
    }

    private static String listed(List<String> items, String lastJoint) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + lastJoint) + items.get(last);
    }
}
