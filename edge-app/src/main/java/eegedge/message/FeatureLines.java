package eegedge.message;

import eegedge.feature.FeatureWindow;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the features messages of a stream, one a line. Closing flushes the destination and leaves it open. */
public final class FeatureLines implements Output {
    private final OutputStream out;
    private @Nullable Series series;

    public FeatureLines(OutputStream out) {
        this.out = out;
    }

    @Override
    public void begin(StreamInfo stream) {
        series = new Series(Topic.FEATURES, stream);
    }

    @Override
    public void features(FeatureWindow window) {
        JsonBuffer json = FeatureEncoder.encode(Objects.requireNonNull(series, "no stream has begun"), window);
        try {
            out.write(json.array(), 0, json.length());
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
