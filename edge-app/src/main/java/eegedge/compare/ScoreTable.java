package eegedge.compare;

import eegedge.report.Cell;
import eegedge.report.HtmlReport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of scores, for all channels together and for each alone. */
final class ScoreTable {
    private static final String CHOOSER = "Scores for";

    /** Which of a column's values is the best. */
    private enum Best {
        HIGHEST,
        NEAREST_ZERO,
        NONE;

        double merit(double value) {
            return this == HIGHEST ? value : -Math.abs(value);
        }
    }

    private record Column(String header, ToDoubleFunction<Score> value, int decimals, Best best) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("SNR, dB", Score::snrDb, 2, Best.HIGHEST),
            new Column("MSE, µV²", Score::meanSquaredError, 2, Best.NEAREST_ZERO),
            new Column("Correlation", Score::correlation, 3, Best.HIGHEST),
            new Column("Cross-correlation", Score::crossCorrelation, 3, Best.HIGHEST),
            new Column("At lag, ms", Score::lagMillis, 0, Best.NONE),
            new Column("Mean coherence", Score::coherence, 3, Best.HIGHEST),
            new Column("Change in alpha, dB", Score::alphaChangeDb, 2, Best.NEAREST_ZERO));
    private static final Column WORST_ALPHA =
            new Column("In the worst channel", Score::worstAlphaChangeDb, 2, Best.NEAREST_ZERO);

    private ScoreTable() {}

    static void addTo(HtmlReport page, Findings findings) {
        List<String> channels = findings.channels();
        if (channels.size() == 1) {
            table(page, findings, COLUMNS, outcome -> outcome.scores().get(0));
            return;
        }
        page.chooser(
                CHOOSER,
                Stream.concat(Stream.of("All channels"), channels.stream()).toList());
        List<Column> withWorst =
                Stream.concat(COLUMNS.stream(), Stream.of(WORST_ALPHA)).toList();
        page.shownWhen(CHOOSER, 0, () -> table(page, findings, withWorst, outcome -> Score.pooled(outcome.scores())));
        for (int i = 0; i < channels.size(); i++) {
            int channel = i;
            page.shownWhen(
                    CHOOSER,
                    1 + i,
                    () -> table(
                            page, findings, COLUMNS, outcome -> outcome.scores().get(channel)));
        }
    }

    private static void table(
            HtmlReport page, Findings findings, List<Column> columns, Function<Outcome, Score> scoreOf) {
        List<Score> scores = findings.outcomes().stream().map(scoreOf).toList();
        List<String> headers = new ArrayList<>(List.of("Method"));
        columns.forEach(column -> headers.add(column.header));
        headers.addAll(List.of("Delay, s", "CPU, ms per s"));
        List<List<Cell>> rows = new ArrayList<>();
        for (Outcome outcome : findings.outcomes()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.text(outcome.method().name())));
            for (Column column : columns) {
                Cell cell = cell(column, scores.get(rows.size()));
                boolean best = findings.truth() != null && cell.equals(best(column, scores));
                row.add(best ? cell.styled(Cell.Style.BEST) : cell);
            }
            row.add(Cell.number(outcome.delaySeconds(), 2));
            row.add(Cell.number(outcome.cpuMillisPerSecond(), 1));
            rows.add(row);
        }
        page.table(headers, rows);
    }

    private static @Nullable Cell best(Column column, List<Score> scores) {
        if (column.best == Best.NONE) {
            return null;
        }
        return scores.stream()
                .filter(score -> !Double.isNaN(column.value.applyAsDouble(score)))
                .max(Comparator.comparingDouble(score -> column.best.merit(column.value.applyAsDouble(score))))
                .map(score -> cell(column, score))
                .orElse(null);
    }

    private static Cell cell(Column column, Score score) {
        return Cell.number(column.value.applyAsDouble(score), column.decimals);
    }
}
