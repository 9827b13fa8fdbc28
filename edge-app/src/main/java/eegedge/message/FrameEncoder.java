package eegedge.message;

import eegedge.config.internal.Decimals;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.StreamInfo;
import eegedge.summary.internal.Gate;
import java.util.function.Consumer;

/** Cuts cleaned samples into frames. A frame ends early at a gap, so its samples are always consecutive. */
final class FrameEncoder {
    private final StreamFormat format;
    private final Series series;
    private final Consumer<Message> sink;
    private final SampleBlock frame;
    private final SampleBlock source;
    private final Gate rawGate;
    private final long rateUnscaled;
    private final int rateDecimals;

    FrameEncoder(StreamInfo stream, double frameSeconds, Gate rawGate, Consumer<Message> sink) {
        this.sink = sink;
        format = stream.output();
        series = new Series(Topic.FRAMES, stream);
        frame = new SampleBlock(format.channelCount(), format.samplesIn(frameSeconds));
        source = new SampleBlock(frame.channelCount(), frame.capacity());
        this.rawGate = rawGate;
        String rate = Decimals.plain(format.rateHz());
        rateUnscaled = Long.parseLong(rate.replace(".", ""));
        rateDecimals = rate.contains(".") ? rate.length() - 1 - rate.indexOf('.') : 0;
    }

    /** Only the uncleaned flags tell a missing value: the cleaned ones also mark the sample after a gap. */
    void add(SampleBlock block, SampleBlock uncleaned) {
        if (block.firstSample != frame.endSample()) {
            flush();
            frame.firstSample = block.firstSample;
        }
        for (int done = 0; done < block.length; ) {
            int count = Math.min(block.length - done, frame.capacity() - frame.length);
            for (int channel = 0; channel < frame.channelCount(); channel++) {
                System.arraycopy(block.counts[channel], done, frame.counts[channel], frame.length, count);
                System.arraycopy(block.flags[channel], done, frame.flags[channel], frame.length, count);
                System.arraycopy(uncleaned.flags[channel], done, source.flags[channel], frame.length, count);
                System.arraycopy(uncleaned.counts[channel], done, source.counts[channel], frame.length, count);
            }
            frame.length += count;
            done += count;
            if (frame.length == frame.capacity()) {
                flush();
            }
        }
    }

    void leaveOut(int samples) {
        flush();
        series.leaveOut(samples);
    }

    void flush() {
        if (frame.length == 0) {
            return;
        }
        JsonBuffer json = series.open(frame.firstSample);
        writeMicrovolts(json.name("rate").decimal(rateUnscaled, rateDecimals).name("uv"), frame);
        if (rawGate.isOpen()) {
            writeMicrovolts(json.name("raw_uv"), source);
        }
        json.name("flags").open('[');
        for (int[] flags : frame.flags) {
            int any = 0;
            for (int i = 0; i < frame.length; i++) {
                any |= flags[i];
            }
            Series.flagNames(json, any);
        }
        json.close(']').close('}');
        sink.accept(series.message(frame.length));
        frame.firstSample = frame.endSample();
        frame.length = 0;
    }

    private void writeMicrovolts(JsonBuffer json, SampleBlock samples) {
        json.open('[');
        for (int channel = 0; channel < frame.channelCount(); channel++) {
            writeMicrovolts(json, samples.counts[channel], channel);
        }
        json.close(']');
    }

    private void writeMicrovolts(JsonBuffer json, int[] counts, int channel) {
        Channel scale = format.channel(channel);
        json.open('[');
        for (int i = 0; i < frame.length; i++) {
            if ((source.flags[channel][i] & Flags.GAP) != 0) {
                json.nothing();
            } else {
                json.decimal(Math.round(scale.toMicrovolts(counts[i]) * 1000), 3);
            }
        }
        json.close(']');
    }
}
