package eegedge.cyton;

import eegedge.error.DeviceException;
import eegedge.frontend.SampleSink;

/** Bytes in, samples out, for one run of the stream. It allocates nothing once built. */
final class StreamDecoder {
    /** Longer than the half-second lumps in which a USB adapter may deliver. */
    private static final long SILENCE_NANOS = 700_000_000;

    private static final int MOST_ZERO_SAMPLES = 250;
    /** Three seconds of the stream. */
    private static final int MOST_BYTES_WITHOUT_A_SAMPLE = 3 * 250 * 33;

    private final CytonCounters counters;
    private final SampleAssembler assembler;
    private final PacketSequencer sequencer;
    private final PacketFramer framer;

    private long lastBytesNanos;
    private long skippedAtLastSample;

    StreamDecoder(boolean daisy, int[] inputs, int modeFlags, CytonCounters counters) {
        this.counters = counters;
        assembler = new SampleAssembler(daisy, inputs, modeFlags, counters);
        sequencer = new PacketSequencer(assembler);
        framer = new PacketFramer(sequencer, counters.skippedBytes);
        skippedAtLastSample = counters.skippedBytes.get();
    }

    /** Takes what one read gave, which may be nothing, and gives the number of samples handed over. */
    int decode(byte[] chunk, int count, long nowNanos, SampleSink sink) {
        if (count == 0) {
            return nowNanos - lastBytesNanos > SILENCE_NANOS ? flush(sink) : 0;
        }
        lastBytesNanos = nowNanos;
        long before = assembler.delivered();
        assembler.deliverTo(sink);
        framer.add(chunk, count, nowNanos);
        int samples = (int) (assembler.delivered() - before);
        if (samples > 0) {
            skippedAtLastSample = counters.skippedBytes.get();
        }
        refuseGarbage();
        return samples;
    }

    /** Hands over what was held back for confirmation. */
    int flush(SampleSink sink) {
        long before = assembler.delivered();
        assembler.deliverTo(sink);
        framer.flush();
        sequencer.flush();
        return (int) (assembler.delivered() - before);
    }

    private void refuseGarbage() {
        if (assembler.zeroRun() >= MOST_ZERO_SAMPLES) {
            throw new DeviceException("the Cyton sends only zeros; charge its battery, then switch it off and on");
        }
        if (counters.skippedBytes.get() - skippedAtLastSample > MOST_BYTES_WITHOUT_A_SAMPLE) {
            throw new DeviceException("the Cyton sends bytes but no packets; switch it off and on, and move the"
                    + " dongle nearer to it");
        }
    }
}
