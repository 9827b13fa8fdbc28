package eegedge.clean;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that one cleaning writes. */
public record Destinations(
        @Nullable Path cleaned,
        @Nullable Path removed,
        @Nullable Path features,
        @Nullable Path annotations,
        @Nullable Path summaries,
        @Nullable Path report) {

    public Destinations(Path cleaned, @Nullable Path removed, @Nullable Path features, @Nullable Path annotations) {
        this(cleaned, removed, features, annotations, null, null);
    }

    public List<Path> all() {
        return Stream.of(cleaned, removed, features, annotations, summaries, report)
                .filter(Objects::nonNull)
                .toList();
    }
}
