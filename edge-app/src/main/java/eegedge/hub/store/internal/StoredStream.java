package eegedge.hub.store.internal;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.message.Topic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One start of a device's acquisition: what has come of it, and how its times are corrected. */
public final class StoredStream {
    public static final String SUMMARIES = "summaries";

    /** The year 2020, before which no release ran. */
    static final long EARLIEST_MILLIS = 1_577_836_800_000L;

    /** A clock that was set is never so far ahead of the hub's. */
    static final long LEEWAY_MILLIS = 3_600_000;

    /** What has come of one topic. The times are corrected. */
    public record Tally(long received, long lastSeq, long startMillis, long endMillis, long heardMillis) {}

    /** The samples between two steps of the clock, and what must be added to their times. */
    record Era(long fromSample, long toSample, long shiftMillis) {}

    public final String device;
    public final String name;
    final Owners owners;
    final long id;
    private final Map<String, Tally> tallies = new HashMap<>();
    /** By the first sample that each no longer applies to. */
    private final NavigableMap<Long, Long> stepMillis = new TreeMap<>();
    /** By their first samples. */
    private final NavigableMap<Long, Amendment> amendments = new TreeMap<>();

    /** By topic, the messages that the device numbered and the hub never got. */
    final Map<String, Long> missing = new HashMap<>();

    /** When the device last said how many it had delivered, or 0. */
    long statedMillis;

    private final @Nullable String metaText;
    private @Nullable JsonNode meta;

    /** Whether nothing vouches for its clock, which may then be slow by any time that the device was off. */
    boolean clockUnsure;
    /** The least time by which a message's arrival followed its t, and so the most by which that clock was slow. */
    private long delayMillis = Long.MAX_VALUE;

    /** The steps of the wall clock alone. */
    private final Map<Long, Long> clockSteps = new HashMap<>();
    /** The samples, from and to, that an import has cleaned again. */
    private final List<Span> superseded = new ArrayList<>();
    /** For an import that repeats other streams: the topics that those have. */
    private final Set<String> repeatedTopics = new HashSet<>();
    /** The streams of the same samples, which share their amendments. The device's own comes first, and then its imports. */
    List<StoredStream> family = List.of(this);

    /** It knows the rate, which a stream without a meta does not. */
    private StoredStream superseder = this;

    private long heardMillis;
    /** When the device's stream before it ended, if that is known. */
    private long notBeforeMillis;

    StoredStream(long id, String device, String name, @Nullable String metaText, Owners owners) {
        this.id = id;
        this.device = device;
        this.name = name;
        this.metaText = metaText;
        this.owners = owners;
    }

    /** A missing node if none has come. */
    public JsonNode meta() {
        if (meta == null) {
            meta = StoredJson.parse(metaText);
        }
        return meta;
    }

    public long missing() {
        return missing.values().stream().mapToLong(Long::longValue).sum();
    }

    /** When the hub last learned anything of it. */
    public long notedMillis() {
        return Math.max(statedMillis, heardMillis());
    }

    public Optional<Tally> tally(String topic) {
        return Optional.ofNullable(tallies.get(topic));
    }

    public boolean isEmpty() {
        return tallies.isEmpty();
    }

    public long startMillis() {
        return tallies.values().stream().mapToLong(Tally::startMillis).min().orElse(Span.ALL.from());
    }

    public long endMillis() {
        return tallies.values().stream().mapToLong(Tally::endMillis).max().orElse(Span.ALL.from());
    }

    public long heardMillis() {
        return heardMillis;
    }

    public Optional<Amendment> amendmentAt(long sample) {
        return Optional.ofNullable(amendments.floorEntry(sample))
                .map(Map.Entry::getValue)
                .filter(amendment -> sample < amendment.toSample());
    }

    public boolean isMendedAt(long sample) {
        return !amendments.isEmpty()
                && amendmentAt(sample).map(Amendment::shiftMillis).isPresent();
    }

    boolean isAmended() {
        return !amendments.isEmpty();
    }

    void step(long sample, long millis) {
        stepMillis.merge(sample, millis, Long::sum);
        clockSteps.merge(sample, millis, Long::sum);
        clockUnsure = false;
    }

    public boolean isImported() {
        return name.startsWith("imported-") && meta().has("imported");
    }

    /** In place of its own, which it worked out from the recording. */
    void takeStepsOf(StoredStream other) {
        if (other != this && !other.clockSteps.isEmpty()) {
            Map.copyOf(clockSteps).forEach((sample, millis) -> step(sample, -millis));
            other.clockSteps.forEach(this::step);
        }
    }

    void takeAmendmentsOf(StoredStream other) {
        for (Amendment theirs : List.copyOf(other.amendments.values())) {
            if (amendments.values().stream()
                    .noneMatch(own -> own.fromSample() < theirs.toSample() && own.toSample() > theirs.fromSample())) {
                amend(theirs);
            }
        }
    }

    /** What the device itself delivered bounds the date more closely than an import does. */
    void follow(StoredStream first) {
        if (!first.isEmpty()) {
            clockUnsure = first.clockUnsure;
            delayMillis = Math.min(delayMillis, first.delayMillis);
        }
    }

    void repeat(List<StoredStream> others) {
        repeatedTopics.add(Topic.EVENTS.label);
        others.forEach(other -> repeatedTopics.addAll(other.tallies.keySet()));
    }

    public boolean isRepeat() {
        return !repeatedTopics.isEmpty();
    }

    boolean repeats(Topic topic) {
        return repeatedTopics.contains(topic.label);
    }

    void supersede(long fromSample, long toSample, StoredStream by) {
        superseded.add(new Span(fromSample, toSample));
        superseder = by;
    }

    /** Whether an import has cleaned the middle of these seconds again. */
    boolean isSuperseded(long sample, double seconds) {
        return !superseded.isEmpty()
                && superseded.stream().anyMatch(samples -> samples.holds(sample + superseder.samplesIn(seconds / 2)));
    }

    /** A mended date is a step of the clock after the wear, and the opposite one before it. */
    void amend(Amendment amendment) {
        amendments.put(amendment.fromSample(), amendment);
        Long shiftMillis = amendment.shiftMillis();
        if (shiftMillis != null) {
            stepMillis.merge(amendment.toSample(), shiftMillis, Long::sum);
            stepMillis.merge(amendment.fromSample(), -shiftMillis, Long::sum);
        }
    }

    void count(String topic, Tally tally, long lastDelayMillis) {
        tallies.put(topic, tally);
        heardMillis = Math.max(heardMillis, tally.heardMillis);
        delayMillis = Math.min(delayMillis, Math.max(0, lastDelayMillis));
    }

    void boundDates(long earlierEndMillis) {
        notBeforeMillis = earlierEndMillis < EARLIEST_MILLIS ? heardMillis : Math.min(earlierEndMillis, heardMillis);
    }

    /** The times at which something of that date and length can have been recorded. */
    Span possible(long sample, long millis, long lengthMillis) {
        return isPlausible(millis, heardMillis)
                ? new Span(millis, millis + Math.max(1, lengthMillis) + doubtMillis(sample))
                : new Span(notBeforeMillis, heardMillis + 1);
    }

    /** How much later than their dates the samples there can have been recorded. */
    long doubtMillis(long sample) {
        return clockUnsure && !isEmpty() && !isMendedAt(sample) ? delayMillis : 0;
    }

    /** Every message of an erased person has its t in one of these, so a sweep need not read the others'. */
    List<Span> sentTimesOfErased() {
        return owners.isErased(possible(0, 0, 0))
                ? List.of(Span.ALL)
                : eras().stream()
                        .map(Era::shiftMillis)
                        .distinct()
                        .flatMap(shift ->
                                owners.erasedTimes().map(span -> new Span(span.from() - shift, span.to() - shift)))
                        .toList();
    }

    /** A carer may have given either another date, which does not count. */
    long millisBetween(Held<?> earlier, Held<?> later) {
        return later.statedMillis() - shiftMillis(later) - earlier.statedMillis() + shiftMillis(earlier);
    }

    /** 0 without a meta. */
    long samplesIn(double seconds) {
        return (long) Math.max(0, Math.min(1e15, seconds * meta().path("rate").doubleValue()));
    }

    private long shiftMillis(Held<?> message) {
        return amendmentAt(message.firstSample()).map(Amendment::shiftMillis).orElse(0L);
    }

    long corrected(long firstSample, long t) {
        long corrected = t;
        for (long step : stepMillis.tailMap(firstSample, false).values()) {
            corrected += step;
        }
        return corrected;
    }

    /** Whether something that arrived then can have happened at that time. */
    static boolean isPlausible(long millis, long arrivedMillis) {
        return millis >= EARLIEST_MILLIS && millis - arrivedMillis <= LEEWAY_MILLIS;
    }

    List<Era> eras() {
        List<Era> eras = new ArrayList<>();
        long from = 0;
        for (long to : stepMillis.keySet()) {
            eras.add(new Era(from, to, corrected(from, 0)));
            from = to;
        }
        eras.add(new Era(from, Long.MAX_VALUE, 0));
        return eras;
    }
}
