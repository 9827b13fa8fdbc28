package eegedge.stage.filter;

import eegedge.stage.StageType;
import java.util.List;

/** This package's rows of the stage table. */
public final class FilterStages {
    public static final List<StageType> TYPES = List.of(Notch.TYPE, Bandpass.TYPE);

    private FilterStages() {}
}
