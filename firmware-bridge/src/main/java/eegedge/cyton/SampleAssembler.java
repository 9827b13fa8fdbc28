package eegedge.cyton;

import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleSink;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns indexed packets into samples and gaps, allocating nothing. With a Daisy, an even packet holds channels 9-16
 * and the odd one after it channels 1-8.
 */
final class SampleAssembler implements Consumer<Packet> {
    private static final String LOSS_CAUSE = "packet_loss";

    private final boolean daisy;
    private final int[] inputs;
    private final int modeFlags;
    private final CytonCounters counters;
    private final int[] counts;
    private final int[] flags;
    private final Packet daisyHalf = new Packet();

    private @Nullable SampleSink sink;
    private boolean daisyHalfWaits;
    private long lastPacket = -1;
    private long lastSample = -1;
    private long delivered;
    private int zeroRun;

    /** Each channel of a sample is one of the inputs, which are counted from 0. */
    SampleAssembler(boolean daisy, int[] inputs, int modeFlags, CytonCounters counters) {
        this.daisy = daisy;
        this.inputs = inputs;
        this.modeFlags = modeFlags;
        this.counters = counters;
        counts = new int[inputs.length];
        flags = new int[inputs.length];
    }

    void deliverTo(SampleSink target) {
        sink = target;
    }

    long delivered() {
        return delivered;
    }

    /** How many of the latest samples were zero on every channel. */
    int zeroRun() {
        return zeroRun;
    }

    @Override
    public void accept(Packet packet) {
        if (lastPacket >= 0) {
            counters.lostPackets.addAndGet(packet.index - lastPacket - 1);
        }
        lastPacket = packet.index;
        if (!daisy) {
            deliver(packet, packet.index, packet.doubtful);
            return;
        }
        boolean even = packet.index % 2 == 0;
        boolean paired = !even && daisyHalfWaits && daisyHalf.index == packet.index - 1;
        if (!paired) {
            count(counters.loneHalves, daisyHalfWaits);
            count(counters.loneHalves, !even);
        } else if (daisyHalf.index > 0) { // Packet 0 is averaged with a sample that was never taken.
            deliver(packet, packet.index / 2, packet.doubtful || daisyHalf.doubtful);
        }
        daisyHalfWaits = even;
        daisyHalf.copyFrom(packet);
    }

    private void deliver(Packet boardHalf, long sample, boolean doubtful) {
        SampleSink target = Objects.requireNonNull(sink);
        if (lastSample >= 0 && sample > lastSample + 1) {
            target.lost(sample - lastSample - 1, LOSS_CAUSE);
        }
        lastSample = sample;
        scale(boardHalf);
        zeroRun = allZero() ? zeroRun + 1 : 0;
        count(counters.doubtfulSamples, doubtful);
        Arrays.fill(flags, modeFlags | (doubtful ? Flags.GAP : 0) | (zeroRun > 0 ? Flags.FLAT : 0));
        target.sample(counts, flags, boardHalf.arrivalNanos);
        delivered++;
    }

    private void scale(Packet boardHalf) {
        for (int channel = 0; channel < inputs.length; channel++) {
            Packet half = inputs[channel] < Packet.CHANNELS ? boardHalf : daisyHalf;
            counts[channel] = half.codes[inputs[channel] % Packet.CHANNELS] << Channel.ADS1299_FRACTION_BITS;
        }
    }

    private boolean allZero() {
        for (int value : counts) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    private static void count(AtomicLong counter, boolean happened) {
        if (happened) {
            counter.incrementAndGet();
        }
    }
}
