package eegedge.hub.export.internal;

import eegedge.hub.messages.internal.Frame;
import eegedge.hub.messages.internal.Mark;
import eegedge.hub.messages.internal.Meta;
import eegedge.hub.store.internal.Held;
import eegedge.hub.store.internal.Holdings;
import eegedge.hub.store.internal.Span;
import eegedge.hub.store.internal.StoredStream;
import java.util.function.Consumer;

/** The two signals that a frame can hold. */
public enum Signal {
    CLEANED("signal"),
    RAW("raw");

    public final String stem;

    Signal(String stem) {
        this.stem = stem;
    }

    /** Passes over the frames that lack it. */
    void read(Holdings held, StoredStream stream, Span span, Consumer<Held<Frame>> reader) {
        held.frames(stream, span, frame -> {
            Frame own = this == RAW ? frame.body().raw() : frame.body();
            if (own != null) {
                reader.accept(frame.with(own));
            }
        });
    }

    /** What a file's header says was done to it. */
    String prefiltering(StoredStream stream) {
        return this == RAW ? "raw" : new Meta(stream.meta()).prefiltering();
    }

    /** Nothing is corrected in the raw signal. */
    String annotation(Mark mark) {
        return this == RAW && mark.samples() > 0 ? mark.text().replaceFirst(" corrected$", "") : mark.text();
    }
}
