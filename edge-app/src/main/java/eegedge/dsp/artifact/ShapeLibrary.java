package eegedge.dsp.artifact;

import eegedge.dsp.artifact.Shape.Term;
import eegedge.dsp.filter.Biquad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The transients that can be fitted. All are formulas; none comes from a recording. */
final class ShapeLibrary {
    /** The place among a blink's terms of the undershoot that follows it. */
    static final int UNDERSHOOT_TERM = 3;
    /** A blink's terms from this one on describe the wearer; those before only mend the timing and the width. */
    static final int FIRST_HABIT_TERM = 3;

    private static final double[] BLINK_RISE_SECONDS = {0.027, 0.034, 0.043, 0.054, 0.068, 0.086, 0.11};
    private static final double[] SPIKE_WIDTH_SECONDS = {0.006, 0.011, 0.018};
    private static final double[] POP_DECAY_SECONDS = {0.04, 0.08, 0.16, 0.35};
    private static final double GAZE_EDGE_SECONDS = 0.02;
    private static final double FALL_PER_RISE = 1.7;
    private static final double SHIFT_SPREAD = 0.3;
    private static final double WIDTH_SPREAD = 0.2;
    private static final double UNDERSHOOT = -0.3;
    private static final double UNDERSHOOT_SECONDS = 0.5;
    private static final double UNDERSHOOT_SPREAD = 0.2;
    private static final double SETTLING_SPREAD = 0.35;
    private static final double GAZE_SPREAD = 0.1;
    private static final double DETAIL_SPREAD = 0.075;
    private static final double RIPPLE_SPREAD = 0.065;
    private static final double RIPPLE_SECONDS = 0.08;
    private static final double SWELL_SPREAD = 0.05;

    /** Channels share one library, since it takes a while to build. */
    private static @Nullable ShapeLibrary latest;

    final List<Shape> shapes = new ArrayList<>();
    /** A few shapes that between them respond to all. */
    final List<Shape> scouts = new ArrayList<>();

    private final Timing timing;
    private final List<Biquad> filters;
    private final double ringSeconds;

    private ShapeLibrary(Timing timing, List<Biquad> filters) {
        this.timing = timing;
        this.filters = List.copyOf(filters);
        ringSeconds = ringSeconds();
        for (double rise : BLINK_RISE_SECONDS) {
            add(Kind.BLINK, rise, blink(rise));
        }
        for (double width : SPIKE_WIDTH_SECONDS) {
            DoubleUnaryOperator peak = t -> bell(t / width);
            DoubleUnaryOperator swing = t -> 1.65 * t / width * bell(t / width);
            Term breadth = new Term(t -> square(t / width) * bell(t / width), 0, 0.3);
            add(Kind.SPIKE, width, List.of(main(peak), new Term(swing, 0, 0.3), breadth));
            add(Kind.SPIKE, width, List.of(main(swing), new Term(peak, 0, 0.3), breadth));
        }
        for (double decay : POP_DECAY_SECONDS) {
            add(Kind.POP, decay, pop(decay));
        }
        add(Kind.MOVEMENT, GAZE_EDGE_SECONDS, gaze());
    }

    static synchronized ShapeLibrary of(Timing timing, List<Biquad> filters) {
        ShapeLibrary library = latest;
        if (library == null || !library.timing.equals(timing) || !library.filters.equals(filters)) {
            library = new ShapeLibrary(timing, filters);
            latest = library;
        }
        return library;
    }

    /** A blink of the commonest width, whose terms stand for those of all widths. */
    Shape ordinaryBlink() {
        return shapes.get(2);
    }

    private void add(Kind kind, double widthSeconds, List<Term> terms) {
        Shape shape = new Shape(kind, widthSeconds, terms, timing, filters, ringSeconds);
        if (kind != Kind.MOVEMENT
                && shapes.stream().filter(other -> other.kind == kind).count() % 2 == 1) {
            scouts.add(shape);
        }
        shapes.add(shape);
    }

    /** How long after the end of a fit the filters still ring, judged by a step. */
    private double ringSeconds() {
        double[] step = new double[timing.samples(10)];
        Arrays.fill(step, 1);
        double[] response = Biquad.filter(filters, step);
        int last = response.length - 1;
        double settled = Biquad.gain(filters, 0, timing.rateHz());
        while (last > 0 && Math.abs(response[last] - settled) < 0.01) {
            last--;
        }
        return Math.max(1, last / timing.rateHz() - 1);
    }

    private static List<Term> blink(double rise) {
        DoubleUnaryOperator phase = t -> t / (t < 0 ? rise : FALL_PER_RISE * rise);
        DoubleUnaryOperator bump = t -> bell(phase.applyAsDouble(t));
        List<Term> terms = new ArrayList<>();
        terms.add(main(bump));
        terms.add(new Term(t -> phase.applyAsDouble(t) * bump.applyAsDouble(t), 0, SHIFT_SPREAD));
        terms.add(new Term(t -> square(phase.applyAsDouble(t)) * bump.applyAsDouble(t), 0, WIDTH_SPREAD));
        // The lid settles slowly, the gaze may shift, and an amplifier's own high-pass swings back.
        terms.add(new Term(aftermath(rise, UNDERSHOOT_SECONDS), UNDERSHOOT, UNDERSHOOT_SPREAD));
        terms.add(new Term(aftermath(rise, 0.1), 0, SETTLING_SPREAD));
        terms.add(new Term(aftermath(rise, 1.2), 0, GAZE_SPREAD));

        for (double rises : new double[] {-4, -2.5, -1.2, 1.2, 2.5, 4}) {
            terms.add(new Term(t -> bell((t / rise - rises) / 0.8), 0, DETAIL_SPREAD));
        }

        for (double seconds : new double[] {-0.2, 0.25, 0.4, 0.55, 0.7, 0.85, 1, 1.2, 1.4}) {
            terms.add(new Term(
                    t -> bell((t - seconds) / RIPPLE_SECONDS),
                    0,
                    seconds < 0 || seconds > 1.3 ? RIPPLE_SPREAD / 2 : RIPPLE_SPREAD));
        }
        terms.add(new Term(t -> bell((t - 0.5) / 0.25), 0, SWELL_SPREAD));

        return terms;
    }

    /** Sets in during the blink and then dies away. */
    private static DoubleUnaryOperator aftermath(double rise, double decay) {
        return t -> Ramp.between(-1.5 * rise, 3 * rise, t) * StrictMath.exp(-(t - 2 * rise) / decay);
    }

    private static List<Term> pop(double decay) {
        DoubleUnaryOperator fall = t -> t < 0 ? 0 : StrictMath.exp(-t / decay);
        return List.of(
                main(fall),
                new Term(t -> t / decay * fall.applyAsDouble(t), 0, 0.4),
                new Term(t -> square(t / decay) * fall.applyAsDouble(t), 0, 0.08),
                new Term(t -> bell(t / 0.004), 0, 0.3));
    }

    private static List<Term> gaze() {
        double edge = GAZE_EDGE_SECONDS;
        DoubleUnaryOperator step = t -> Ramp.between(-2 * edge, 2 * edge, t);
        return List.of(
                main(t -> step.applyAsDouble(t) * StrictMath.exp(-t / 3)),
                new Term(t -> bell(t / edge), 0, 0.3),
                new Term(aftermath(edge, 0.1), 0, 0.3),
                new Term(aftermath(edge, 0.5), 0, 0.5));
    }

    private static Term main(DoubleUnaryOperator curve) {
        return new Term(curve, 1, 0);
    }

    private static double bell(double x) {
        return Math.abs(x) > 6 ? 0 : StrictMath.exp(-x * x / 2);
    }

    private static double square(double x) {
        return x * x;
    }
}
