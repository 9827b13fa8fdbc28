package eegedge.dsp.artifact;

/**
 * The finer shape of this wearer's blinks on this channel, as each term's share of the main term. It is a Kalman filter:
 * each blink is the wearer's mean shape plus a departure of its own, and each fit makes the mean surer.
 */
final class BlinkForm {
    /** The part of a term's variance that lies between wearers, not between one wearer's blinks. */
    private static final double WEARER_SHARE = 0.6;
    /** After each blink, this much of what was learned is doubted again, so that the mean can follow a change. */
    private static final double FORGOTTEN_SHARE = 0.02;

    private final int terms;
    private final double[] means;
    private final double[] wearerVariances;
    private final double[] blinkVariances;
    /** The covariance of the error in the means. */
    private final double[][] doubt;
    /** The inverse covariance of the next blink about the means. */
    private final double[][] precision;

    private final double[][] gain;
    private final double[][] learned;
    private final double[] shares;
    private final double[] row;
    private final Cholesky solver;
    private int version;

    BlinkForm(Shape blink) {
        terms = blink.termCount;
        means = blink.terms.stream().mapToDouble(Shape.Term::mean).toArray();
        wearerVariances = new double[terms];
        blinkVariances = new double[terms];
        doubt = new double[terms][terms];
        precision = new double[terms][terms];
        gain = new double[terms][terms];
        learned = new double[terms][terms];
        shares = new double[terms];
        row = new double[terms];
        solver = new Cholesky(terms);
        // The main term's share is 1 by definition; any variance keeps the matrices regular.
        blinkVariances[0] = 1;
        for (int term = 1; term < terms; term++) {
            double spread = blink.terms.get(term).spread();
            wearerVariances[term] = term < ShapeLibrary.FIRST_HABIT_TERM ? 0 : WEARER_SHARE * spread * spread;
            blinkVariances[term] = spread * spread - wearerVariances[term];
            doubt[term][term] = wearerVariances[term];
        }
        updatePrecision();
    }

    void setPrior(Transient blink) {
        for (int term = 0; term < terms; term++) {
            blink.means[term] = means[term];
            blink.weights[term] = blink.size * means[term];
            System.arraycopy(precision[term], 0, blink.precision[term], 0, terms);
        }
        blink.formVersion = version;
    }

    /** Learns from the oldest transient of a finished fit. */
    void learn(JointFit fit) {
        Transient blink = fit.get(0);
        double main = blink.weights[0];
        if (blink.formVersion != version || !(main / blink.size > 0.5)) {
            return;
        }
        for (int term = 0; term < terms; term++) {
            shares[term] = blink.weights[term] / main;
        }
        measureLearned(fit, Math.max(Math.abs(main), Math.abs(blink.size)));
        for (int i = 1; i < terms; i++) {
            System.arraycopy(doubt[i], 0, gain[i], 0, terms);
            solver.solve(gain[i]);
        }
        for (int term = 0; term < terms; term++) {
            shares[term] -= means[term];
        }
        for (int i = 1; i < terms; i++) {
            means[i] += dot(gain[i], shares);
            for (int k = 1; k < terms; k++) {
                row[k] = dot(gain[i], learned[k]);
            }
            for (int j = 1; j <= i; j++) {
                double surer = doubt[i][j] - dot(row, gain[j]);
                doubt[i][j] = surer + FORGOTTEN_SHARE * ((i == j ? wearerVariances[i] : 0) - surer);
                doubt[j][i] = doubt[i][j];
            }
        }
        updatePrecision();
        version++;
    }

    /** The covariance of this blink's shares before the fit, less that after it. */
    private void measureLearned(JointFit fit, double size) {
        double[] ofMain = learned[0];
        fit.covarianceOfOldest(0, ofMain);
        for (int i = 1; i < terms; i++) {
            double[] line = learned[i];
            fit.covarianceOfOldest(i, line);
            for (int j = 1; j < terms; j++) {
                double after =
                        line[j] - shares[i] * ofMain[j] - shares[j] * ofMain[i] + shares[i] * shares[j] * ofMain[0];
                line[j] = covariance(i, j) - after / (size * size);
            }
        }
    }

    private double covariance(int i, int j) {
        return doubt[i][j] + (i == j ? blinkVariances[i] : 0);
    }

    private void updatePrecision() {
        for (int i = 0; i < terms; i++) {
            for (int j = 0; j <= i; j++) {
                solver.lower[i][j] = covariance(i, j);
            }
        }
        solver.factorize(terms);
        for (int i = 0; i < terms; i++) {
            solver.inverseRow(i, precision[i]);
        }
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int term = 1; term < terms; term++) {
            sum += a[term] * b[term];
        }
        return sum;
    }
}
