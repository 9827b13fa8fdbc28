package eegedge.dsp.artifact;

/** The best match so far of a search. Reused. */
final class Candidate {
    Shape shape;
    /** The sample of the peak or edge. */
    long at;
    /** The signed height. */
    double size;
    /** The height in standard errors. */
    double score;

    Candidate(Shape placeholder) {
        shape = placeholder;
    }

    void set(Shape newShape, long newAt, double newSize, double newScore) {
        shape = newShape;
        at = newAt;
        size = newSize;
        score = newScore;
    }

    void copyFrom(Candidate other) {
        set(other.shape, other.at, other.size, other.score);
    }
}
