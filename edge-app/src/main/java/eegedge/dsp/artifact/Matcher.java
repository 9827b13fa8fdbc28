package eegedge.dsp.artifact;

import java.util.ArrayList;
import java.util.List;

/** Finds where the whitened signal looks most like a transient, and which shape suits it best. */
final class Matcher {
    private static final double SEARCH_SECONDS = 0.05;
    /** The blink templates' undershoots lie this far to either side of the wearer's usual one. */
    private static final double UNDERSHOOT_STEP = 0.33;
    /** Another kind of transient must match this much better than a blink. */
    private static final double RIVAL_HANDICAP = 0.03;
    /** And this much more if the blink is like the wearer's recent ones. */
    private static final double FAMILIAR_HANDICAP = 0.15;
    /** The blinks of a train rise faster than this. */
    private static final double QUICK_RISE_SECONDS = 0.07;

    private final Template[] blinks;
    private final Template[] quickBlinks;
    private final Template[] others;
    private final BlinkHabits habits;
    private final Candidate rival;
    private final Template[] scouts;
    private final Template ordinary;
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
            Template template = new Template(shape, timing, background);
            templates.add(template);
            if (shape.kind == Kind.BLINK) {
                double usual = shape.terms.get(ShapeLibrary.UNDERSHOOT_TERM).mean();
                for (int side = -1; side <= 1; side += 2) {
                    Template variant = new Template(shape, timing, background);
                    variant.setWeight(ShapeLibrary.UNDERSHOOT_TERM, usual + side * UNDERSHOOT_STEP);
                    templates.add(variant);
                }
            }
            if (library.scouts.contains(shape)) {
                few.add(template);
            }
        }
        ordinary = new Template(library.ordinaryBlink(), timing, background);
        blinks = templates.stream().filter(t -> t.shape.kind == Kind.BLINK).toArray(Template[]::new);
        quickBlinks = templates.stream()
                .filter(t -> t.shape.kind == Kind.BLINK && t.shape.widthSeconds < QUICK_RISE_SECONDS)
                .toArray(Template[]::new);
        others = templates.stream().filter(t -> t.shape.kind != Kind.BLINK).toArray(Template[]::new);
        scouts = few.toArray(Template[]::new);
    }

    /** The best score of a few templates at one tick. */
    double scout(Trace white, long tick, long newestTick) {
        double best = 0;
        for (Template template : scouts) {
            best = Math.max(best, template.match(white, tick * stride, newestTick));
        }
        return best;
    }

    /** The height of an ordinary blink's template at one tick. */
    double blinkSize(Trace white, long tick, long newestTick) {
        ordinary.match(white, tick * stride, newestTick);
        return ordinary.size();
    }

    /** Tries every template near a tick, and leaves the best in the candidate. */
    void identify(Trace white, long tick, long newestTick, boolean blinksOnly, Candidate best) {
        bestOf(blinksOnly ? quickBlinks : blinks, white, tick, newestTick, best);
        if (!blinksOnly) {
            bestOf(others, white, tick, newestTick, rival);
            if (rival.score * (1 - RIVAL_HANDICAP - FAMILIAR_HANDICAP * (1 - habits.novelty(best))) > best.score) {
                best.set(rival.shape, rival.at, rival.size, rival.score);
            }
        }
    }

    private void bestOf(Template[] templates, Trace white, long tick, long newestTick, Candidate best) {
        best.score = -1;
        for (Template template : templates) {
            long at = bestPlace(template, white, tick * stride, searchTicks * stride, stride, newestTick);
            if (template.match(white, at, newestTick) > 0.8 * best.score) {
                at = bestPlace(template, white, at, stride / 2, 1, newestTick);
                double score = template.match(white, at, newestTick);
                if (score > best.score) {
                    best.set(template.shape, at, template.size(), score);
                }
            }
        }
    }

    private static long bestPlace(Template template, Trace white, long middle, int reach, int step, long newestTick) {
        long place = middle;
        double best = 0;
        for (long at = middle - reach; at <= middle + reach; at += step) {
            double score = template.match(white, at, newestTick);
            if (score > best) {
                best = score;
                place = at;
            }
        }
        return place;
    }
}
