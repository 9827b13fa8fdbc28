package eegedge.pipeline;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.config.Spelling;
import eegedge.error.InputException;
import eegedge.stage.PassBand;
import eegedge.stage.StageType;
import eegedge.stage.artifact.AsefStage;
import eegedge.stage.artifact.BlinkStage;
import eegedge.stage.artifact.WaveletStage;
import eegedge.stage.filter.Bandpass;
import eegedge.stage.filter.Notch;
import eegedge.stage.internal.across.ReferenceStage;
import eegedge.stage.internal.eyes.EyesStage;
import eegedge.stage.internal.gait.GaitStage;
import eegedge.stage.internal.heart.HeartStage;
import eegedge.stage.internal.learned.LearnedStage;
import eegedge.stage.internal.muscle.MuscleStage;
import eegedge.stage.published.AsefFull;
import eegedge.stage.published.Cancellers;
import eegedge.stage.published.Emd;
import eegedge.stage.published.HannFir;
import eegedge.stage.published.Ssa;
import eegedge.stage.published.WaveletShrink;
import eegedge.stage.published.WaveletSigma;
import eegedge.stage.published.WptIca;
import java.util.List;
import java.util.stream.Stream;

/** Every stage that can be named in the config. */
public final class StageTable {
    public static final List<StageType> TYPES = List.of(
            Notch.TYPE,
            Bandpass.TYPE,
            HeartStage.TYPE,
            GaitStage.TYPE,
            MuscleStage.TYPE,
            LearnedStage.TYPE,
            EyesStage.TYPE,
            ReferenceStage.TYPE,
            BlinkStage.TYPE,
            WaveletStage.TYPE,
            AsefStage.TYPE,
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

    public static final Key<List<String>> STAGES = Key.list(
            "stages",
            List.of("notch", "bandpass", "heart", "gait", "muscle", "learned", "eyes", "wavelet", "asef"),
            "The cleaning stages, in order. \"none\" passes samples through unchanged.");

    private StageTable() {}

    public static List<Key<?>> keys() {
        return Stream.concat(Stream.of(STAGES), TYPES.stream().flatMap(type -> type.keys().stream()))
                .toList();
    }

    /** The configured stages, in order. */
    public static List<StageType> chosen(Config config) {
        List<String> names = config.get(STAGES);
        if (names.size() == 1 && names.get(0).equalsIgnoreCase("none")) {
            return List.of();
        }
        return names.stream().map(StageTable::named).toList();
    }

    /** The corners of the band-pass that every channel has been through, as far as the rate reaches. */
    public static PassBand passBand(Config config, List<String> stages, double rateHz) {
        StageType filter = Bandpass.TYPE;
        if (!stages.contains(filter.name())
                || !config.get(filter.applyKey())
                || !config.get(filter.channelsKey()).isEmpty()) {
            return PassBand.ALL;
        }
        double highHz = config.get(Bandpass.HIGH_HZ);
        return new PassBand(config.get(Bandpass.LOW_HZ), highHz < rateHz / 2 ? highHz : Double.POSITIVE_INFINITY);
    }

    public static StageType named(String name) {
        List<String> known = TYPES.stream().map(StageType::name).toList();
        return TYPES.stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown stage \"" + name + "\"; did you mean " + Spelling.nearest(name, known)
                                + "? The stages are " + String.join(", ", known) + ", or none alone"));
    }
}
