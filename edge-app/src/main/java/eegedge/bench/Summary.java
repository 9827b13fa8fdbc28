package eegedge.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The pass/fail table and the verdict, in words that the terminal and the HTML report share. */
final class Summary {
    static final List<String> HEADERS = List.of("Check", "Result", "Measured", "Limit", "Note");

    /** The result is PASS, FAIL or SKIP. */
    record Row(Check check, String result, String measured, String limit, String note) {
        List<String> cells() {
            return List.of(check.title, result, measured, limit, note);
        }
    }

    private final Findings findings;

    Summary(Findings findings) {
        this.findings = findings;
    }

    String text() {
        List<List<String>> table = new ArrayList<>(List.of(HEADERS));
        rows().forEach(row -> table.add(row.cells()));
        int[] widths = new int[HEADERS.size()];
        Arrays.setAll(
                widths,
                column -> table.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElseThrow());
        StringBuilder text = new StringBuilder();
        for (List<String> cells : table) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(cells.get(column))
                        .append(" "
                                .repeat(widths[column] + 2 - cells.get(column).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        problems().forEach(problem -> text.append('\n').append(problem).append('\n'));
        return text.append('\n').append(verdict()).append('\n').toString();
    }

    List<Row> rows() {
        return Arrays.stream(Check.values()).map(this::row).toList();
    }

    private Row row(Check check) {
        List<Finding> made = findings.of(check);
        if (made.isEmpty()) {
            return new Row(check, "SKIP", "", "", findings.whyNotMade(check));
        }
        List<Finding> failed =
                made.stream().filter(finding -> !finding.passed()).toList();
        String result = failed.isEmpty() ? "PASS" : "FAIL";
        String names = failed.stream()
                .map(finding -> findings.name(finding.channel()))
                .distinct()
                .collect(Collectors.joining(", "));
        if (check == Check.CHANNEL_ORDER) {
            return new Row(check, result, made.size() - failed.size() + " of " + made.size() + " right", "all", names);
        }
        boolean oneLimit = made.stream().map(Finding::limits).distinct().count() == 1;
        return new Row(
                check,
                result,
                range(check, made),
                oneLimit ? made.get(0).limits().describe(check) : "by gain",
                names);
    }

    private static String range(Check check, List<Finding> made) {
        DoubleSummaryStatistics values = made.stream()
                .mapToDouble(Finding::value)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        if (values.getCount() == 0) {
            return "none";
        }
        String least = check.format(values.getMin());
        String most = check.format(values.getMax());
        long missing = made.size() - values.getCount();
        return (least.equals(most) ? least : least + " to " + most) + " " + check.unit
                + (missing > 0 ? ", " + missing + " missing" : "");
    }

    /** For each cause, a line for each channel that has it and then the cure; then the equipment's failures. */
    List<String> problems() {
        Map<Cause, String> lines = new LinkedHashMap<>();
        for (Findings.Fault fault : findings.faults()) {
            Finding evidence = fault.evidence();
            String line = "FAIL " + findings.label(evidence.channel()) + ": " + fault.cause().title + ". "
                    + evidence.describe() + "\n";
            lines.merge(fault.cause(), line, String::concat);
        }
        List<String> problems = new ArrayList<>();
        lines.forEach((cause, channels) -> problems.add(channels + "     " + cause.cure));
        findings.errors.forEach(error -> problems.add("FAIL The run stopped: " + error + "."));
        return problems;
    }

    String verdict() {
        Map<String, Long> counts = rows().stream().collect(Collectors.groupingBy(Row::result, Collectors.counting()));
        long skipped = counts.getOrDefault("SKIP", 0L);
        return (findings.passed() ? "PASS: " : "FAIL: ") + counts.getOrDefault("PASS", 0L) + " checks passed"
                + (counts.containsKey("FAIL") ? ", " + counts.get("FAIL") + " failed" : "")
                + (skipped > 0 ? ", " + skipped + " not made" : "")
                + ("sim".equals(findings.setUp.get("source")) ? ", on the emulated board." : ".");
    }
}
