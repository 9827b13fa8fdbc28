package eegedge.compare;

import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.RecordingReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Part of a recording, in memory, with its sample indices counted from the start of the part.
 *
 * @param endSample the index after its last sample; where it would have begun, or earlier, if it is empty
 * @param more whether the recording goes on after it
 */
record Stretch(StreamFormat format, List<SampleBlock> blocks, long endSample, boolean more) {
    /**
     * Reads from one of the file's samples up to but not including another.
     *
     * @param channels the file's channels to keep, in the order wanted
     */
    static Stretch read(RecordingReader reader, int[] channels, long from, long to, DoubleConsumer progress) {
        StreamFormat file = reader.format();
        StreamFormat format = new StreamFormat(
                file.frontEnd(),
                file.rateHz(),
                Arrays.stream(channels).mapToObj(file::channel).toList());
        List<SampleBlock> blocks = new ArrayList<>();
        SampleBlock block = new SampleBlock(file.channelCount());
        long end = 0;
        boolean more = false;
        while (!more && reader.read(block)) {
            long first = Math.max(from, block.firstSample);
            long last = Math.min(to, block.endSample());
            if (first < last) {
                blocks.add(
                        copy(block, channels, (int) (first - block.firstSample), (int) (last - first), first - from));
            }
            end = block.firstSample < to ? last : end;
            more = block.endSample() > to;
            var unused = reader.takeAnnotations();
            progress.accept(Math.min(1, Math.max(reader.progress(), (double) end / to)));
        }
        return new Stretch(format, blocks, end - from, more);
    }

    private static SampleBlock copy(SampleBlock block, int[] channels, int offset, int length, long firstSample) {
        SampleBlock copy = new SampleBlock(channels.length, length);
        for (int channel = 0; channel < channels.length; channel++) {
            System.arraycopy(block.counts[channels[channel]], offset, copy.counts[channel], 0, length);
            System.arraycopy(block.flags[channels[channel]], offset, copy.flags[channel], 0, length);
        }
        copy.firstSample = firstSample;
        copy.length = length;
        return copy;
    }
}
