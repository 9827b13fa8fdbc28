package eegedge.pipeline;

import eegedge.config.Key;
import java.util.List;

/** The settings of the pipeline, other than the stages' own. */
public final class PipelineKeys {
    public static final List<Key<?>> KEYS = List.of();

    private PipelineKeys() {}
}
