package eegedge.service;

import eegedge.frontend.Flags;
import eegedge.frontend.ImpedanceMeter;
import eegedge.frontend.SampleSink;
import java.util.LinkedHashMap;
import java.util.Map;

/** Measures the electrodes from the samples on their way into the stream, while the test current flows. */
final class ImpedanceCheck implements SampleSink {
    /** The current must not stay on for good because samples keep going missing. */
    private static final double LONGEST_SECONDS = 20;

    final Requests.Request request;
    private final RingProducer stream;
    private final ImpedanceMeter meter;
    private final long firstIndex;

    ImpedanceCheck(Requests.Request request, RingProducer stream, double seriesOhms) {
        this.request = request;
        this.stream = stream;
        meter = new ImpedanceMeter(stream.format, seriesOhms);
        firstIndex = stream.nextIndex();
    }

    @Override
    public void sample(int[] counts, int[] flags, long nanos) {
        if (!meter.done()) {
            if (anyMissing(flags)) {
                meter.restart();
            } else {
                meter.add(counts);
            }
        }
        stream.sample(counts, flags, nanos);
    }

    @Override
    public void lost(long samples, String cause) {
        if (!meter.done()) {
            meter.restart();
        }
        stream.lost(samples, cause);
    }

    /** Answers the request and returns true, if the measurement is over. */
    boolean conclude() {
        if (meter.done()) {
            double[] measured = meter.ohms();
            Map<String, Double> ohms = new LinkedHashMap<>();
            for (int channel = 0; channel < measured.length; channel++) {
                ohms.put(stream.format.channel(channel).name(), Math.rint(measured[channel]));
            }
            stream.post(new Notice.Impedance(firstIndex, stream.nextIndex(), ohms, request.reply()));
            return true;
        }
        if (stream.nextIndex() - firstIndex > stream.format.samplesIn(LONGEST_SECONDS)) {
            request.refuse("too many samples were lost during the measurement");
            return true;
        }
        return false;
    }

    /** One chip of two may lose a frame while the other goes on. */
    private static boolean anyMissing(int[] flags) {
        for (int channelFlags : flags) {
            if ((channelFlags & Flags.GAP) != 0) {
                return true;
            }
        }
        return false;
    }
}
