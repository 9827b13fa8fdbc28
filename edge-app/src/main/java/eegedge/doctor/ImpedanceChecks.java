package eegedge.doctor;

import eegedge.bench.Capture;
import eegedge.bench.Sampler;
import eegedge.frontend.ImpedanceMeter;
import eegedge.frontend.InputMode;
import eegedge.frontend.StreamFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Each electrode's impedance, as the median of a few measurements, so that a blink or a pop spoils only one. */
final class ImpedanceChecks {
    static final String CHECK = "impedance";

    /** Room for three measurements, if no sample is lost. */
    private static final double SECONDS = 7;

    private static final int TRIES = 3;
    private static final double LEAST_SKIN_OHMS = 300;
    /** The chip's current is good to this, so a short can read as this share of the board's own resistance. */
    private static final double CURRENT_TOLERANCE = 0.2;

    private final StreamFormat format;
    private final double seriesOhms;
    private final double unsubtractedOhms;
    private final double mostOhms;

    ImpedanceChecks(StreamFormat format, double seriesOhms, double unsubtractedOhms, double mostOhms) {
        this.unsubtractedOhms = unsubtractedOhms;
        this.format = format;
        this.seriesOhms = seriesOhms;
        this.mostOhms = mostOhms;
    }

    List<Result> run(Sampler sampler) {
        for (int tries = 0; tries < TRIES; tries++) {
            List<double[]> measurements = measure(sampler.take(InputMode.IMPEDANCE, SECONDS));
            if (!measurements.isEmpty()) {
                return IntStream.range(0, format.channelCount())
                        .mapToObj(channel -> judge(channel, median(measurements, channel)))
                        .toList();
            }
        }
        return List.of(Result.fail(
                CHECK, "samples were lost during every measurement", "cure the sample loss, then measure again"));
    }

    private List<double[]> measure(Capture capture) {
        List<double[]> measurements = new ArrayList<>();
        ImpedanceMeter meter = new ImpedanceMeter(format, seriesOhms);
        int[] counts = new int[format.channelCount()];
        for (int sample = 0; sample < capture.length(); sample++) {
            if (capture.copyCounts(sample, counts)) {
                meter.add(counts);
            } else {
                meter.restart();
            }
            if (meter.done()) {
                measurements.add(meter.ohms());
                meter.restart();
            }
        }
        return measurements;
    }

    /** NaN sorts last, so a contact that is off half of the time counts as off. */
    private static double median(List<double[]> measurements, int channel) {
        return measurements.stream().mapToDouble(ohms -> ohms[channel]).sorted().toArray()[measurements.size() / 2];
    }

    private Result judge(int channel, double ohms) {
        String name = format.channel(channel).name();
        String finding = name + ": " + kilohms(ohms);
        Result result;
        if (Double.isNaN(ohms)) {
            result = Result.fail(
                    CHECK,
                    name + ": cannot be measured, because it is off, railed or stuck",
                    "put the electrode on and check its wire; if it is on, lower ads1299.gain");
        } else if (ohms < LEAST_SKIN_OHMS + unsubtractedOhms + CURRENT_TOLERANCE * (seriesOhms + unsubtractedOhms)) {
            result = Result.warn(
                    CHECK,
                    finding + ", too little for skin"
                            + (unsubtractedOhms == 0
                                    ? ""
                                    : " behind the board's reported " + kilohms(unsubtractedOhms)),
                    "look for a short to REF or BIAS; eeg-edge bench shows whether the channel is dead");
        } else if (ohms > mostOhms) {
            result = Result.warn(
                    CHECK,
                    finding + ", above " + kilohms(mostOhms),
                    "part the hair, clean the skin, add gel or press the electrode home");
        } else {
            result = Result.ok(CHECK, finding);
        }
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("channel", channel + 1);
        figures.put("name", name);
        figures.put("ohms", Math.rint(ohms));
        return result.with(figures);
    }

    private static String kilohms(double ohms) {
        return String.format(Locale.ROOT, "%.1f kOhm", ohms / 1000);
    }
}
