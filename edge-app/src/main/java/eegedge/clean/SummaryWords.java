package eegedge.clean;

import eegedge.feature.Band;
import eegedge.report.Cell;
import eegedge.summary.internal.Estimate;
import eegedge.summary.internal.Summary;
import eegedge.summary.internal.WhyNot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A summary's figures in plain words. They describe the signal, and never say what is normal. */
final class SummaryWords {
    static final List<String> HEADERS = List.of(
            "Channel",
            "Usable",
            "Dominant rhythm, Hz",
            "Alpha, µV²",
            "Alpha's share, %",
            "Theta over alpha",
            "Aperiodic exponent");

    private interface Figures {
        void add(String name, String sentence, Estimate figure, double scale, String unit);
    }

    private SummaryWords() {}

    static List<Cell> row(Summary.OfChannel channel) {
        return Stream.concat(
                        Stream.of(Cell.text(channel.name())),
                        Stream.of(
                                        duration(channel.usableSeconds()),
                                        figure(channel.dominantHz(), 1, ""),
                                        figure(channel.powerUv2(Band.ALPHA), 1, ""),
                                        figure(channel.alphaRelative(), 100, ""),
                                        figure(channel.thetaAlphaRatio(), 1, ""),
                                        figure(channel.aperiodicExponent(), 1, ""))
                                .map(text -> new Cell(text, Cell.Style.NUMBER)))
                .toList();
    }

    static List<String> sentences(Summary summary, int lane) {
        Summary.OfChannel channel = summary.channels().get(lane);
        List<String> lines = new ArrayList<>();
        lines.add("At " + channel.name() + ", " + duration(channel.usableSeconds()) + " of the "
                + duration(summary.seconds()) + " could be used.");
        Map<WhyNot, List<String>> missing = new LinkedHashMap<>();
        Figures figures = (name, sentence, figure, scale, unit) -> {
            WhyNot reason = figure.whyNot();
            if (reason == null) {
                lines.add(sentence.replace("%s", figure(figure, scale, unit)));
            } else {
                missing.computeIfAbsent(reason, same -> new ArrayList<>()).add(name);
            }
        };
        figures.add(
                "the dominant rhythm",
                "The rhythm that stands out most repeats %s.",
                channel.dominantHz(),
                1,
                " times a second");
        figures.add(
                "alpha",
                "Alpha, the waves that repeat 8 to 13 times a second, has a power of %s.",
                channel.powerUv2(Band.ALPHA),
                1,
                " µV²");
        figures.add("alpha's share", "Alpha is %s of all the power.", channel.alphaRelative(), 100, "%");
        figures.add(
                "theta over alpha",
                "Theta, the waves that repeat 4 to 8 times a second, has %s the power of alpha.",
                channel.thetaAlphaRatio(),
                1,
                " times");
        figures.add(
                "the exponent",
                "Beneath the rhythms, faster waves are weaker. The steepness of that slope, its exponent, is %s.",
                channel.aperiodicExponent(),
                1,
                "");
        missing.forEach(
                (reason, names) -> lines.add("Not measured: " + String.join(", ", names) + ". " + reason.words()));
        return lines;
    }

    static String asymmetry(Estimate asymmetry) {
        WhyNot reason = asymmetry.whyNot();
        if (reason != null) {
            return "Not measured: the asymmetry. " + reason.words();
        }
        return "The asymmetry of alpha is " + figure(asymmetry, 1, "") + ": "
                + (asymmetry.low() > 0
                        ? "there is more on the right."
                        : asymmetry.high() < 0 ? "there is more on the left." : "the two sides cannot be told apart.");
    }

    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole >= 3600) {
            return whole / 3600 + " h " + whole / 60 % 60 + " min";
        }
        return whole < 60 ? whole + " s" : whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s");
    }

    /** All three numbers get the same decimals. */
    private static String figure(Estimate figure, double scale, String unit) {
        if (!figure.exists()) {
            return "–";
        }
        double size = scale * Math.max(Math.abs(figure.low()), Math.abs(figure.high()));
        int decimals = size >= 100 ? 0 : size >= 4 ? 1 : size >= 0.1 ? 2 : 3;
        return Cell.number(scale * figure.value(), decimals).text() + unit + " ("
                + Cell.number(scale * figure.low(), decimals).text() + " to "
                + Cell.number(scale * figure.high(), decimals).text() + ")";
    }
}
