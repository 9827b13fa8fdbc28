package eegedge.clean;

import eegedge.feature.Band;
import eegedge.report.Cell;
import eegedge.summary.internal.Estimate;
import eegedge.summary.internal.Summary;
import java.util.ArrayList;
import java.util.List;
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
        lines.add(
                channel.dominantHz().exists()
                        ? "The rhythm that stands out most repeats "
                                + figure(channel.dominantHz(), 1, " times a second") + "."
                        : channel.spectrum() == null
                                ? "Too little of the spectrum could be used to look for a rhythm."
                                : "No rhythm between 5 and 14 a second stands out clearly.");
        Estimate alpha = channel.powerUv2(Band.ALPHA);
        lines.add("Alpha, the waves that repeat 8 to 13 times a second, "
                + (alpha.exists()
                        ? "has a power of " + figure(alpha, 1, " µV²") + "."
                        : "was too disturbed to measure."));
        add(lines, "Alpha is %s of all the power.", channel.alphaRelative(), 100, "%");
        add(
                lines,
                "Theta, the waves that repeat 4 to 8 times a second, has %s the power of alpha.",
                channel.thetaAlphaRatio(),
                1,
                " times");
        add(
                lines,
                "Beneath the rhythms, faster waves are weaker. The steepness of that slope, its exponent, is %s.",
                channel.aperiodicExponent(),
                1,
                "");
        return lines;
    }

    static String asymmetry(Estimate asymmetry) {
        if (!asymmetry.exists()) {
            return "There is no asymmetry, which needs a usable left and right pair of electrodes.";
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

    private static void add(List<String> lines, String sentence, Estimate figure, double scale, String unit) {
        if (figure.exists()) {
            lines.add(sentence.replace("%s", figure(figure, scale, unit)));
        }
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
