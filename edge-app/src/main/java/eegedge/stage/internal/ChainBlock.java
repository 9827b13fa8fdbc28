package eegedge.stage.internal;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Cause;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The one block that goes down the chain: all that is known of the latest samples, in planes. It is a ring, so a stage
 * that holds samples back copies nothing, and just works on older indices than the stage ahead of it. Each sample
 * belongs to one stage at a time, from when the stage ahead has finished it.
 *
 * <p>Signals are in the counts of their channel, and saturate.
 */
@SuppressWarnings("EnumOrdinal") // A map would be looked up for every sample.
public final class ChainBlock {
    static final int TRANSIENTS = Flags.BLINK | Flags.SPIKE;

    /** The samples and their flags, as far as the stages have cleaned them. */
    public final Plane counts;

    public final Plane flags;

    /**
     * What was removed, scaled up by a stage that errs more than a correction of one channel alone, and down by one
     * that errs less. The verdicts weigh each band of it against what is left in that band.
     */
    public final Plane doubt;

    /** The flags of a blink or a spike that is still there, although something else may have been corrected. */
    public final Plane unmended;

    /** At the peak of each heartbeat that is sure enough to give a pulse, the samples that lately lie between beats. */
    public final Plane beats;

    /** 1 where the channel swings at the pace of walking, whether or not that was taken out. */
    public final Plane steps;

    private final Plane inputCounts;
    private final Plane inputFlags;
    private final Plane nothing;
    /** By the ordinal of the cause. */
    private final Plane[] removed = new Plane[Cause.values().length];

    private final Plane[] suspected = new Plane[removed.length];
    private final Plane[] findings;

    /** Holds at least so many samples. Only these causes, and {@link Cause#OTHER}, can be booked. */
    public ChainBlock(int channels, int samples, Set<Cause> causes) {
        int size = 2 * Integer.highestOneBit(samples + Plane.CHUNK - 1);
        counts = new Plane(channels, size);
        flags = new Plane(channels, size);
        inputCounts = new Plane(channels, size);
        inputFlags = new Plane(channels, size);
        doubt = new Plane(channels, size);
        unmended = new Plane(channels, size);
        beats = new Plane(channels, size);
        steps = new Plane(channels, size);
        nothing = new Plane(channels, size);
        for (Cause cause : Cause.values()) {
            boolean booked = causes.contains(cause) || cause == Cause.OTHER;
            removed[cause.ordinal()] = booked ? new Plane(channels, size) : nothing;
            suspected[cause.ordinal()] = booked ? new Plane(channels, size) : nothing;
        }
        findings = Stream.of(new Plane[] {doubt, unmended, beats, steps}, removed, suspected)
                .flatMap(Stream::of)
                .distinct()
                .toArray(Plane[]::new);
    }

    /** What the stages took out of the samples. */
    public Plane removed(Cause cause) {
        return removed[cause.ordinal()];
    }

    /** What they found or suspect, and left in. */
    public Plane suspected(Cause cause) {
        return suspected[cause.ordinal()];
    }

    /** The planes, beside the samples, on which a linear stage must act once these causes may have been booked. */
    public List<Plane> signalsOf(Set<Cause> causes) {
        return Stream.concat(Stream.of(doubt), causes.stream().flatMap(of -> Stream.of(removed(of), suspected(of))))
                .filter(plane -> plane != nothing)
                .toList();
    }

    /** Fills an array with the sum of all that is suspected from this sample on, unless that is nothing. */
    public boolean readSuspected(int channel, long first, int[] into) {
        boolean any = false;
        for (Plane plane : suspected) {
            if (!plane.isZero(channel, first, into.length)) {
                for (int i = 0; i < into.length; i++) {
                    into[i] = (int) ((any ? into[i] : 0.0) + plane.get(channel, first + i));
                }
                any = true;
            }
        }
        return any;
    }

    /** Takes samples in at the head of the chain, with nothing known of them yet. */
    public void admit(SampleBlock samples, int from, int count) {
        long first = samples.firstSample + from;
        forget(first, count);
        for (int channel = 0; channel < samples.channelCount(); channel++) {
            counts.write(channel, first, count, samples.counts[channel], from);
            flags.write(channel, first, count, samples.flags[channel], from);
            inputCounts.write(channel, first, count, samples.counts[channel], from);
            inputFlags.write(channel, first, count, samples.flags[channel], from);
        }
    }

    /** Clears all but the samples and their flags. */
    public void forget(long first, int count) {
        for (Plane plane : findings) {
            plane.clear(first, count);
        }
    }

    /** Copies samples as they are now. */
    public void read(long first, int count, SampleBlock into) {
        read(counts, flags, first, count, into);
    }

    /** Copies samples as they were admitted. */
    public void readInput(long first, int count, SampleBlock into) {
        read(inputCounts, inputFlags, first, count, into);
    }

    /** Adds flags to a sample. A blink or a spike that comes without CORRECTED is unmended until it comes with it. */
    public void flag(int channel, long sample, int found) {
        flags.set(channel, sample, flags.get(channel, sample) | found);
        int transients = found & TRANSIENTS;
        if (transients != 0) {
            int before = unmended.get(channel, sample);
            unmended.set(channel, sample, (found & Flags.CORRECTED) != 0 ? before & ~transients : before | transients);
        }
    }

    /** Takes back what a stage ahead made of a sample. */
    public void unflag(int channel, long sample, int mistaken) {
        flags.set(channel, sample, flags.get(channel, sample) & ~mistaken);
        unmended.set(channel, sample, unmended.get(channel, sample) & ~mistaken);
    }

    private static void read(Plane ofCounts, Plane ofFlags, long first, int count, SampleBlock into) {
        for (int channel = 0; channel < into.channelCount(); channel++) {
            ofCounts.read(channel, first, count, into.counts[channel]);
            ofFlags.read(channel, first, count, into.flags[channel]);
        }
        into.firstSample = first;
        into.length = count;
    }
}
