package eegedge.bench;

import eegedge.report.Cell;
import eegedge.report.HtmlReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The result for people, with plots. */
final class HtmlResult {
    private HtmlResult() {}

    static String write(Findings findings) {
        Summary summary = new Summary(findings);
        HtmlReport report = new HtmlReport("Bench test of " + findings.setUp.get("device"))
                .banner(findings.passed() ? Cell.Style.PASS : Cell.Style.FAIL, summary.verdict())
                .paragraph("Serial number " + findings.setUp.get("serial") + ", tested by "
                        + findings.setUp.get("operator") + " at " + findings.setUp.get("time") + ".");
        if (!findings.faults().isEmpty()) {
            report.heading("Faults").table(List.of("Where", "Cause", "Evidence", "What to do"), faults(findings));
        }
        findings.errors.forEach(error -> report.banner(Cell.Style.FAIL, "The run stopped: " + error));
        report.heading("Checks")
                .table(
                        Summary.HEADERS,
                        summary.rows().stream().map(HtmlResult::cells).toList());
        List<String> headers = new ArrayList<>(List.of("Check"));
        headers.addAll(findings.format.channelNames());
        report.heading("By channel")
                .paragraph(
                        "Where a check is made at several frequencies, this is its worst result. The frequency response is the distance from the chip's own curve, which droops towards high frequencies.")
                .table(headers, byChannel(findings))
                .heading("Plots");
        findings.charts.forEach(report::chart);
        Map<String, String> facts = new LinkedHashMap<>(findings.setUp);
        facts.put("nominal rate", Numbers.plain(findings.format.rateHz()) + " Hz");
        facts.put(
                "gains",
                String.join(
                        ", ",
                        findings.format.channels().stream()
                                .map(channel -> String.valueOf(channel.gain()))
                                .toList()));
        return report.heading("Set-up").facts(facts).html();
    }

    private static List<List<Cell>> faults(Findings findings) {
        return findings.faults().stream()
                .map(fault -> List.of(
                        Cell.text(findings.label(fault.evidence().channel())),
                        new Cell(fault.cause().title, Cell.Style.FAIL),
                        Cell.text(fault.evidence().describe()),
                        Cell.text(fault.cause().cure)))
                .toList();
    }

    private static List<Cell> cells(Summary.Row row) {
        return List.of(
                Cell.text(row.check().title),
                row.result().equals("SKIP")
                        ? new Cell("Not made", Cell.Style.MUTED)
                        : Cell.verdict(row.result().equals("PASS")),
                Cell.text(typeset(row.measured())),
                Cell.text(row.limit()),
                Cell.text(row.note()));
    }

    private static List<List<Cell>> byChannel(Findings findings) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Check check : Check.values()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.text(check.title + " (" + typeset(check.unit) + ")")));
            for (int channel = 0; channel < findings.format.channelCount(); channel++) {
                int wanted = channel;
                findings.of(check).stream()
                        .filter(finding -> finding.channel() == wanted)
                        .min(Comparator.comparingDouble(
                                finding -> finding.limits().margin(finding.value())))
                        .ifPresent(worst -> row.add(Cell.number(worst.value(), check.decimals)
                                .styled(worst.passed() ? Cell.Style.NUMBER : Cell.Style.FAIL)));
            }
            if (row.size() > 1) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The terminal and JSON keep to ASCII. */
    private static String typeset(String text) {
        return text.replace("uV", "µV").replace("^2", "²");
    }
}
