package eegedge.stage.artifact;

import eegedge.stage.StageType;
import java.util.List;

/** This package's rows of the stage table. */
public final class ArtifactStages {
    public static final List<StageType> TYPES = List.of();

    private ArtifactStages() {}
}
