package eegedge.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.message.Json;
import eegedge.message.Message;
import eegedge.message.Topic;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.summary.internal.RestFailure;
import eegedge.summary.internal.RestPhase;
import eegedge.summary.internal.Summariser;
import eegedge.summary.internal.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Numbers one stream's wears, and drafts for the journal what would have to be said of the stream if it were cut now. Those
 * events form a stream of their own, since nobody will know the last seq of this one, and the next has another clock.
 */
final class WearDrafts {
    /** With the stages' delay and a window's step, a cut then costs a wear about 12 s at most. */
    private static final double WORN_SECONDS = 8;

    private static final double UNWORN_SECONDS = 60;

    private final StreamInfo stream;
    private final WearJournal journal;
    private final boolean clockHasChip;
    private final String ownStream;
    private Optional<Event> draft = Optional.empty();
    private long wear;
    private boolean worn;
    private boolean resting;
    private long sample;
    private long dueSample;

    WearDrafts(StreamInfo stream, WearJournal journal, boolean clockHasChip) {
        this.stream = stream;
        this.journal = journal;
        this.clockHasChip = clockHasChip;
        ownStream = UUID.nameUUIDFromBytes(stream.id().getBytes(UTF_8))
                .toString()
                .replace("-", "")
                .substring(16);
        journal.draft(drafts());
    }

    void read(long endSample) {
        sample = endSample;
    }

    /** Gives the event as it is to be sent. */
    Event follow(Event event) {
        RestPhase phase = RestPhase.of(event);
        if (phase != null && resting == phase.isOver()) {
            resting = !phase.isOver();
            dueSample = 0;
        }
        if (event.kind().equals(Summariser.WEAR_START) || event.kind().equals(Summariser.WEAR_END)) {
            worn = event.kind().equals(Summariser.WEAR_START);
            wear = worn ? journal.countWear() : wear;
            dueSample = 0;
            return numbered(event);
        }
        return event.kind().equals(Summary.KIND)
                ? dated(event, stream.timeline().syncedAt(event.firstSample()))
                : event;
    }

    /** Comes before a summary is sent. A wear's own takes the place of its draft. */
    void finish(Message summary, Event event) {
        boolean ofRest = Summary.Cause.REST.label().equals(event.details().get("cause"));
        resting &= !ofRest;
        draft = ofRest ? draft : Optional.empty();
        journal.finish(summary, drafts());
    }

    /** Returns whether it has made new drafts. */
    boolean redraftIfDue(Supplier<Optional<Event>> unfinished) {
        if (sample < dueSample || !journal.isOnDisk()) {
            return false;
        }
        dueSample = sample + stream.output().samplesIn(worn ? WORN_SECONDS : UNWORN_SECONDS);
        draft = unfinished.get();
        journal.draft(drafts());
        return true;
    }

    /** Whether a wear or a rest would be lost without its draft. */
    boolean owesResult() {
        return resting || draft.isPresent();
    }

    void end() {
        journal.draft(List.of());
    }

    private Event numbered(Event event) {
        return journal.isOnDisk() ? event.with("wear_number", wear) : event;
    }

    private Event dated(Event summary, boolean synced) {
        return numbered(summary).with("date_unsure", !synced && !clockHasChip);
    }

    private List<Message> drafts() {
        List<Message> drafts = new ArrayList<>();
        add(drafts, Event.of("stream_cut", sample));
        if (resting) {
            add(drafts, RestFailure.CUT.at(sample));
        }
        draft.ifPresent(event -> add(drafts, dated(event, stream.timeline().synced())));
        return drafts;
    }

    /** It is dated back from the present, since no clock_step will mend it. */
    private void add(List<Message> drafts, Event event) {
        Timeline timeline = stream.timeline();
        long agoMillis = Math.round(
                1000 * (sample - event.firstSample()) / stream.output().rateHz());
        boolean stepped = timeline.syncedAt(event.firstSample()) != timeline.synced();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("stream", ownStream);
        fields.put("seq", drafts.size());
        fields.put("first_sample", event.firstSample());
        fields.put("t", stepped ? timeline.epochMillis(sample) - agoMillis : timeline.epochMillis(event.firstSample()));
        fields.put("clock_synced", timeline.synced());
        fields.put("kind", event.kind());
        fields.put("of_stream", stream.id());
        fields.putAll(event.details());
        drafts.add(
                new Message(Topic.EVENTS, ownStream, drafts.size(), event.firstSample(), 0, 0, Json.message(fields)));
    }
}
