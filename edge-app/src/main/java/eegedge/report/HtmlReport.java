package eegedge.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import eegedge.config.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One HTML file that needs nothing else, built from top to bottom. Every string is shown as plain text. */
public final class HtmlReport {
    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final List<Chart> charts = new ArrayList<>();

    public HtmlReport(String title) {
        this.title = title;
        element("h1", "", title);
    }

    public HtmlReport heading(String text) {
        return element("h2", "", text);
    }

    public HtmlReport paragraph(String text) {
        return element("p", "", text);
    }

    /** A box that the reader cannot miss, in the style PASS, FAIL, WARN or TEXT. */
    public HtmlReport banner(Cell.Style style, String text) {
        return element("p", "banner " + cssClass(style), text);
    }

    public HtmlReport bullets(List<String> items) {
        body.append("<ul>");
        items.forEach(item -> element("li", "", item));
        return markup("</ul>");
    }

    /** Names and their values, in the map's order. */
    public HtmlReport facts(Map<String, String> facts) {
        body.append("<dl>");
        facts.forEach((name, value) -> element("dt", "", name).element("dd", "", value));
        return markup("</dl>");
    }

    public HtmlReport table(List<String> headers, List<List<Cell>> rows) {
        body.append("<div class=\"table\" tabindex=\"0\"><table><thead><tr>");
        for (int column = 0; column < headers.size(); column++) {
            element("th", holdsNumbers(rows, column) ? "number" : "", headers.get(column));
        }
        body.append("</tr></thead><tbody>");
        for (List<Cell> row : rows) {
            body.append("<tr>");
            row.forEach(cell -> element("td", cssClass(cell.style()), cell.text()));
            body.append("</tr>");
        }
        return markup("</tbody></table></div>");
    }

    /** A menu that picks what is shown; see {@link #shownWhen} and {@link Chart#shownWhen}. */
    public HtmlReport chooser(String label, List<String> options) {
        return chooser(label, options, 0);
    }

    /** The same, opening at this option. */
    public HtmlReport chooser(String label, List<String> options, int chosen) {
        body.append("<label class=\"chooser\">%1$s <select name=\"%1$s\">".formatted(escape(label)));
        for (int i = 0; i < options.size(); i++) {
            markup((i == chosen && i > 0 ? "<option selected>" : "<option>") + escape(options.get(i)) + "</option>");
        }
        return markup("</select></label>");
    }

    /** The choosers that the first part adds stay in sight while the second part scrolls by. */
    public HtmlReport underMenus(Runnable choosers, Runnable content) {
        body.append("<section><div class=\"menus\">");
        choosers.run();
        body.append("</div>");
        content.run();
        return markup("</section>");
    }

    /** Whatever the content adds is shown only while the chooser with this label is at this option. */
    public HtmlReport shownWhen(String chooser, int option, Runnable content) {
        body.append("<div data-chooser=\"%s\" data-option=\"%s\"%s>"
                .formatted(escape(chooser), option, option == 0 ? "" : " hidden"));
        content.run();
        return markup("</div>");
    }

    public HtmlReport chart(Chart chart) {
        charts.add(chart);
        body.append("<figure hidden>");
        return element("figcaption", "", chart.title()).markup("</figure>");
    }

    /** The page, to be saved as UTF-8. */
    public String html() {
        StringBuilder page = new StringBuilder();
        try {
            writeTo(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page.toString();
    }

    /** Writes the page without holding all of it in memory. */
    public void writeTo(Appendable out) throws IOException {
        ArrayPool pool = new ArrayPool();
        String descriptions = new ObjectMapper()
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .writeValueAsString(
                        charts.stream().map(chart -> chart.describe(pool)).toList());
        out.append("""
                <!doctype html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; img-src data:; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                <title>%s</title>
                <style>%s</style>
                </head><body><main>
                %s<footer>eeg-edge %s. Not a medical device.</footer></main>
                <script type="application/json" id="charts">%s</script>
                <script type="text/plain" id="arrays">""".formatted(
                        escape(title),
                        Assets.sharedStyle() + Assets.text(HtmlReport.class, "report.css"),
                        body,
                        escape(Version.NUMBER),
                        descriptions.replace("<", "\\u003c")));
        pool.writeTo(out);
        out.append("</script>\n<script>")
                .append(Assets.sharedScript())
                .append(Assets.text(HtmlReport.class, "report.js"))
                .append("</script></body></html>\n");
    }

    private static boolean holdsNumbers(List<List<Cell>> rows, int column) {
        return rows.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column).style())
                .anyMatch(style -> style == Cell.Style.NUMBER || style == Cell.Style.BEST);
    }

    private HtmlReport element(String tag, String cssClass, String text) {
        String attribute = cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"";
        return markup("<" + tag + attribute + ">" + escape(text) + "</" + tag + ">");
    }

    private HtmlReport markup(String html) {
        body.append(html).append('\n');
        return this;
    }

    private static String cssClass(Cell.Style style) {
        return style.name().toLowerCase(Locale.ROOT);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
