package eegedge.message;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.testing.Allocation;
import eegedge.testing.Feed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StreamEncoderTest {
    private static final ObjectMapper JACKSON = new ObjectMapper();
    private static final Channel CHANNEL = Channel.ads1299("O1", 24);
    private static final StreamFormat FORMAT = new StreamFormat("test", 260.4, List.of(CHANNEL, CHANNEL.named("O2")));
    private static final StreamInfo STREAM =
            new StreamInfo("s", FORMAT, FORMAT, List.of(), 0, true, Timeline.nominal(1000, 260.4));

    private final List<Message> messages = new ArrayList<>();
    private final StreamEncoder encoder = new StreamEncoder(STREAM, 0.1, messages::add);
    private final SampleBlock block = new SampleBlock(2);

    @Test
    void framesCarryEverySampleRoundedToNanovoltsWhateverTheBlocks() throws IOException {
        Random random = new Random(1);
        List<Long> expected = new ArrayList<>();
        for (int round = 0; round < 40; round++) {
            block.firstSample = block.endSample();
            block.length = 1 + random.nextInt(SampleBlock.CAPACITY);
            for (int i = 0; i < block.length; i++) {
                block.counts[1][i] = random.nextInt() >> random.nextInt(32);
                expected.add(Math.round(CHANNEL.toMicrovolts(block.counts[1][i]) * 1000));
            }
            encoder.samples(block, block);
        }
        encoder.flush();
        List<Long> published = new ArrayList<>();
        for (int seq = 0; seq < messages.size(); seq++) {
            JsonNode frame = body(seq);
            assertThat(frame.get("seq").asInt()).isEqualTo(seq);
            assertThat(frame.get("first_sample").asInt()).isEqualTo(26 * seq);
            assertThat(frame.get("rate").asDouble()).isEqualTo(260.4);
            frame.get("uv").get(1).forEach(value -> published.add(Math.round(value.asDouble() * 1000)));
        }
        assertThat(published).isEqualTo(expected);
    }

    @Test
    void aFrameEndsAtAGapAndIndicesPass32Bits() throws IOException {
        block.length = 10;
        encoder.samples(block, block);
        block.firstSample = 5_000_000_000L;
        encoder.samples(block, block);
        encoder.flush();
        assertThat(body(0).get("uv").get(0)).hasSize(10);
        assertThat(body(1).get("first_sample").asLong()).isEqualTo(5_000_000_000L);
        assertThat(body(1).get("t").asLong()).isEqualTo(STREAM.timeline().epochMillis(5_000_000_000L));
    }

    @Test
    void aMissingValueIsNullAndOneThatFollowsAGapIsNot() throws IOException {
        block.length = 3;
        block.flags[1][1] = Flags.GAP;
        SampleBlock cleaned = new SampleBlock(2);
        cleaned.copyFrom(block, 0, 3);
        cleaned.flags[0][0] = Flags.GAP;
        cleaned.flags[1][2] = Flags.BLINK | Flags.RESTART;
        encoder.samples(cleaned, block);
        encoder.flush();
        assertThat(body(0).get("uv").toString()).isEqualTo("[[0,0,0],[0,null,0]]");
        assertThat(body(0).get("flags").toString()).isEqualTo("[[\"gap\"],[\"gap\",\"blink\"]]");
    }

    @Test
    void aFrameAllocatesLittleBeyondItsPayload() {
        block.length = 26;
        long bytes = Allocation.bytesOnceWarm(() -> {
            messages.clear();
            block.firstSample += 26;
            encoder.samples(block, block);
        });
        assertThat(bytes).isLessThan(messages.get(0).payload().length + 128);
    }

    @Test
    void featureLinesAreMessagesAndAllocateNothing() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Feed(new FeatureLines(out), false, "O1", "O2").seconds(2);
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        JsonNode second = JACKSON.readTree(lines.get(1));
        assertThat(second.get("seq").asInt()).isEqualTo(1);
        assertThat(second.at("/channels/0/alpha_uv2").asDouble()).isEqualTo(42.5);
        assertThat(second.at("/channels/1/alpha_peak_hz").isNull()).isTrue();
        assertThat(second.at("/channels/1/reasons/0").asText()).isEqualTo("muscle");

        Feed quiet = Feed.eightChannels(new FeatureLines(OutputStream.nullOutputStream()), false);
        assertThat(Allocation.bytesOnceWarm(() -> quiet.seconds(5))).isZero();
    }

    private JsonNode body(int index) throws IOException {
        return JACKSON.readTree(messages.get(index).payload());
    }
}
