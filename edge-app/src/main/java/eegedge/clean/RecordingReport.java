package eegedge.clean;

import eegedge.feature.Band;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.report.Cell;
import eegedge.report.Chart;
import eegedge.report.HtmlReport;
import eegedge.summary.internal.Estimate;
import eegedge.summary.internal.SpectrumFit;
import eegedge.summary.internal.Summary;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers what the page of one recording shows, in bounded memory, and lays it out. */
final class RecordingReport {
    private static final String CHANNEL = "Channel";
    private static final String STRETCH = "Stretch";
    /** Stretches times channels. Eight channels then get five days. */
    private static final int MOST_SPECTRA = 2000;

    private final StreamFormat format;
    private final List<Integer> channels;
    private final Excerpt excerpt;
    private final List<Summary> summaries = new ArrayList<>();
    private int leftOut;

    RecordingReport(StreamFormat format) {
        this.format = format;
        channels = IntStream.range(0, format.channelCount())
                .filter(channel -> format.channel(channel).kind() == ChannelKind.EEG)
                .boxed()
                .toList();
        excerpt = new Excerpt(format, channels);
    }

    void samples(SampleBlock cleaned, SampleBlock uncleaned) {
        excerpt.add(cleaned, uncleaned);
    }

    void wearBegan() {
        excerpt.fix();
    }

    void add(Summary summary) {
        if (summaries.size() * channels.size() < MOST_SPECTRA) {
            summaries.add(summary);
        } else {
            leftOut++;
        }
    }

    /** The facts are lines like "Gaps: none". */
    HtmlReport page(String name, @Nullable Instant start, List<String> facts) {
        HtmlReport page = new HtmlReport("EEG report: " + name);
        page.paragraph(
                "This page describes the signal, and is no diagnosis. The figures come only from the seconds that could be"
                        + " used. The range in brackets is a 95% interval: how far chance, and what was left of any"
                        + " artifacts, may have moved the figure. A dash means that it could not be measured, and the text says why.");
        if (summaries.isEmpty()) {
            page.banner(Cell.Style.TEXT, "There are no figures, since nobody wore the headset for long enough.");
        }
        if (leftOut > 0) {
            page.banner(
                    Cell.Style.TEXT,
                    "The last " + leftOut + " stretches are not shown here; --summary writes them all.");
        }
        if (!channels.isEmpty()) {
            page.underMenus(() -> addMenus(page), () -> {
                for (int stretch = 0; stretch < summaries.size(); stretch++) {
                    addStretch(page, stretch);
                }
                addTraces(page);
            });
        }
        Map<String, String> about = new LinkedHashMap<>();
        if (start != null) {
            about.put("Started", start.truncatedTo(ChronoUnit.SECONDS).toString());
        }
        facts.stream().map(line -> line.split(":\\s*", 2)).forEach(parts -> about.put(parts[0], parts[1]));
        return page.heading("About the recording").facts(about);
    }

    private void addMenus(HtmlReport page) {
        page.chooser(
                CHANNEL,
                channels.stream().map(channel -> format.channel(channel).name()).toList(),
                clearestLane());
        if (summaries.size() > 1) {
            page.chooser(STRETCH, summaries.stream().map(this::span).toList());
        }
    }

    /** The page opens where alpha is strongest. */
    private int clearestLane() {
        return IntStream.range(0, summaries.isEmpty() ? 0 : channels.size())
                .filter(lane -> summaries
                        .get(0)
                        .channels()
                        .get(lane)
                        .powerUv2(Band.ALPHA)
                        .exists())
                .boxed()
                .max(Comparator.comparingDouble(lane -> summaries
                        .get(0)
                        .channels()
                        .get(lane)
                        .powerUv2(Band.ALPHA)
                        .value()))
                .orElse(0);
    }

    private void addStretch(HtmlReport page, int stretch) {
        Summary summary = summaries.get(stretch);
        Runnable content = () -> {
            page.heading("The figures, from " + span(summary));
            for (int lane = 0; lane < channels.size(); lane++) {
                List<String> sentences = SummaryWords.sentences(summary, lane);
                page.shownWhen(CHANNEL, lane, () -> page.bullets(sentences));
                addSpectrum(page, summary.channels().get(lane), stretch, lane);
            }
            page.table(
                    SummaryWords.HEADERS,
                    summary.channels().stream().map(SummaryWords::row).toList());
            page.paragraph(SummaryWords.asymmetry(summary.asymmetry()));
            addQuality(page, new QualityLine(summary, format.rateHz()), stretch);
        };
        if (summaries.size() > 1) {
            page.shownWhen(STRETCH, stretch, content);
        } else {
            content.run();
        }
    }

    private static void addSpectrum(HtmlReport page, Summary.OfChannel channel, int stretch, int lane) {
        SpectrumFit fit = channel.spectrum();
        if (fit == null) {
            return;
        }
        Chart chart = new Chart("The spectrum at " + channel.name(), "Frequency, Hz", "Power, µV²/Hz", fit.hz())
                .line("Mean spectrum", fit.densityUv2PerHz())
                .logY();
        if (channel.aperiodicExponent().exists()) {
            chart.dashed("Fitted slope", fit.slopeUv2PerHz());
        }
        Estimate peak = channel.dominantHz();
        if (peak.exists()) {
            chart.shade(peak.low(), peak.high(), "");
        }
        page.chart(chart.shownWhen(CHANNEL, lane).shownWhen(STRETCH, stretch));
        if (peak.exists()) {
            page.shownWhen(
                    CHANNEL, lane, () -> page.paragraph("The shaded strip is the interval of the dominant rhythm."));
        }
    }

    private void addQuality(HtmlReport page, QualityLine quality, int stretch) {
        double[] seconds = quality.seconds();
        if (seconds.length < 2) {
            return;
        }
        page.heading("Quality over time")
                .paragraph("Each point is the share of " + SummaryWords.duration((double) quality.stepSeconds())
                        + " in which alpha could be used. These are the seconds behind the figures above.");
        boolean inMinutes = seconds[seconds.length - 1] > 600;
        double[] times =
                Arrays.stream(seconds).map(time -> inMinutes ? time / 60 : time).toArray();
        double[] mean = quality.meanUsablePercent();
        for (int lane = 0; lane < channels.size(); lane++) {
            page.chart(new Chart("Usable signal at " + nameOf(lane), inMinutes ? "Minutes" : "Seconds", "%", times)
                    .backdrop("Usable, mean of all channels", mean)
                    .line("Usable", quality.usablePercent(lane))
                    .dashed("Usable without any correction", quality.untouchedPercent(lane))
                    .rangeY(-4, 104)
                    .heightPixels(200)
                    .shownWhen(CHANNEL, lane)
                    .shownWhen(STRETCH, stretch));
        }
    }

    private void addTraces(HtmlReport page) {
        double[] seconds = excerpt.seconds();
        if (seconds.length < 2) {
            return;
        }
        page.heading("Before and after cleaning")
                .paragraph("These are the samples from " + SummaryWords.duration(seconds[0]) + " to "
                        + SummaryWords.duration(seconds[seconds.length - 1])
                        + ". Each chart has its own scale. Drag across either one to look closer.");
        for (int lane = 0; lane < channels.size(); lane++) {
            page.chart(trace(nameOf(lane) + " as recorded, less its mean", seconds, lane)
                    .backdrop("Before", excerpt.before(lane)));
            page.chart(trace(nameOf(lane) + " cleaned", seconds, lane).line("After", excerpt.after(lane)));
        }
    }

    private static Chart trace(String title, double[] seconds, int lane) {
        return new Chart(title, "Seconds", "µV", seconds)
                .heightPixels(200)
                .zoomGroup("traces")
                .shownWhen(CHANNEL, lane);
    }

    private String nameOf(int lane) {
        return format.channel(channels.get(lane)).name();
    }

    private String span(Summary summary) {
        double from = summary.firstSample() / format.rateHz();
        return SummaryWords.duration(from) + " to " + SummaryWords.duration(from + summary.seconds());
    }
}
