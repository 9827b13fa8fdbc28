package eegedge.bench;

import eegedge.config.Config;
import eegedge.frontend.Flags;
import eegedge.frontend.InputMode;
import eegedge.frontend.StreamFormat;
import eegedge.report.Chart;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Amplitude, frequency, distortion and response, with one tone on all inputs. */
final class ToneChecks {
    /** In the alpha band, with no harmonic at 50 or 60 Hz. */
    static final double TONE_HZ = 11;
    /** A channel with less of the tone than this is not getting it. */
    static final double PRESENT_FRACTION = 0.1;

    private static final double[] RESPONSE_HZ = {1, 4, TONE_HZ, 20, 40};
    private static final double TONE_SECONDS = 5;
    private static final double RESPONSE_SECONDS = 3;
    private static final int HIGHEST_HARMONIC = 5;
    private static final double FREQUENCY_PERCENT = 1;
    private static final Limits RESPONSE_DB = new Limits(-0.5, 0.5);

    private final Config config;
    private final Sampler sampler;
    private final Rig rig;
    private final Findings findings;
    private final StreamFormat format;
    private final double toneMicrovolts;
    private final double[] amplitudes;

    ToneChecks(Config config, Sampler sampler, Rig rig, Findings findings) {
        this.config = config;
        this.sampler = sampler;
        this.rig = rig;
        this.findings = findings;
        format = findings.format;
        toneMicrovolts = config.get(BenchKeys.TONE_UV);
        amplitudes = new double[format.channelCount()];
    }

    void tone() {
        rig.sine(TONE_HZ, toneMicrovolts);
        Capture capture = sampler.take(InputMode.ELECTRODES, TONE_SECONDS);
        double expected = toneMicrovolts * Datasheet.response(format, TONE_HZ);
        for (int channel = 0; channel < format.channelCount(); channel++) {
            Tone tone = Tone.find(capture.microvolts(channel), TONE_HZ / format.rateHz(), HIGHEST_HARMONIC);
            amplitudes[channel] = tone.amplitude();
            boolean present = tone.amplitude() > PRESENT_FRACTION * expected;
            findings.judge(
                    Check.AMPLITUDE,
                    channel,
                    tone.amplitude(),
                    Limits.around(expected, config.get(BenchKeys.AMPLITUDE_PCT)),
                    present ? Cause.INPUT_LEVEL : Cause.NO_SIGNAL,
                    present
                            ? Numbers.percentOff(tone.amplitude(), expected)
                            : String.join(", ", Flags.names(capture.flags(channel))));
            findings.judge(
                    Check.FREQUENCY,
                    channel,
                    present ? tone.cyclesPerSample() * capture.rateHz() : Double.NaN,
                    Limits.around(TONE_HZ, FREQUENCY_PERCENT),
                    Cause.FREQUENCY,
                    "");
            findings.judge(
                    Check.THD,
                    channel,
                    present ? 100 * tone.harmonics() / tone.amplitude() : Double.NaN,
                    Limits.atMost(config.get(BenchKeys.THD_PCT)),
                    Cause.DISTORTION,
                    "");
        }
        findings.charts.add(Plots.traces("The 11 Hz tone", format, capture, 0.5));
        findings.charts.add(Plots.spectra("Its spectrum: distortion shows at 22, 33, 44 and 55 Hz", format, capture));
    }

    /** Relative to {@link #tone}, and judged against the chip's own droop. */
    void response() {
        double[][] gainsDb = new double[format.channelCount()][RESPONSE_HZ.length];
        for (int point = 0; point < RESPONSE_HZ.length; point++) {
            double hz = RESPONSE_HZ[point];
            if (hz == TONE_HZ) {
                continue;
            }
            rig.sine(hz, toneMicrovolts);
            Capture capture = sampler.take(InputMode.ELECTRODES, RESPONSE_SECONDS);
            for (int channel = 0; channel < format.channelCount(); channel++) {
                Tone tone = Tone.find(capture.microvolts(channel), hz / format.rateHz(), 1);
                boolean present = amplitudes[channel] > PRESENT_FRACTION * toneMicrovolts;
                double gainDb = present ? Numbers.decibels(tone.amplitude() / amplitudes[channel]) : Double.NaN;
                gainsDb[channel][point] = gainDb;
                findings.judge(
                        Check.RESPONSE,
                        channel,
                        gainDb - expectedDb(hz),
                        RESPONSE_DB,
                        Cause.RESPONSE,
                        "from the chip's curve at " + Numbers.plain(hz) + " Hz");
            }
        }
        Chart judged = new Chart(
                "Frequency response: the distance from the chip's own curve, as in the table",
                "Frequency (Hz)",
                "dB",
                RESPONSE_HZ);
        findings.charts.add(Plots.lines(
                        judged,
                        format,
                        channel -> atEachPoint(point -> gainsDb[channel][point] - expectedDb(RESPONSE_HZ[point])))
                .dashed("upper limit", atEachPoint(point -> RESPONSE_DB.high()))
                .dashed("lower limit", atEachPoint(point -> RESPONSE_DB.low())));
        Chart measured = new Chart(
                "The same as measured, with the droop of the chip's filter",
                "Frequency (Hz)",
                "dB, relative to 11 Hz",
                RESPONSE_HZ);
        findings.charts.add(Plots.lines(measured, format, channel -> gainsDb[channel])
                .dashed("the chip's curve", atEachPoint(point -> expectedDb(RESPONSE_HZ[point]))));
    }

    private static double[] atEachPoint(IntToDoubleFunction value) {
        return IntStream.range(0, RESPONSE_HZ.length).mapToDouble(value).toArray();
    }

    private double expectedDb(double hz) {
        return Numbers.decibels(Datasheet.response(format, hz) / Datasheet.response(format, TONE_HZ));
    }
}
