package eegedge.bench;

import eegedge.frontend.StreamFormat;
import eegedge.report.Chart;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The report's charts, with a line for each channel. */
final class Plots {
    private static final double HIGHEST_HZ = 125;

    private Plots() {}

    /** Each channel about its own mean. */
    static Chart traces(String title, StreamFormat format, Capture capture, double seconds) {
        int length = Math.min(capture.length(), format.samplesIn(seconds));
        Chart chart = new Chart(title, "Time (s)", "µV", Numbers.ramp(length, 1 / format.rateHz()));
        return lines(chart, format, channel -> {
            double mean = Numbers.mean(capture.microvolts(channel));
            return Arrays.stream(capture.microvolts(channel), 0, length)
                    .map(value -> value - mean)
                    .toArray();
        });
    }

    static Chart spectra(String title, StreamFormat format, Capture capture) {
        Spectrum first = new Spectrum(capture.microvolts(0));
        double binHz = first.cyclesPerSamplePerBin() * format.rateHz();
        int bins = Math.min(first.amplitudes().length, (int) (HIGHEST_HZ / binHz));
        Chart chart = new Chart(title, "Frequency (Hz)", "µV peak", Numbers.ramp(bins, binHz)).logY();
        return lines(
                chart, format, channel -> Arrays.copyOf(new Spectrum(capture.microvolts(channel)).amplitudes(), bins));
    }

    static Chart lines(Chart chart, StreamFormat format, IntFunction<double[]> values) {
        for (int channel = 0; channel < format.channelCount(); channel++) {
            chart.line(format.channel(channel).name(), values.apply(channel));
        }
        return chart;
    }
}
