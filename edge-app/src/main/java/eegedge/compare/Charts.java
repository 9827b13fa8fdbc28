package eegedge.compare;

import eegedge.feature.Band;
import eegedge.report.Chart;
import eegedge.report.HtmlReport;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The traces and spectra of one channel and one method at a time. */
final class Charts {
    private static final String CHANNEL = "Channel";
    private static final String METHOD = "Method";
    private static final String TIME = "time";
    private static final int SMALL_PIXELS = 190;

    private final HtmlReport page;
    private final Findings findings;
    private final double[] seconds;
    private final double[] hertz;
    /** Those of the menu: the first is the most interesting, so the filters alone come last. */
    private final List<Outcome> outcomes;

    private Charts(HtmlReport page, Findings findings) {
        this.page = page;
        this.findings = findings;
        seconds = IntStream.range(0, findings.judge().drawnSamples)
                .mapToDouble(i -> findings.startSeconds() + i / findings.rateHz())
                .toArray();
        int bins = findings.raw().pictures().get(0).spectrum().length;
        hertz = IntStream.range(0, bins)
                .mapToDouble(bin -> bin * findings.rateHz() / (2 * bins))
                .toArray();
        int count = findings.outcomes().size();
        outcomes = IntStream.rangeClosed(1, count)
                .mapToObj(i -> findings.outcomes().get(i % count))
                .toList();
    }

    static void addTo(HtmlReport page, Findings findings) {
        Charts charts = new Charts(page, findings);
        page.underMenus(charts::addMenus, charts::addAll);
    }

    private void addMenus() {
        page.chooser(CHANNEL, findings.channels().subList(0, findings.judge().drawnChannels));
        page.chooser(
                METHOD,
                outcomes.stream().map(outcome -> outcome.method().name()).toList());
    }

    private void addAll() {
        for (int channel = 0; channel < findings.judge().drawnChannels; channel++) {
            for (int method = 0; method < outcomes.size(); method++) {
                add(channel, method);
            }
            addInput(channel);
        }
    }

    private void addInput(int channel) {
        Chart input = overTime("The input as recorded")
                .heightPixels(SMALL_PIXELS)
                .backdrop("Raw", findings.raw().pictures().get(channel).trace());
        BitSet left = findings.judge().drawnButNotScored(channel);
        for (int from = left.nextSetBit(0); from >= 0; ) {
            int to = left.nextClearBit(from);
            input.shade(seconds[from], seconds[to - 1], "not scored");
            from = left.nextSetBit(to);
        }
        page.chart(input.shownWhen(CHANNEL, channel));
    }

    private void add(int channel, int method) {
        Picture raw = findings.raw().pictures().get(channel);
        Picture after = outcomes.get(method).pictures().get(channel);
        Picture before = method == outcomes.size() - 1
                ? raw
                : findings.baseline().pictures().get(channel);
        Chart traces = overTime("Before and after").heightPixels(320).backdrop("Before", before.trace());
        Chart removed = overTime("The removed part").heightPixels(SMALL_PIXELS);
        Chart spectra = new Chart("Spectra", "Frequency, Hz", "µV²/Hz", hertz)
                .logY()
                .zoomGroup("frequency")
                .shade(Band.ALPHA.lowHz, Band.ALPHA.highHz, "alpha")
                .backdrop("Before", before.spectrum());
        Outcome truth = findings.truth();
        if (truth != null) {
            Picture wanted = truth.pictures().get(channel);
            traces.target("Truth", wanted.trace());
            removed.targetDifference("Before less truth", before.trace(), wanted.trace());
            spectra.target("Truth", wanted.spectrum());
        }
        traces.line("After", after.trace());
        removed.difference("Before less after", before.trace(), after.trace());
        spectra.line("After", after.spectrum()).dashed("Raw", raw.spectrum());
        for (Chart chart : List.of(traces, removed, spectra)) {
            page.chart(chart.shownWhen(CHANNEL, channel).shownWhen(METHOD, method));
        }
    }

    private Chart overTime(String title) {
        return new Chart(title, "Time, s", "µV", seconds).zoomGroup(TIME);
    }
}
