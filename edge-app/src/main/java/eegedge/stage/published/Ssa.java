package eegedge.stage.published;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.ssa.LocalSsa;
import eegedge.error.InputException;
import eegedge.stage.PassBand;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.List;

/** The local singular spectrum analysis of Teixeira et al. It is meant for unfiltered samples. */
public final class Ssa {
    private static final String NAME = "ssa";
    private static final double PAPER_LAGS_SECONDS = 41 / 128.0;
    private static final int FEWEST_LAGS = 3;

    private static final Key<Double> WINDOW =
            Key.number(NAME + ".window_s", 10, 3, 60, "The stretch that is analysed at once, and the delay.");
    private static final Key<Integer> LAGS = Key.integer(
            NAME + ".lags", 0, 0, 256, "The length of a lagged vector, in samples. 0 spans 0.32 s: 41 at 128 Hz.");
    private static final Key<Integer> CLUSTERS =
            Key.integer(NAME + ".clusters", 10, 1, 32, "The most clusters to try. 1 is plain SSA.");
    private static final Key<Integer> DIRECTIONS = Key.integer(
            NAME + ".directions",
            LocalSsa.AUTOMATIC,
            0,
            127,
            "The principal directions of a cluster that count as artifact. 0 chooses by description length.");
    private static final Key<Integer> FALLBACK = Key.integer(
            NAME + ".fallback_directions",
            4,
            1,
            127,
            "The directions where description length asks for half the lags or more: 2 for mains, 2 for slow waves.");
    private static final Key<String> OUTPUT = Key.choice(
            NAME + ".output", "eeg", List.of("eeg", "artifact"), "eeg subtracts the artifact; artifact gives it.");

    public static final StageType TYPE = new StageType(
            NAME,
            List.of(WINDOW, LAGS, CLUSTERS, DIRECTIONS, FALLBACK, OUTPUT),
            Ssa::create,
            StageTraits.of(
                            "Local singular spectrum analysis (Teixeira et al.). It needs a flat noise floor, so the filters follow it.")
                    .needingUnfilteredInput()
                    .keeping(config -> config.get(OUTPUT).equals("artifact") ? PassBand.NOTHING : PassBand.ALL));

    private Ssa() {}

    private static Stage create(StageContext context) {
        Config config = context.config();
        int length = context.samplesIn(config.get(WINDOW));
        int lags = config.get(LAGS) > 0 ? config.get(LAGS) : context.samplesIn(PAPER_LAGS_SECONDS);
        if (lags < FEWEST_LAGS || lags > length / 8) {
            throw new InputException("ssa has " + lags + " lags, but needs from " + FEWEST_LAGS
                    + " to an eighth of its " + length + "-sample window; change ssa.lags or ssa.window_s");
        }
        if (config.get(DIRECTIONS) > LocalSsa.mostDirections(lags)) {
            throw new InputException("ssa.directions must be under half of the " + lags + " lags; use "
                    + LocalSsa.mostDirections(lags) + " or fewer");
        }
        LocalSsa ssa = new LocalSsa(length, lags, config.get(CLUSTERS), config.get(DIRECTIONS), config.get(FALLBACK));
        boolean giveArtifact = config.get(OUTPUT).equals("artifact");
        double[] artifact = new double[length];
        WindowMethod method = (window, usable) -> {
            if (!ssa.extract(window, usable, artifact)) {
                return false;
            }
            for (int i = 0; i < length; i++) {
                window[i] = giveArtifact ? artifact[i] : window[i] - artifact[i];
            }
            return true;
        };
        // The margin alone holds enough vectors to learn from, which is all that the last window of a run may have.
        return new WindowedStage(
                new SlidingWindows(
                        length, 3 * lags, lags, giveArtifact ? method.aroundOffset() : method.droppingOffset()),
                lags);
    }
}
