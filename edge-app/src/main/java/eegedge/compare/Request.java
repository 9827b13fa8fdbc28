package eegedge.compare;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to compare.
 *
 * @param truth the same recording without its artifacts, if it is known
 * @param methods each "default", a stage, or stages joined by '+'; empty means all
 * @param filters the stages that every method and the reference pass through, or "none" alone
 */
public record Request(
        Path input,
        @Nullable Path truth,
        List<String> methods,
        List<String> filters,
        double startSeconds,
        double durationSeconds) {}
