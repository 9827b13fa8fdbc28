package eegedge.web;

import eegedge.output.Controls;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.panel.internal.Panel;
import eegedge.summary.internal.RestPhase;
import eegedge.summary.internal.Summariser;
import eegedge.summary.internal.Summary;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The page's side of the guided rest and of the summaries. The processing thread tells it, and the server's threads ask.
 *
 * <p>The page that starts a rest guides it, and only that page keeps it alive. Any other just shows it.
 */
final class RestDesk {
    /** A rest has lost its guide once that page has not asked for this long. */
    private static final long UNGUIDED_NANOS = 15_000_000_000L;

    /** The summaries of its own wear leave a rest's result on show for this long. */
    private static final double RESULT_SECONDS = 3600;

    private final @Nullable Controls controls;
    private final int eyesClosedSeconds;
    private final LongSupplier nanoClock;

    /** Sets this run's numbers apart from those that a page has from the last. */
    private final String run = UUID.randomUUID().toString().substring(0, 8);

    private final AtomicReference<@Nullable Guide> guide = new AtomicReference<>();
    private volatile @Nullable Told rest;
    private volatile Map<String, Object> summary = Map.of();
    private volatile @Nullable Panel panel;
    private long events;
    private double resultShownUntilSeconds;

    /** @param id tells a page that the event is new */
    private record Told(Event event, String id, double rateHz) {}

    /** @param begun whether its own rest has been announced, since the end of the last may come first */
    private record Guide(String viewer, long heardNanos, boolean begun) {}

    /** Without controls, it only shows what others start. */
    RestDesk(@Nullable Controls controls, int eyesClosedSeconds, LongSupplier nanoClock) {
        this.controls = controls;
        this.eyesClosedSeconds = eyesClosedSeconds;
        this.nanoClock = nanoClock;
    }

    boolean isOffered() {
        return controls != null;
    }

    void show(Panel shown) {
        panel = shown;
    }

    void begin() {
        resultShownUntilSeconds = 0;
    }

    void event(Event event, StreamInfo stream) {
        RestPhase phase = RestPhase.of(event);
        double seconds = event.firstSample() / stream.output().rateHz();
        if (phase != null) {
            rest = new Told(event, run + "-" + ++events, stream.output().rateHz());
            guide.updateAndGet(now -> now == null || (phase.isOver() && now.begun)
                    ? null
                    : new Guide(now.viewer, now.heardNanos, !phase.isOver()));
        } else if (event.kind().equals(Summariser.WEAR_START)) {
            resultShownUntilSeconds = 0;
        } else if (event.kind().equals(Summary.KIND)) {
            boolean ofRest = Summary.Cause.REST.label().equals(event.details().get("cause"));
            if (ofRest || seconds >= resultShownUntilSeconds) {
                Map<String, Object> fields = new LinkedHashMap<>(event.details());
                fields.put("id", run + "-" + ++events);
                fields.put("t", stream.timeline().epochMillis(event.firstSample()));
                summary = fields;
                resultShownUntilSeconds = ofRest ? seconds + RESULT_SECONDS : 0;
            }
        }
    }

    /** Nobody would hear the prompts, and the result would be of eyes that never closed. */
    void cancelIfUnguided() {
        Guide now = guide.get();
        if (now != null
                && controls != null
                && nanoClock.getAsLong() - now.heardNanos > UNGUIDED_NANOS
                && guide.compareAndSet(now, null)) {
            var unused = controls.cancelRest();
        }
    }

    /** Each of the three commands gives the reason why it is refused, or nothing. */
    String start(String viewer) {
        String refusal = refusalOf(Objects.requireNonNull(controls).rest());
        if (refusal.isEmpty()) {
            guide.set(new Guide(viewer, nanoClock.getAsLong(), false));
        }
        return refusal;
    }

    String cancel() {
        return refusalOf(Objects.requireNonNull(controls).cancelRest());
    }

    String press() {
        Panel shown = panel;
        if (shown == null) {
            return "only demo has a button on its page";
        }
        shown.press();
        return "";
    }

    /** The part of the answer to a poll. A page that names the latest summary is not sent it again. */
    Map<String, Object> update(Situation now, String viewer, @Nullable String knownSummary) {
        Guide guiding = guide.updateAndGet(one ->
                one != null && one.viewer.equals(viewer) ? new Guide(viewer, nanoClock.getAsLong(), one.begun) : one);
        Map<String, Object> fields = new LinkedHashMap<>();
        Told told = rest;
        if (told != null) {
            double seconds = now.stream() == null ? 0 : now.stream().elapsedSeconds();
            fields.putAll(told.event.details());
            fields.put("left", RestPhase.secondsLeft(told.event, told.rateHz, seconds));
            fields.put("since", seconds - told.event.firstSample() / told.rateHz);
        }
        fields.put("id", told == null ? run : told.id);
        fields.put("offered", isOffered());
        fields.put("guiding", guiding != null && guiding.viewer.equals(viewer));
        fields.put("eyesClosedSeconds", eyesClosedSeconds);
        Map<String, Object> update = new LinkedHashMap<>(Map.of("rest", fields));
        Map<String, Object> latest = summary;
        if (!latest.getOrDefault("id", "").equals(knownSummary)) {
            update.put("summary", latest);
        }
        Panel shown = panel;
        if (shown != null) {
            Panel.Shown cue = shown.shown();
            update.put(
                    "panel",
                    Map.of(
                            "number", cue.number(),
                            "cue", cue.cue().label(),
                            "light", cue.cue().light(),
                            "buzzer", cue.cue().buzzer()));
        }
        return update;
    }

    private static String refusalOf(CompletableFuture<Map<String, Object>> answer) {
        try {
            answer.join();
            return "";
        } catch (CompletionException e) {
            return String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }
}
