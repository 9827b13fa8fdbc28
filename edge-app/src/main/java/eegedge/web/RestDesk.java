package eegedge.web;

import eegedge.output.Controls;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.summary.internal.RestPhase;
import eegedge.summary.internal.Summary;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The page's side of the guided rest and of the summaries. The processing thread tells it, and the server's threads ask. */
final class RestDesk {
    /** A rest that was started from the page has lost its guide once no page has asked for this long. */
    private static final long UNWATCHED_NANOS = 15_000_000_000L;

    private final @Nullable Controls controls;
    private final LongSupplier nanoClock;
    private volatile @Nullable Told rest;
    private volatile Map<String, Object> summary = Map.of();
    private volatile long polledNanos;
    private volatile boolean startedHere;
    private long events;

    /** @param number counts the events, so that a page can tell a new one */
    private record Told(Event event, long number, double rateHz) {}

    /** Without controls, it only shows what others start. */
    RestDesk(@Nullable Controls controls, LongSupplier nanoClock) {
        this.controls = controls;
        this.nanoClock = nanoClock;
    }

    boolean isOffered() {
        return controls != null;
    }

    void event(Event event, StreamInfo stream) {
        RestPhase phase = RestPhase.of(event);
        if (phase != null) {
            rest = new Told(event, ++events, stream.output().rateHz());
            if (phase.isOver()) {
                startedHere = false;
            }
        } else if (event.kind().equals(Summary.KIND)) {
            Map<String, Object> fields = new LinkedHashMap<>(event.details());
            fields.put("id", stream.id() + "-" + ++events);
            fields.put("t", stream.timeline().epochMillis(event.firstSample()));
            summary = fields;
        }
    }

    /** Nobody would hear the prompts, and the result would be of eyes that never closed. */
    void cancelIfUnwatched() {
        if (startedHere && controls != null && nanoClock.getAsLong() - polledNanos > UNWATCHED_NANOS) {
            startedHere = false;
            var unused = controls.cancelRest();
        }
    }

    Reply start() {
        polledNanos = nanoClock.getAsLong();
        Reply reply = reply(Objects.requireNonNull(controls).rest());
        if (reply.status() == 200) {
            startedHere = true;
        }
        return reply;
    }

    Reply cancel() {
        return reply(Objects.requireNonNull(controls).cancelRest());
    }

    /** The part of the answer to a poll. A page that names the latest summary is not sent it again. */
    Map<String, Object> update(Situation now, @Nullable String knownSummary) {
        polledNanos = nanoClock.getAsLong();
        Map<String, Object> fields = new LinkedHashMap<>();
        Told told = rest;
        if (told != null) {
            fields.putAll(told.event.details());
            fields.put(
                    "left",
                    RestPhase.secondsLeft(
                            told.event,
                            told.rateHz,
                            now.stream() == null ? 0 : now.stream().elapsedSeconds()));
        }
        fields.put("number", told == null ? 0 : told.number);
        fields.put("offered", isOffered());
        Map<String, Object> latest = summary;
        return latest.isEmpty() || Objects.equals(latest.get("id"), knownSummary)
                ? Map.of("rest", fields)
                : Map.of("rest", fields, "summary", latest);
    }

    private static Reply reply(CompletableFuture<Map<String, Object>> answer) {
        try {
            answer.join();
            return Reply.of(200, "text/plain", "OK\n");
        } catch (CompletionException e) {
            return Reply.refusal(
                    409,
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
    }
}
