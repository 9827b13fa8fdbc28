package eegedge.compare;

import eegedge.config.Config;
import eegedge.config.internal.Decimals;
import eegedge.pipeline.StageTable;
import eegedge.report.Cell;
import eegedge.report.HtmlReport;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The words and the order of the report. */
final class ComparePage {
    /** The last digit of the table. */
    private static final double LEAST_GAIN_DB = 0.01;

    private ComparePage() {}

    static HtmlReport of(Findings findings, List<String> notes, Config config) {
        HtmlReport page = new HtmlReport(
                "Cleaning methods compared on " + findings.request().input().getFileName());
        page.facts(facts(findings));
        if (findings.truth() == null) {
            page.banner(
                    Cell.Style.WARN,
                    "Likeness to the input is not quality. No clean signal is known, so each method is scored"
                            + " against its own input: one that does nothing scores best, and one that takes out a blink scores worse for it."
                            + " Read the table as how much each method changes, and look at the removed part. To score quality, give --truth.");
        } else {
            page.banner(Cell.Style.TEXT, verdict(findings));
        }
        if (!notes.isEmpty()) {
            page.bullets(notes.stream().map(note -> "Note: " + note).toList());
        }
        page.heading("Scores");
        if (findings.truth() != null) {
            page.paragraph("The best value of each column is marked.");
        }
        ScoreTable.addTo(page, findings);
        page.heading("Traces and spectra");
        page.paragraph(
                "Drag across a chart to zoom, and double-click to see all of it. Click a name under a chart to hide its line.");
        Charts.addTo(page, findings);
        page.heading("What was run");
        page.paragraph(fairness(findings));
        page.table(
                List.of("Method", "Stages, in order", "What it does"),
                findings.outcomes().stream()
                        .map(outcome ->
                                row(outcome.method(), findings.baseline().method()))
                        .toList());
        List<String> settings = StageTable.keys().stream()
                .filter(key -> !key.equals(StageTable.STAGES) && config.isSet(key))
                .map(key -> key.name() + " = " + config.get(key))
                .toList();
        page.paragraph("Every stage has its default settings"
                + (settings.isEmpty() ? "." : ", except: " + String.join("; ", settings) + "."));
        page.heading("What the columns mean");
        return page.facts(columns());
    }

    private static String verdict(Findings findings) {
        Outcome baseline = findings.baseline();
        String first = "\"" + baseline.method().name() + "\"";
        if (Double.isNaN(baseline.snrDb())) {
            return "Nothing could be scored against the known clean signal.";
        }
        return findings.outcomes().stream()
                .filter(outcome -> outcome.snrDb() > baseline.snrDb() + LEAST_GAIN_DB)
                .max(Comparator.comparingDouble(Outcome::snrDb))
                .map(best -> "Nearest to the known clean signal is \"%s\", with an SNR of %s dB against %s dB for %s."
                        .formatted(
                                best.method().name(),
                                Cell.number(best.snrDb(), 2).text(),
                                Cell.number(baseline.snrDb(), 2).text(),
                                first))
                .orElse("No method comes nearer to the known clean signal than " + first + ".");
    }

    private static Map<String, String> facts(Findings findings) {
        Judge judge = findings.judge();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Stretch", findings.span(judge.reference.length()) + ", at " + Numbers.hertz(findings.rateHz()));
        facts.put("Channels", String.join(", ", findings.channels()));
        Path truth = findings.request().truth();
        List<String> filters = findings.baseline().method().stages();
        facts.put(
                "Reference",
                (truth == null ? "The input" : "The truth, " + truth.getFileName())
                        + (filters.isEmpty() ? ", unfiltered" : ", after " + String.join(" and ", filters)));
        double share = IntStream.range(0, findings.channels().size())
                .mapToDouble(judge::scoredShare)
                .average()
                .orElseThrow();
        facts.put(
                "Scored",
                share == 1
                        ? "Every sample"
                        : Decimals.toPlaces(Math.floor(1000 * share) / 10, 1)
                                + "% of the samples, the same for every method. The rest were lost, flat, railed, off the head or settling");
        return facts;
    }

    private static String fairness(Findings findings) {
        List<String> filters = findings.baseline().method().stages();
        String shared = "Each row is the same pipeline as in run and clean, with its delay taken out. ";
        return filters.isEmpty()
                ? shared
                        + "No filters are shared, so the phase shift of a causal filter such as bandpass counts as error, and"
                        + " the other methods meet the input's offset, drift and mains."
                : shared
                        + "Causal filters shift phase, which would count as error against an unfiltered signal. So every row, and"
                        + " the reference too, passes once through the same filters (" + String.join(", ", filters)
                        + "), and the scores"
                        + " show what a method does beyond them. \"Before\" in the charts is the input after those filters.";
    }

    private static List<Cell> row(Method method, Method baseline) {
        return List.of(
                Cell.text(method.name()),
                Cell.text(method.stages().isEmpty() ? "none" : String.join(", ", method.stages())),
                new Cell(method.description(baseline), Cell.Style.MUTED));
    }

    private static Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        columns.put(
                "SNR",
                "The reference's power over the power of the difference from it. Here and below, each signal's mean is taken out first.");
        columns.put("MSE", "The mean squared difference from the reference.");
        columns.put("Correlation", "Pearson's coefficient between the output and the reference.");
        columns.put(
                "Cross-correlation",
                "The highest correlation with the output shifted by up to "
                        + Numbers.seconds(Score.LONGEST_LAG_SECONDS)
                        + " either way, and that lag; a positive lag means that the output is late.");
        columns.put(
                "Mean coherence",
                "Magnitude-squared coherence, averaged from 0.5 to 45 Hz, by Welch's method on Hann segments of about 2 s."
                        + " It is blind to any fixed filter, and needs about 10 s of signal.");
        columns.put(
                "Change in alpha", "The output's power from 8 to 13 Hz over the reference's. 3 dB is a factor of two.");
        columns.put("In the worst channel", "The change in alpha that is furthest from 0 dB.");
        columns.put("Delay", "How long the whole chain holds a sample back when it runs live.");
        columns.put(
                "CPU",
                "This computer's processor time for a second of all channels, with the filters, quality checks and features. It is a rough guide.");
        columns.put(
                "All channels",
                "SNR and MSE pool the channels' samples; the rest is the mean over channels. A dash is a value that could not be measured.");
        return columns;
    }
}
