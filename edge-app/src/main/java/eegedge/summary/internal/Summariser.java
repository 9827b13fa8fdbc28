package eegedge.summary.internal;

import eegedge.config.Config;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the features into wears and summaries, and runs the guided rest, for the service and for files alike. Any
 * thread may start or cancel a rest; all else is the processing thread's.
 */
public final class Summariser implements Output {
    public static final String WEAR_START = "wear_start";
    public static final String WEAR_END = "wear_end";

    /** Takes the results, on the processing thread. */
    @FunctionalInterface
    public interface Listener {
        void event(Event event);

        default void summary(Summary summary) {
            event(summary.event());
        }

        /** See {@link Output#unfinished}. */
        default void unfinished(Supplier<Optional<Event>> summary) {}
    }

    /** What has been asked of the rest, which the processing thread then does. */
    private enum Wish {
        NO_SIGNAL,
        NONE,
        REST,
        CANCEL,
        CANCEL_THEN_REST
    }

    private final Config config;
    private final Listener listener;
    private final AtomicReference<Wish> wish = new AtomicReference<>(Wish.NO_SIGNAL);
    private final Supplier<Optional<Event>> unfinished = this::draft;
    private Montage montage = new Montage(List.of(), List.of(), 1, "");
    private int decimation = 1;
    private long sample;
    private @Nullable Wears wears;
    private @Nullable GuidedRest rest;

    public Summariser(Config config, Listener listener) {
        this.config = config;
        this.listener = listener;
    }

    /** Fails with the reason if no rest can start now. */
    public CompletableFuture<Map<String, Object>> startRest() {
        Wish before = wish.getAndUpdate(
                old -> old == Wish.NONE ? Wish.REST : old == Wish.CANCEL ? Wish.CANCEL_THEN_REST : old);
        return answer(
                before == Wish.NONE || before == Wish.CANCEL,
                before == Wish.NO_SIGNAL ? "acquisition is not running" : "a rest is already under way");
    }

    public CompletableFuture<Map<String, Object>> cancelRest() {
        Wish before = wish.getAndUpdate(old -> old == Wish.REST || old == Wish.CANCEL_THEN_REST ? Wish.CANCEL : old);
        return answer(before == Wish.REST || before == Wish.CANCEL_THEN_REST, "no rest is under way");
    }

    /** Whether a rest would count this channel's window as good. */
    public static boolean isFitToRest(ChannelFeatures channel) {
        return Reading.isMeasured(channel)
                && (channel.reasons & (Flags.BRIDGED | Flags.RHYTHMIC_MOVEMENT)) == 0
                && channel.estimates.risks[BandTally.ALPHA] < BandTally.USABLE_RISK;
    }

    @Override
    public void begin(StreamInfo stream) {
        montage = Montage.of(config, stream);
        decimation = stream.decimation();
        sample = 0;
        wears = new Wears(config, montage, listener);
        wish.set(Wish.NONE);
    }

    @Override
    public void raw(SampleBlock block) {
        sample = block.endSample() / decimation;
        wish.compareAndSet(Wish.NO_SIGNAL, Wish.NONE);
        Wish asked = wish.get();
        if (asked == Wish.NONE) {
            return;
        }
        GuidedRest running = restUnderWay();
        if (asked != Wish.REST) {
            running.cancel(sample);
        } else {
            running.advance(sample, isWorn());
        }
        if (running.isOver()) {
            rest = null;
            wish.updateAndGet(old -> old == Wish.CANCEL_THEN_REST ? Wish.REST : Wish.NONE);
        }
    }

    @Override
    public void features(FeatureWindow window) {
        if (wears != null) {
            boolean wasWorn = wears.isWorn();
            wears.observe(window);
            if (!wasWorn && wears.isWorn() && config.get(SummaryKeys.AUTO)) {
                wish.compareAndSet(Wish.NONE, Wish.REST);
            }
        }
        if (rest != null) {
            rest.observe(window);
        }
        listener.unfinished(unfinished);
    }

    /** Without samples there is no countdown, and nobody would be told to open their eyes. */
    @Override
    public void pause() {
        Wish asked = wish.getAndSet(Wish.NO_SIGNAL);
        if (asked != Wish.NONE && asked != Wish.NO_SIGNAL) {
            restUnderWay().fail(sample, RestFailure.INTERRUPTED);
            rest = null;
        }
    }

    /** Gives the last summary of a stream, after its last window and before the outputs hear of its end. */
    public void finish(Summary.Cause cause) {
        pause();
        if (wears != null) {
            wears.end(cause);
            wears = null;
        }
    }

    /** Whether a rest has been asked for, and is not over. */
    public boolean isResting() {
        Wish asked = wish.get();
        return asked != Wish.NONE && asked != Wish.NO_SIGNAL;
    }

    public boolean isWorn() {
        return wears != null && wears.isWorn();
    }

    @Override
    public void reportHealth(Map<String, Object> fields) {
        fields.put("worn", isWorn());
    }

    private Optional<Event> draft() {
        return Optional.ofNullable(wears).map(Wears::unfinished).map(Summary::event);
    }

    private GuidedRest restUnderWay() {
        if (rest == null) {
            rest = new GuidedRest(config, montage, sample, listener);
        }
        return rest;
    }

    private static CompletableFuture<Map<String, Object>> answer(boolean obeyed, String otherwise) {
        return obeyed
                ? CompletableFuture.completedFuture(Map.of())
                : CompletableFuture.failedFuture(new IllegalStateException(otherwise));
    }
}
