package eegedge.stage.filter;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.dsp.filter.Biquad;
import eegedge.dsp.filter.IirDesign;
import eegedge.stage.Stage;
import eegedge.stage.StageContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code notch} stage: Chebyshev stop bands at the mains frequency and its harmonics, or where sampling folds
 * them to.
 *
 * <p>Left to itself it keeps the notches of both 50 and 60 Hz in wherever they lie above the band that is kept. That
 * costs no EEG, and gives every channel the same phase from the first sample. A notch inside the band stays in only
 * while its line is found.
 */
public final class Notch {
    public static final Key<String> MAINS_HZ = Key.choice(
            "notch.mains_hz", "auto", List.of("auto", "50", "60"), "The mains frequency: 50, 60, or auto for either.");
    public static final Key<Integer> HARMONICS =
            Key.integer("notch.harmonics", 4, 1, 5, "The highest multiple of the mains frequency to take out.");

    public static final StageType TYPE = new StageType(
            "notch",
            List.of(MAINS_HZ, HARMONICS),
            Notch::create,
            StageTraits.of("Takes out mains hum and its harmonics.").coveringAuxiliaries());

    private static final double DRIFT_HZ = 0.3;
    /** A line that folds to below this cannot be told from EEG, and is left in. */
    private static final double LOWEST_FOLDED_MAINS_HZ = 20;

    /** The stop band of a folded harmonic must not reach below this. */
    private static final double EEG_TOP_HZ = 50;

    private static final int ORDER_AT_HALF_RATE = 6;

    private Notch() {}

    /** The sections that are always in. */
    public static List<Biquad> design(Config config, double rateHz) {
        return lines(config, rateHz).stream()
                .filter(line -> !line.onlyWhenFound)
                .flatMap(line -> line.sections(rateHz).stream())
                .toList();
    }

    private static Stage create(StageContext context) {
        double rateHz = context.rateHz();
        List<NotchStage.Switched> switched = lines(context.config(), rateHz).stream()
                .filter(Line::onlyWhenFound)
                .map(line -> new NotchStage.Switched(
                        line.sections(rateHz), new LineFinder(line.hz, rateHz, context.channel()), rateHz))
                .toList();
        return new NotchStage(design(context.config(), rateHz), switched);
    }

    private static List<Line> lines(Config config, double rateHz) {
        boolean auto = config.get(MAINS_HZ).equals("auto");
        List<Integer> mains = auto ? List.of(50, 60) : List.of(Integer.valueOf(config.get(MAINS_HZ)));
        double keptUpToHz = config.get(Bandpass.HIGH_HZ);
        List<Line> lines = new ArrayList<>();
        for (int multiple = 1; multiple <= config.get(HARMONICS); multiple++) {
            for (int mainsHz : mains) {
                double trueHz = multiple * mainsHz;
                double hz = Math.abs(Math.IEEEremainder(trueHz, rateHz));
                double lowestHz = multiple == 1
                        ? LOWEST_FOLDED_MAINS_HZ
                        : Math.max(EEG_TOP_HZ, keptUpToHz) + cornerOffsetHz(multiple);
                boolean usable = trueHz <= rateHz / 2 || hz >= lowestHz;
                if (usable && lines.stream().noneMatch(line -> Math.abs(line.hz - hz) < DRIFT_HZ)) {
                    lines.add(new Line(hz, multiple, auto && hz <= keptUpToHz));
                }
            }
        }
        return lines;
    }

    /** From a line to the -3 dB points of its stop band. */
    private static double cornerOffsetHz(int multiple) {
        return (multiple == 1 ? 10 : 7) * multiple * DRIFT_HZ;
    }

    private record Line(double hz, int multiple, boolean onlyWhenFound) {
        /** Mains itself is 72 dB down across its drift and 3 dB down 3 Hz away; a harmonic is 40 dB down. */
        List<Biquad> sections(double rateHz) {
            int order = multiple == 1 ? 3 : 2;
            double driftHz = multiple * DRIFT_HZ;
            double cornerOffsetHz = cornerOffsetHz(multiple);
            double roomHz = rateHz / 2 - hz;
            if (roomHz < cornerOffsetHz / 2) {
                // The sliver of pass band above the notch would ring for seconds, so it goes too.
                double depthDb =
                        IirDesign.chebyshevDepthDb(ORDER_AT_HALF_RATE, (roomHz + cornerOffsetHz) / (roomHz + driftHz));
                return IirDesign.chebyshevLowPass(ORDER_AT_HALF_RATE, depthDb, hz - driftHz, rateHz);
            }
            return IirDesign.chebyshevBandStop(
                    order,
                    IirDesign.chebyshevDepthDb(order, cornerOffsetHz / driftHz),
                    hz - driftHz,
                    hz + driftHz,
                    rateHz);
        }
    }
}
