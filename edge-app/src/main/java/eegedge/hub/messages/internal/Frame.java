package eegedge.hub.messages.internal;

import static eegedge.hub.messages.internal.Incoming.require;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import org.jspecify.annotations.Nullable;

/**
 * A frame's samples in whole nanovolts, which is all that the three decimals of a message hold.
 *
 * @param leftOut how many samples before this frame the device left out on purpose
 * @param flags what any sample of each channel carries
 * @param raw the same samples before any stage, if the device sent them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Frame(
        double rateHz,
        long leftOut,
        int[] flags,
        long[][] nanovolts,
        @Nullable Frame raw) {
    public static final long MISSING = Long.MIN_VALUE;

    private static final double LARGEST_MICROVOLTS = 1e12;

    /** Takes a message that has a list of channels. Throws IllegalArgumentException saying what is wrong with it. */
    public static Frame of(JsonNode body) {
        JsonNode rawChannels = body.path("raw_uv");
        Frame raw =
                rawChannels.isArray() && rawChannels.size() == body.path("uv").size()
                        ? of(body, rawChannels, null)
                        : null;
        Frame frame = of(body, body.path("uv"), raw);
        require(
                raw == null ? !body.hasNonNull("raw_uv") : raw.samples() == frame.samples(),
                "its \"raw_uv\" has another shape than its \"uv\"");
        return frame;
    }

    private static Frame of(JsonNode body, JsonNode channels, @Nullable Frame raw) {
        double rateHz = body.path("rate").doubleValue();
        require(rateHz >= 1 && rateHz <= 1e6, "its \"rate\" is not a sample rate");
        int[] flags = new int[channels.size()];
        long[][] nanovolts = new long[channels.size()][];
        for (int channel = 0; channel < flags.length; channel++) {
            JsonNode values = channels.get(channel);
            require(
                    values.isArray()
                            && !values.isEmpty()
                            && values.size() == channels.get(0).size(),
                    "its channels are empty or differ in length");
            flags[channel] = Incoming.flagsOf(body.path("flags").path(channel));
            nanovolts[channel] = new long[values.size()];
            int i = 0;
            for (JsonNode value : values) {
                require(
                        value.isNull() || (value.isNumber() && Double.isFinite(value.doubleValue())),
                        "a sample is not a number");
                require(Math.abs(value.doubleValue()) <= LARGEST_MICROVOLTS, "a sample is too large");
                nanovolts[channel][i++] = value.isNull() ? MISSING : Math.round(value.doubleValue() * 1000);
            }
        }
        return new Frame(rateHz, Math.max(0, body.path("left_out").longValue()), flags, nanovolts, raw);
    }

    public int channels() {
        return flags.length;
    }

    public int samples() {
        return nanovolts[0].length;
    }

    /** NaN if it is missing. */
    public double microvolts(int channel, int sample) {
        long value = nanovolts[channel][sample];
        return value == MISSING ? Double.NaN : value / 1000.0;
    }

    /** Fills a block with as many of its samples from this one on as fit. */
    public void copyInto(SampleBlock block, StreamFormat format, int from) {
        block.length = Math.min(block.capacity(), samples() - from);
        for (int channel = 0; channel < channels(); channel++) {
            for (int i = 0; i < block.length; i++) {
                double microvolts = microvolts(channel, from + i);
                block.counts[channel][i] = format.channel(channel).toCounts(Double.isNaN(microvolts) ? 0 : microvolts);
                block.flags[channel][i] = Double.isNaN(microvolts) ? Flags.GAP : 0;
            }
        }
    }
}
