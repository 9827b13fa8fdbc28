package eegedge.clean;

import eegedge.summary.internal.Summary;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The share of each step of a stretch that was usable. It is drawn from the very windows that the summary counted. */
final class QualityLine {
    private static final int SHORTEST_STEP_SECONDS = 4;

    private final List<Summary.Course> courses;
    private final long firstSecond;
    private final int stepSeconds;

    /** One starts in each second of the stretch. */
    private final int windows;

    QualityLine(Summary summary, double rateHz) {
        courses = summary.channels().stream().map(Summary.OfChannel::course).toList();
        firstSecond = Math.round(summary.firstSample() / rateHz);
        windows = (int) Math.max(1, Math.round(summary.seconds()));
        stepSeconds = courses.stream().mapToInt(Summary.Course::stepSeconds).reduce(SHORTEST_STEP_SECONDS, Math::max);
    }

    int stepSeconds() {
        return stepSeconds;
    }

    /** The middle of each step. */
    double[] seconds() {
        return steps().mapToDouble(step -> firstSecond + (double) step * stepSeconds + lengthOf(step) / 2.0)
                .toArray();
    }

    double[] usablePercent(int lane) {
        return percent(List.of(courses.get(lane)), Summary.Course::usable);
    }

    double[] untouchedPercent(int lane) {
        return percent(List.of(courses.get(lane)), Summary.Course::untouched);
    }

    double[] meanUsablePercent() {
        return percent(courses, Summary.Course::usable);
    }

    /** A channel's steps can start later than the stretch's, so each is spread evenly over its seconds. */
    private double[] percent(List<Summary.Course> some, Function<Summary.Course, List<Integer>> counts) {
        double[] percent = new double[(int) steps().count()];
        for (Summary.Course course : some) {
            List<Integer> own = counts.apply(course);
            for (int i = 0; i < own.size(); i++) {
                long start = course.firstSecond() + (long) i * course.stepSeconds() - firstSecond;
                long from = Math.max(0, Math.min(start, windows - 1));
                long to = Math.max(from + 1, Math.min(start + course.stepSeconds(), windows));
                for (long second = from; second < to; second++) {
                    int step = (int) (second / stepSeconds);
                    percent[step] += 100.0 * own.get(i) / (to - from) / lengthOf(step) / some.size();
                }
            }
        }
        return percent;
    }

    private IntStream steps() {
        return IntStream.range(0, (windows + stepSeconds - 1) / stepSeconds);
    }

    private int lengthOf(int step) {
        return Math.min(stepSeconds, windows - step * stepSeconds);
    }
}
