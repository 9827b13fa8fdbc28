package eegedge.stage.published;

import eegedge.stage.StageType;
import java.util.List;

/** This package's rows of the stage table. */
public final class PublishedStages {
    public static final List<StageType> TYPES = List.of(
            AsefFull.TYPE,
            WaveletShrink.TYPE,
            WaveletSigma.TYPE,
            Ssa.TYPE,
            Cancellers.LMS,
            Cancellers.NLMS,
            Cancellers.RLS,
            Emd.TYPE,
            HannFir.TYPE,
            WptIca.TYPE);

    private PublishedStages() {}
}
