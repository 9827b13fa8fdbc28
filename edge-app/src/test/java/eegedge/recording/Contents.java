package eegedge.recording;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.formats.Recordings;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** All that a reader makes of a file. Values are microvolts, and NaN where missing. */
public record Contents(
        StreamFormat format,
        Instant start,
        List<Long> indices,
        List<double[]> rows,
        List<int[]> flags,
        List<Annotation> annotations,
        String notes) {
    /** Settings are KEY=VALUE. */
    public static Contents of(Path file, String... settings) {
        List<String> notes = new ArrayList<>();
        List<Long> indices = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        List<int[]> flags = new ArrayList<>();
        List<Annotation> annotations = new ArrayList<>();
        try (RecordingReader reader = Recordings.open(file, config(settings), notes::add)) {
            StreamFormat format = reader.format();
            SampleBlock block = new SampleBlock(format.channelCount());
            while (reader.read(block)) {
                for (int i = 0; i < block.length; i++) {
                    double[] row = new double[format.channelCount()];
                    flags.add(new int[row.length]);
                    for (int c = 0; c < row.length; c++) {
                        flags.get(rows.size())[c] = block.flags[c][i];
                        boolean missing = (block.flags[c][i] & Flags.GAP) != 0;
                        row[c] = missing ? Double.NaN : format.channel(c).toMicrovolts(block.counts[c][i]);
                    }
                    indices.add(block.firstSample + i);
                    rows.add(row);
                }
                annotations.addAll(reader.takeAnnotations());
            }
            annotations.addAll(reader.takeAnnotations());
            return new Contents(format, reader.start(), indices, rows, flags, annotations, String.join("\n", notes));
        }
    }

    public static Config config(String... settings) {
        Config config = Config.DEFAULTS;
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            Key<?> key = RecordingKeys.KEYS.stream()
                    .filter(candidate -> candidate.name().equals(parts[0]))
                    .findFirst()
                    .orElseThrow();
            config = config.with(key, parts[1]);
        }
        return config;
    }

    public List<String> names() {
        return format.channelNames();
    }

    public double[] channel(int channel) {
        return rows.stream().mapToDouble(row -> row[channel]).toArray();
    }

    /** The rows in which a channel has this flag. */
    public List<Integer> flagged(int channel, int flag) {
        return IntStream.range(0, rows.size())
                .filter(row -> (flags.get(row)[channel] & flag) != 0)
                .boxed()
                .toList();
    }

    public List<String> texts() {
        return annotations.stream().map(Annotation::text).toList();
    }

    /** Each as FIRST+LENGTH. */
    public List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        long expected = 0;
        for (long index : indices) {
            if (index != expected) {
                gaps.add(expected + "+" + (index - expected));
            }
            expected = index + 1;
        }
        return gaps;
    }
}
