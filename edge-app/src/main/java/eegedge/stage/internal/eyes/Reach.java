package eegedge.stage.internal.eyes;

import eegedge.dsp.linear.Vectors;
import eegedge.frontend.StreamFormat;
import eegedge.stage.internal.Site;
import eegedge.stage.internal.across.Panel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells a wave of the brain from one of the eyes by how far it reaches. The eyes' field falls to under half by the
 * middle of the head, and a slow wave or a K-complex is about as large there as on the forehead.
 */
final class Reach {
    private static final double BRAIN_SHARE = 0.7;
    /** The peak of a wave decides for its ringing too. */
    private static final double MEMORY_SECONDS = 1;
    /** With this many times the usual square in its sum, a share is known to within about 0.2. */
    private static final double LEAST_ENERGY = 25;
    /** Without names, it takes this many channels to suppose that some lie far from the eyes. */
    private static final int FEWEST_UNNAMED = 4;

    /** Of the channels' mean. At the back of the head, a K-complex has about half of it. */
    private static final double ALIKE_SHARE = 0.75;

    private static final int FEWEST_ALIKE = 6;

    private final Panel panel;
    private final Site[] sites;
    private final double kept;
    /** By the row in which something was found, then by the row in which it is sought. */
    private final double[][] products;

    private final double[] energies;
    /** By row, the usual square of the brain's own change. */
    private final double[] usual;

    Reach(Panel panel, StreamFormat format, double hopSeconds) {
        this.panel = panel;
        sites = IntStream.range(0, panel.own)
                .mapToObj(
                        row -> Site.of(format.channel(panel.lanes[row].channel).name()))
                .toArray(Site[]::new);
        kept = 1 - hopSeconds / MEMORY_SECONDS;
        products = new double[panel.own][panel.own];
        usual = new double[panel.own];
        energies = new double[panel.own];
    }

    /** Takes a hop's changes of the signal, and of what was taken for the eyes. */
    void observe(double[] signalUv, double[] foundUv) {
        for (int row = 0; row < panel.own; row++) {
            energies[row] = kept * energies[row] + foundUv[row] * foundUv[row];
            double left = signalUv[row] - foundUv[row];
            usual[row] += (1 - kept) * (left * left - usual[row]);
            Vectors.scale(products[row], kept, panel.own);
            Vectors.addScaled(products[row], foundUv[row], signalUv, panel.own);
        }
    }

    void clear() {
        Arrays.fill(energies, 0);
        for (double[] row : products) {
            Arrays.fill(row, 0);
        }
    }

    /** Whether the present wave stands far enough above the brain's own for its reach to be measured. */
    boolean isMeasurable() {
        int found = strongest();
        return energies[found] > LEAST_ENERGY * usual[found];
    }

    /** Whether the names show that the present wave is the brain's. */
    boolean isBrainByName() {
        int found = strongest();
        double forehead = meanAt(Site.FOREHEAD, found);
        double central = meanAt(Site.CENTRAL, found);
        double far = Double.isNaN(central) ? meanAt(Site.BACK, found) : central;
        return far > BRAIN_SHARE * Math.abs(forehead) && far > BRAIN_SHARE * BRAIN_SHARE * products[found][found];
    }

    /** Whether the present wave is largest far from the eyes, and neither the forehead nor the rest of the head shows it. */
    boolean isAbsentFromTheForehead() {
        int found = strongest();
        double forehead = Double.NaN;
        int far = 0;
        int reached = 0;
        for (int row = 0; row < panel.own; row++) {
            double share = products[found][row] / products[found][found];
            if (panel.isMember(row) && sites[row] == Site.FOREHEAD) {
                forehead = forehead > Math.abs(share) ? forehead : Math.abs(share);
            }
            far += panel.isMember(row) && sites[row].isFarFromTheEyes() && sites[row] != sites[found] ? 1 : 0;
            reached += panel.isMember(row) && sites[row] != sites[found] && share > BRAIN_SHARE ? 1 : 0;
        }
        // With the reference on the forehead, it is every other electrode that shows a blink.
        return sites[found].isFarFromTheEyes() && forehead < BRAIN_SHARE && (far == 0 || reached < far);
    }

    /** Whether the present wave is the same from front to back, as only a fault of the reference is. */
    boolean isAlikeEverywhere() {
        int found = strongest();
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        int count = 0;
        for (int row = 0; row < panel.own; row++) {
            if (panel.isMember(row)) {
                least = Math.min(least, products[found][row]);
                sum += products[found][row];
                count++;
            }
        }
        boolean spansTheHead =
                count >= FEWEST_ALIKE || !Double.isNaN(meanAt(Site.BACK, found) + meanAt(Site.FOREHEAD, found));
        return spansTheHead && least > ALIKE_SHARE * sum / count;
    }

    /** Whether most channels show it about as large as the strongest, unlike the eyes as they are known so far. */
    boolean isUnlikeTheEyes(EyePatterns eyes) {
        if (panel.members() < FEWEST_UNNAMED || eyes.count() == 0) {
            return false;
        }
        int found = strongest();
        int reached = 0;
        int reachedByEyes = 0;
        for (int row = 0; row < panel.own; row++) {
            reached += panel.isMember(row) && products[found][row] > BRAIN_SHARE * products[found][found] ? 1 : 0;
            reachedByEyes +=
                    Math.abs(eyes.patterns[0][row]) > 0.5 * BRAIN_SHARE * eyes.largestOfFirst(panel.own) ? 1 : 0;
        }
        return 2 * reached > panel.members() && reached > reachedByEyes;
    }

    private int strongest() {
        int strongest = 0;
        for (int row = 0; row < panel.own; row++) {
            strongest = energies[row] > energies[strongest] ? row : strongest;
        }
        return strongest;
    }

    /** NaN if no member is there. */
    private double meanAt(Site site, int found) {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < panel.own; row++) {
            if (sites[row] == site && panel.isMember(row)) {
                sum += products[found][row];
                count++;
            }
        }
        return sum / count;
    }
}
