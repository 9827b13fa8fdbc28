package eegedge.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.Config;
import eegedge.pipeline.StageTable;
import eegedge.testing.Await;
import eegedge.testing.Browser;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Python;
import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;

class CompareTest {
    private static final String MARKUP = "</script><img src=x>";
    private static final String NAMES = "left," + MARKUP;
    private static final int RATE_HZ = 128;

    @TempDir
    Path folder;

    private Path input;
    private Path truth;
    private Path report;

    @BeforeEach
    void writeRecordings() throws IOException {
        input = recording("input.csv", NAMES, RATE_HZ, 40, true);
        truth = recording("truth.csv", NAMES, RATE_HZ, 40, false);
        report = folder.resolve("report.html");
    }

    /** From the files that clean writes, so this also holds that compare runs the chains it says it does. */
    @Test
    void theTableAgreesWithSciPy() throws Exception {
        compare("--truth", truth, "--methods", "default,lms,ssa", "--start", 10, "--set", "ssa.window_s=4");
        Map<String, String> chains = Map.of(
                "filters only",
                "notch,bandpass",
                "default chain",
                "notch,bandpass,heart,gait,muscle,learned,eyes,wavelet,asef",
                "lms",
                "notch,bandpass,lms",
                "ssa",
                "ssa,notch,bandpass");
        Map<String, List<String>> pooled = table(0);
        assertThat(pooled.keySet()).containsExactly("filters only", "default chain", "lms", "ssa");
        String best = Collections.max(
                pooled.keySet(),
                Comparator.comparing(method -> new BigDecimal(pooled.get(method).get(0))));
        assertThat(Files.readString(report))
                .contains(
                        "Every sample",
                        best + "&quot;, with an SNR of " + pooled.get(best).get(0));
        List<Object> files = new ArrayList<>(List.of(cleaned(truth, "notch,bandpass")));
        pooled.keySet().forEach(method -> files.add(cleaned(input, chains.get(method))));

        List<String> expected = Python.run("""
                import sys, numpy as np
                from scipy import signal
                load = lambda path: np.loadtxt(path, delimiter=',', skiprows=1)[1280:, 1:].T
                def scores(x, y):
                    x, y = x - x.mean(), y - y.mean()
                    lags = signal.correlation_lags(len(y), len(x))
                    ccf = (signal.correlate(y, x) / np.sqrt((x @ x) * (y @ y)))[abs(lags) <= 13]
                    f, c = signal.coherence(x, y, 128, nperseg=256)
                    alpha = lambda s: signal.welch(s, 128, nperseg=256)[1][(f >= 8) & (f <= 13)].sum()
                    return [10 * np.log10((x @ x) / ((x - y) @ (x - y))), np.mean((x - y) ** 2), np.corrcoef(x, y)[0, 1],
                            ccf.max(), (ccf.argmax() - 13) / .128, c[(f >= .5) & (f <= 45)].mean(), 10 * np.log10(alpha(y) / alpha(x))]
                truth = load(sys.argv[1])
                for path in sys.argv[2:]:
                    each = np.array([scores(x, y) for x, y in zip(truth, load(path))])
                    print(10 * np.log10(truth.var(1).sum() / each[:, 1].sum()), *each.mean(0)[1:], max(each[:, 6], key=abs))
                    print(*each[0])
                """, files.toArray()).lines().toList();
        int line = 0;
        for (String method : pooled.keySet()) {
            assertShown(pooled.get(method), expected.get(line++));
            assertShown(table(1).get(method), expected.get(line++));
        }
    }

    @Test
    void theTruthItselfScoresPerfectlyDespiteTheFiltersPhase() throws Exception {
        compare("--truth", input, "--methods", "notch");
        assertThat(table(0).get("filters only")).startsWith("∞", "0.00", "1.000");
        assertThat(Files.readString(report)).contains("No method comes nearer");
    }

    @Test
    void everyStageIsInTheReportAndItWorksInABrowser() throws Exception {
        compare("--duration", 14);
        assertThat(table(0).keySet())
                .containsAll(StageTable.TYPES.stream()
                        .map(type -> type.name())
                        .filter(name -> !List.of("notch", "bandpass").contains(name))
                        .toList());
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.driver().get(report.toUri().toString());
            assertThat(browser.text("main"))
                    .contains("Likeness to the input is not quality", "after 14 s is left out", MARKUP);
            assertThat(browser.count("img, td.best")).isZero();
            assertThat(browser.count("canvas")).isEqualTo(4);

            assertThat(valueUnderTheCursor(browser, 0, 0)).isBetween(6.5, 7.5);
            var plot = browser.driver().findElement(By.cssSelector(".u-over"));
            new Actions(browser.driver())
                    .moveToElement(plot)
                    .clickAndHold()
                    .moveByOffset(100, 0)
                    .release()
                    .perform();
            browser.driver()
                    .findElement(By.cssSelector("[name=Channel] option:last-child"))
                    .click();
            browser.driver()
                    .findElement(By.cssSelector("[name=Method] option:last-child"))
                    .click();

            // The zoom holds for another channel and on the other charts, and the packed samples come back.
            double seconds = valueUnderTheCursor(browser, 3, 0);
            assertThat(seconds).isBetween(7.5, 8.2);
            String row = Files.readAllLines(input).get(1 + (int) Math.round(seconds * RATE_HZ));
            assertThat(valueUnderTheCursor(browser, 3, 1))
                    .isCloseTo(Double.parseDouble(row.split(",", -1)[2]), within(0.06));
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void lostAndFlatSamplesAreLeftOutAndItSaysSo() throws Exception {
        List<String> rows = new ArrayList<>(Files.readAllLines(input));
        rows.subList(2000, 2600).clear();
        Files.write(
                input,
                Stream.concat(
                                Stream.of(rows.get(0) + ",dead"),
                                rows.stream().skip(1).map(row -> row + ",5.25"))
                        .toList());
        assertThat(compare("--methods", "default")).contains("nothing is scored in dead");
        assertThat(Files.readString(report)).contains("% of the samples").containsPattern("\"from\":15\\.\\d+,");
        assertThat(table(0).get("default chain")).doesNotContain("–");
        assertThat(table(3).get("default chain").subList(0, 7)).containsOnly("–");
    }

    @Test
    void progressRisesToTheEnd() {
        List<Double> shares = new ArrayList<>();
        Request request = new Request(input, truth, List.of("asef", "lms"), List.of("notch"), 5, 10);
        Comparison.write(request, report, Config.DEFAULTS, note -> {}, shares::add);
        assertThat(shares).isSorted().hasSizeGreaterThan(3).endsWith(1.0);
    }

    @Test
    void aMethodThatHadNoTimeToSettleIsNamed() {
        assertThat(compare("--methods", "nlms", "--duration", 8)).contains("had not settled", "nlms (");
        assertThat(compare("--methods", "asef", "--start", 20)).doesNotContain("had not settled");
    }

    @Test
    void aFewSamplesGiveDashesRatherThanNumbers() throws Exception {
        Files.write(input, Files.readAllLines(input).subList(0, 6));
        compare("--rate", RATE_HZ, "--methods", "default");
        assertThat(table(0).get("default chain").subList(5, 8)).containsOnly("–");
    }

    @Test
    void aLongRecordingIsCutToFitASmallHeap() throws Exception {
        Path longOne = recording("long.csv", "a,b,c,d", 1000, 130, true);
        try (Child child = new Child(EegEdge.builder(
                List.of("-Xmx32m"), "compare", longOne, "-o", report, "--duration", 86_400, "--methods", "asef"))) {
            child.succeed();
            assertThat(child.err()).contains("no more fits in memory");
        }
        assertThat(Files.readString(report)).contains("no more fits in memory", "at 500 Hz");
    }

    @Test
    void aShortTruthIsScoredAsFarAsItGoes() throws Exception {
        assertThat(compare(
                        "--methods", "asef", "--truth", recording("short.csv", MARKUP + ",left", RATE_HZ, 20, false)))
                .contains("short.csv ends at 20 s");
    }

    @Test
    void badRequestsGetOneLineAndLeaveNoFile() throws Exception {
        refused("did you mean ssa", "--methods", "saa");
        refused("ends at 40 s", "--start", 41);
        refused("--duration", "--duration", "NaN");
        refused("ssa.lags", "--methods", "ssa", "--set", "ssa.lags=1");
        refused("at 100 Hz and the input at 128 Hz", "--truth", recording("slow.csv", NAMES, 100, 10, false));
        refused("has no channel left", "--truth", recording("other.csv", "O2,Cz", RATE_HZ, 10, false));
        refused("never overwritten", "--truth", truth, "-o", truth);
    }

    private static double valueUnderTheCursor(Browser browser, int chart, int series) throws Exception {
        var figure = browser.driver()
                .findElements(By.cssSelector("figure:not([hidden])"))
                .get(chart);
        browser.eval("arguments[0].scrollIntoView()", figure);
        var value = figure.findElements(By.className("u-value")).get(series);
        Await.until("the legend shows a value", () -> {
            new Actions(browser.driver())
                    .moveToElement(figure.findElement(By.className("u-over")))
                    .perform();
            return value.getText().matches("-?[\\d.]+");
        });
        return Double.parseDouble(value.getText());
    }

    private static void assertShown(List<String> cells, String expected) {
        String[] values = expected.split(" ", -1);
        for (int i = 0; i < values.length; i++) {
            BigDecimal shown = new BigDecimal(cells.get(i));
            assertThat(shown.doubleValue())
                    .as("%s against %s", cells, expected)
                    .isCloseTo(
                            Double.parseDouble(values[i]),
                            within(0.6 * shown.ulp().doubleValue()));
        }
    }

    private EegEdge.Result run(Object... options) {
        return EegEdge.run(Stream.concat(Stream.of("compare", input, "-o", report), Stream.of(options))
                .toArray());
    }

    private String compare(Object... options) {
        EegEdge.Result result = run(options);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.err();
    }

    private void refused(String why, Object... options) {
        EegEdge.Result result = run(options);
        assertThat(result.exitCode()).as(result.err()).isEqualTo(2);
        assertThat(result.err().lines().filter(line -> !line.startsWith("Note: ")))
                .singleElement()
                .asString()
                .contains(why);
        assertThat(report).doesNotExist();
    }

    private Path cleaned(Path recording, String stages) {
        Path file = folder.resolve(stages + "-" + recording.getFileName());
        assertThat(EegEdge.run("clean", recording, "-o", file, "--stages", stages, "--set", "ssa.window_s=4")
                        .exitCode())
                .isZero();
        return file;
    }

    /** The cells of each row of one of the report's tables, by the row's first cell. */
    private Map<String, List<String>> table(int index) throws IOException {
        String body = Files.readString(report).split("<tbody>", -1)[index + 1].split("</tbody>", 2)[0];
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (String row : body.strip().split("(?<=</tr>)", 0)) {
            List<String> cells = Pattern.compile(">([^<]*)</td>")
                    .matcher(row)
                    .results()
                    .map(cell -> cell.group(1))
                    .toList();
            rows.put(cells.get(0), cells.subList(1, cells.size()));
        }
        return rows;
    }

    /** Alpha in noise on an offset, and if asked a spike every five seconds. */
    private Path recording(String name, String channels, int rateHz, int seconds, boolean spikes) throws IOException {
        Random random = new Random(1);
        double[] background = new double[channels.split(",", -1).length];
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write("time_s," + channels + "\n");
            for (int i = 0; i < rateHz * seconds; i++) {
                double time = (double) i / rateHz;
                out.write(BigDecimal.valueOf(time).toPlainString());
                for (int channel = 0; channel < background.length; channel++) {
                    background[channel] = 0.9 * background[channel] + 3 * random.nextGaussian();
                    double spike = spikes ? 200 * Math.exp(-Math.pow((time % 5 - 3) / 0.02, 2)) / (1 + channel) : 0;
                    out.write(","
                            + Math.rint(100
                                            * (900
                                                    + background[channel]
                                                    + 12 * Math.sin(2 * Math.PI * 10.3 * time)
                                                    + spike))
                                    / 100);
                }
                out.write("\n");
            }
        }
        return folder.resolve(name);
    }
}
