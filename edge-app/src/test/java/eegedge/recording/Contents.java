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

/** All that a reader makes of a file. Values are microvolts, and NaN where missing. */
public record Contents(
        StreamFormat format,
        Instant start,
        List<Long> indices,
        List<double[]> rows,
        List<Annotation> annotations,
        String notes) {
    /** Settings are KEY=VALUE. */
    public static Contents of(Path file, String... settings) {
        List<String> notes = new ArrayList<>();
        List<Long> indices = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        List<Annotation> annotations = new ArrayList<>();
        try (RecordingReader reader = Recordings.open(file, config(settings), notes::add)) {
            StreamFormat format = reader.format();
            SampleBlock block = new SampleBlock(format.channelCount());
            while (reader.read(block)) {
                for (int i = 0; i < block.length; i++) {
                    double[] row = new double[format.channelCount()];
                    for (int c = 0; c < row.length; c++) {
                        boolean missing = (block.flags[c][i] & Flags.GAP) != 0;
                        row[c] = missing ? Double.NaN : format.channel(c).toMicrovolts(block.counts[c][i]);
                    }
                    indices.add(block.firstSample + i);
                    rows.add(row);
                }
                annotations.addAll(reader.takeAnnotations());
            }
            annotations.addAll(reader.takeAnnotations());
            return new Contents(format, reader.start(), indices, rows, annotations, String.join("\n", notes));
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
