package eegedge.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A zoomable chart. Its arrays are not copied, and one that several charts use is stored in the page once. */
public final class Chart {
    private final String title;
    private final double[] x;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private final Map<String, Integer> conditions = new LinkedHashMap<>();
    private final List<Series> series = new ArrayList<>();
    private final List<Map<String, Object>> shades = new ArrayList<>();

    /** The x values must rise. */
    public Chart(String title, String xLabel, String yLabel, double[] x) {
        this.title = title;
        this.x = x;
        options.put("xLabel", xLabel);
        options.put("yLabel", yLabel);
    }

    /** NaN breaks the line. */
    public Chart line(String label, double[] y) {
        return add(label, "line", y.length, y);
    }

    public Chart line(String label, PackedSeries y) {
        return add(label, "line", y.length, y);
    }

    /** A grey line, for what the others are judged against. */
    public Chart backdrop(String label, double[] y) {
        return add(label, "backdrop", y.length, y);
    }

    public Chart backdrop(String label, PackedSeries y) {
        return add(label, "backdrop", y.length, y);
    }

    /** What the lines added after it should match; they are drawn over it. */
    public Chart target(String label, double[] y) {
        return add(label, "target", y.length, y);
    }

    public Chart target(String label, PackedSeries y) {
        return add(label, "target", y.length, y);
    }

    /** A dashed line, for a limit or an expected curve. */
    public Chart dashed(String label, double[] y) {
        return add(label, "dashed", y.length, y);
    }

    public Chart points(String label, double[] y) {
        return add(label, "points", y.length, y);
    }

    /** The line of one array less another, which adds nothing to the page's size if both are drawn elsewhere. */
    public Chart difference(String label, PackedSeries from, PackedSeries less) {
        return add(label, "line", Math.min(from.length, less.length), from, less);
    }

    public Chart targetDifference(String label, PackedSeries from, PackedSeries less) {
        return add(label, "target", Math.min(from.length, less.length), from, less);
    }

    /** Tints a stretch of x. The label may be empty. */
    public Chart shade(double fromX, double toX, String label) {
        shades.add(Map.of("from", fromX, "to", toX, "label", label));
        return this;
    }

    public Chart logX() {
        return option("logX", true);
    }

    /** Values of 0 or less are left out. */
    public Chart logY() {
        return option("logY", true);
    }

    /** A fixed range, in place of one that follows the values. */
    public Chart rangeY(double least, double most) {
        return option("rangeY", List.of(least, most));
    }

    public Chart heightPixels(int height) {
        return option("height", height);
    }

    /** Charts of one group zoom together. */
    public Chart zoomGroup(String group) {
        return option("group", group);
    }

    /** Shows it only while the {@link HtmlReport#chooser} with this label is at this option. */
    public Chart shownWhen(String chooser, int option) {
        conditions.put(chooser, option);
        return this;
    }

    String title() {
        return title;
    }

    Map<String, Object> describe(ArrayPool pool) {
        Map<String, Object> description = new LinkedHashMap<>(options);
        description.put("when", conditions);
        description.put("shades", shades);
        description.put("x", pool.indexOf(x));
        description.put("series", series.stream().map(one -> one.describe(pool)).toList());
        return description;
    }

    private Chart option(String name, Object value) {
        options.put(name, value);
        return this;
    }

    private Chart add(String label, String kind, int length, Object... arrays) {
        if (length != x.length) {
            throw new IllegalArgumentException(label + " has " + length + " values for " + x.length + " of x");
        }
        series.add(new Series(label, kind, List.of(arrays)));
        return this;
    }

    private record Series(String label, String kind, List<Object> arrays) {
        Map<String, Object> describe(ArrayPool pool) {
            return Map.of(
                    "label",
                    label,
                    "kind",
                    kind,
                    "y",
                    arrays.stream().map(pool::indexOf).toList());
        }
    }
}
