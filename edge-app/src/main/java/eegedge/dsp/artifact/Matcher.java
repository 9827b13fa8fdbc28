package eegedge.dsp.artifact;

import java.util.ArrayList;
import java.util.List;

/** Finds where the whitened signal looks most like a transient, and which shape suits it best. */
final class Matcher {
    private static final double SEARCH_SECONDS = 0.05;
    /** The blink templates' undershoots lie this far to either side of the usual one. */
    private static final double UNDERSHOOT_STEP = 0.25;
    /** Another kind of transient must match this much better than a blink, as a share of the score. */
    private static final double RIVAL_HANDICAP = 0.03;
    /** And this much more if the blink is like the wearer's recent ones. */
    private static final double FAMILIAR_HANDICAP = 0.15;
    /** It must also lead by this much in squared score, so that noise does not decide between faint matches. */
    private static final double RIVAL_LEAD = 6;

    /** The blinks of a train rise faster than this. */
    private static final double QUICK_RISE_SECONDS = 0.07;

    private final Template[] blinks;
    private final Template[] others;
    private final Template[] scouts;
    private final Template ordinary;
    private final BlinkHabits habits;

    private final Candidate rival;
    private final int stride;
    private final int searchTicks;

    Matcher(ShapeLibrary library, Timing timing, Background background, BlinkHabits habits) {
        this.habits = habits;

        rival = new Candidate(library.ordinaryBlink());
        stride = timing.stride();
        searchTicks = timing.ticks(SEARCH_SECONDS);
        List<Template> templates = new ArrayList<>();
        List<Template> few = new ArrayList<>();
        for (Shape shape : library.shapes) {
            templates.add(new Template(shape, timing, background));
            if (library.scouts.contains(shape)) {
                few.add(templates.get(templates.size() - 1));
            }
            if (shape.kind == Kind.BLINK) {
                for (int side = -1; side <= 1; side += 2) {
                    Template variant = new Template(shape, timing, background);
                    variant.addWeight(ShapeLibrary.UNDERSHOOT_TERM, side * UNDERSHOOT_STEP);
                    templates.add(variant);
                }
            }
        }
        ordinary = new Template(library.ordinaryBlink(), timing, background);
        blinks = templates.stream().filter(t -> t.shape.kind == Kind.BLINK).toArray(Template[]::new);
        others = templates.stream().filter(t -> t.shape.kind != Kind.BLINK).toArray(Template[]::new);
        scouts = few.toArray(Template[]::new);
    }

    /** The best score of a few templates at one tick. */
    double scout(Trace white, long tick, long newestTick) {
        double best = 0;
        for (Template template : scouts) {
            double score = template.match(white, tick * stride, newestTick);
            best = score > best ? score : best;
        }
        return best;
    }

    /** The height of an ordinary blink's template at one tick. */
    double blinkSize(Trace white, long tick, long newestTick) {
        ordinary.match(white, tick * stride, newestTick);
        return ordinary.size();
    }

    /** Tries every template near a tick, or only those of a train's blinks, and leaves the best in the candidate. */
    void identify(Trace white, long tick, long newestTick, boolean inTrain, Candidate best) {
        best.score = -1;
        for (Template blink : blinks) {
            if (!inTrain || blink.shape.widthSeconds < QUICK_RISE_SECONDS) {
                place(blink, white, tick, newestTick, best.score, rival);
                if (rival.score > best.score) {
                    best.copyFrom(rival);
                }
            }
        }
        if (inTrain) {
            return;
        }
        double familiarity = 1 - habits.novelty(best);
        double bar = Math.sqrt(best.score * best.score + RIVAL_LEAD)
                / (1 - RIVAL_HANDICAP - FAMILIAR_HANDICAP * familiarity);
        for (Template other : others) {
            place(other, white, tick, newestTick, bar, rival);
            if (rival.score > bar) {
                bar = rival.score;
                best.copyFrom(rival);
            }
        }
    }

    /** Places a template to the tick and then, if it may yet beat the bar, to the sample. */
    private void place(Template template, Trace white, long tick, long newestTick, double bar, Candidate match) {
        match.set(template.shape, tick * stride, 0, 0);
        improve(template, white, searchTicks * stride, stride, newestTick, match);
        if (match.score > 0.8 * bar) {
            improve(template, white, stride / 2, 1, newestTick, match);
        }
    }

    private static void improve(Template template, Trace white, int reach, int step, long newestTick, Candidate match) {
        long middle = match.at;
        for (long at = middle - reach; at <= middle + reach; at += step) {
            double score = template.match(white, at, newestTick);
            if (score > match.score) {
                match.set(template.shape, at, template.size(), score);
            }
        }
    }
}
