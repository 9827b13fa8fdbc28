package eegedge.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eegedge.frontend.Channel;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads plain CSV with a header row, and OpenBCI GUI text. */
final class TableReader implements RecordingReader {
    private final Input input;
    private final BufferedReader in;
    private final StreamFormat format;
    private final int firstColumn;
    private @Nullable String line;
    private long next;

    static RecordingReader open(Input input) throws IOException {
        return new TableReader(input);
    }

    private TableReader(Input input) throws IOException {
        this.input = input;
        in = Files.newBufferedReader(input.path, ISO_8859_1);
        List<Channel> channels = new ArrayList<>();
        double rate = 0;
        for (line = in.readLine(); line != null && line.startsWith("%"); line = in.readLine()) {
            if (line.startsWith("%Sample Rate")) {
                rate = Double.parseDouble(line.replaceAll("[^\\d.]", ""));
            }
            while (line.startsWith("%Number of") && channels.size() < Integer.parseInt(line.replaceAll("\\D", ""))) {
                channels.add(new Channel("ch" + (channels.size() + 1), 0.001, 187_500, null));
            }
        }
        if (line == null) {
            throw input.refuse("it is empty");
        }
        firstColumn = rate > 0 || line.startsWith("time") ? 1 : 0;
        if (rate == 0) {
            List.of(line.strip().split("[, ]+", -1)).stream()
                    .skip(firstColumn)
                    .forEach(name -> channels.add(Channel.nanovolts(name)));
        }
        if (rate == 0 || line.startsWith("Sample") || line.startsWith("0.0,0.0")) {
            line = in.readLine();
        }
        format = new StreamFormat("table", rate > 0 ? rate : input.requiredRate("it states no rate"), channels);
    }

    @Override
    public StreamFormat format() {
        return format;
    }

    @Override
    public @Nullable Instant start() {
        return null;
    }

    @Override
    public boolean read(SampleBlock block) {
        block.firstSample = next;
        try {
            for (block.length = 0; line != null && block.length < block.capacity(); block.length++, next++) {
                String[] cells = line.strip().split("[, ]+", -1);
                for (int c = 0; c < format.channelCount(); c++) {
                    block.counts[c][block.length] =
                            format.channel(c).toCounts(Double.parseDouble(cells[firstColumn + c]));
                    block.flags[c][block.length] = 0;
                }
                line = in.readLine();
            }
        } catch (IOException e) {
            throw FileErrors.reading(input.path, e);
        }
        return block.length > 0;
    }

    @Override
    public List<Annotation> takeAnnotations() {
        return List.of();
    }

    @Override
    public double progress() {
        return line == null ? 1 : 0;
    }

    @Override
    public void close() {
        FileErrors.discard(in);
    }
}
