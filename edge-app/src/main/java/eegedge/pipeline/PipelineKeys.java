package eegedge.pipeline;

import eegedge.config.Key;
import eegedge.feature.FeatureKeys;
import eegedge.quality.QualityKeys;
import java.util.List;
import java.util.stream.Stream;

/** The settings of the pipeline, other than the stages' own. */
public final class PipelineKeys {
    public static final List<Key<?>> KEYS = Stream.of(AuxiliaryKeys.KEYS, FeatureKeys.KEYS, QualityKeys.KEYS)
            .flatMap(List::stream)
            .toList();

    private PipelineKeys() {}
}
