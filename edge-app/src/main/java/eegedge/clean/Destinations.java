package eegedge.clean;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that one cleaning writes. */
public record Destinations(
        Path cleaned,
        @Nullable Path removed,
        @Nullable Path features,
        @Nullable Path annotations) {
    public List<Path> all() {
        return Stream.of(cleaned, removed, features, annotations)
                .filter(Objects::nonNull)
                .toList();
    }
}
