package eegedge.stage.artifact;

import eegedge.stage.StageType;
import java.util.List;

/** This package's rows of the stage table. */
public final class ArtifactStages {
    public static final List<StageType> TYPES = List.of(
            new StageType("blink", List.of(), BlinkStage::new),
            new StageType("wavelet", List.of(WaveletStage.THRESHOLD), WaveletStage::new),
            new StageType("asef", List.of(AsefStage.THRESHOLD), AsefStage::new));

    private ArtifactStages() {}
}
