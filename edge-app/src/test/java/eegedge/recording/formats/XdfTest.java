package eegedge.recording.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.error.InputException;
import eegedge.frontend.ChannelKind;
import eegedge.recording.Contents;
import eegedge.recording.Tables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files built from the XDF specification. */
class XdfTest {
    private static final String CHANNELS = "<desc><channels>"
            + "<channel><label>O1</label><unit>millivolts</unit><type>EEG</type></channel>"
            + "<channel><label>X</label><unit>g</unit><type>ACC</type></channel>"
            + "<channel><label>left</label><unit>microvolts</unit><type>EOG</type></channel>"
            + "</channels></desc>";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    private final Map<Integer, Integer> widths = new HashMap<>();

    @BeforeEach
    void startFile() {
        file.writeBytes("XDF:".getBytes(UTF_8));
        chunk(1, "<info><version>1.0</version><datetime>2024-03-05T10:20:30+0100</datetime></info>".getBytes(UTF_8));
        header(7, "amp", "EEG", 3, 250, "float32", CHANNELS);
    }

    @Test
    void theEegIsScaledAndMarkersOfAnotherClockLandOnTheirSamples() throws IOException {
        header(2, "cues", "Markers", 1, 0, "string", "");
        offset(7, 100, 900);
        offset(2, 5000, -4000);
        samples(7, 0, 500, i -> i % 100 == 0 ? 100 + i / 250.0 : Double.NaN);
        chunk(
                3,
                bytes().putInt(2)
                        .put((byte) 1)
                        .put((byte) 1)
                        .put((byte) 8)
                        .putDouble(5001.5)
                        .put((byte) 1)
                        .put((byte) 2)
                        .put("go".getBytes(UTF_8)));
        Contents read = read("input.auxiliary=keep");
        assertThat(read.names()).containsExactly("O1", "left");
        assertThat(read.format().channel(1).kind()).isEqualTo(ChannelKind.EOG);
        assertThat(read.start()).isEqualTo(Instant.parse("2024-03-05T09:20:30Z"));
        assertThat(read.channel(0)).containsExactly(Tables.values(1, 500), within(1e-3));
        assertThat(read.gaps()).isEmpty();
        assertThat(read.texts()).containsExactly("go");
        assertThat(read.annotations().get(0).onsetSeconds()).isCloseTo(1.5, within(1e-6));
    }

    @Test
    void evenStampsShowEveryLossAndALateOneIsNone() throws IOException {
        IntToDoubleFunction even = i -> 100 + i / 250.0 + (i == 900 ? 0.003 : 0);
        samples(7, 0, 300, even);
        samples(7, 301, 310, even);
        samples(7, 330, 1200, even);
        assertThat(read().gaps()).containsExactly("300+1", "310+20");
    }

    @Test
    void stampsInBurstsShowALossThatOutlastsThem() throws IOException {
        IntToDoubleFunction bursts = i -> 100 + (i / 10 * 10 + 10) / 250.0 + i / 10 % 3 * 0.01;
        samples(7, 0, 600, bursts);
        samples(7, 700, 1500, bursts);
        assertThat(read().gaps()).containsExactly("600+100");
    }

    @Test
    void aSenderThatStartsAgainLeavesAGapOfTheTrueLength() throws IOException {
        offset(7, 100, 900);
        samples(7, 0, 500, i -> 100 + i / 250.0);
        samples(7, 0, 500, i -> 3 + i / 250.0);
        offset(7, 4, 1007);
        assertThat(read().gaps()).containsExactly("500+2000");
    }

    @Test
    void twoEegStreamsAreAskedAbout() throws IOException {
        header(8, "other", "EEG", 3, 250, "float32", "");
        samples(7, 0, 50, i -> i / 250.0);
        samples(8, 0, 70, i -> i / 250.0);
        assertThatThrownBy(this::read).hasMessageContainingAll("input.stream", "\"amp\"", "\"other\"");
        assertThat(read("input.stream=other").rows()).hasSize(70);
    }

    @Test
    void aCutAnywhereLosesOnlyTheLastChunkAndSaysSo() throws IOException {
        samples(7, 0, 50, i -> i / 250.0);
        int sound = file.size();
        samples(7, 50, 53, i -> i / 250.0);
        for (int end = sound + 1; end < file.size(); end++) {
            Contents read = Contents.of(Files.write(folder.resolve("cut.xdf"), Arrays.copyOf(file.toByteArray(), end)));
            assertThat(read.rows()).hasSize(50);
            assertThat(read.notes()).contains("cut off");
        }
    }

    @Test
    void samplesThatDoNotFitTheirHeaderAreRefused() {
        header(8, "wrong", "EEG", 2, 250, "float32", "");
        samples(8, 0, 50, i -> i / 250.0);
        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContaining("damaged");
    }

    @Test
    void aStreamWithoutNamesIsJudgedAsATableIs() throws IOException {
        header(8, "mine", "Data", 17, 250, "float32", "");
        rows(8, 400, i -> i / 250.0, (i, c) -> switch (c) {
            case 15 -> i + 1.0;
            case 16 -> i >= 100 && i < 250 ? 0.0 : 1.0;
            default -> Tables.value(c, i);
        });
        header(9, "board", "EEG", 8, 250, "float32", "");
        rows(9, 400, i -> i / 250.0, (i, c) -> switch (c) {
            case 0 -> (i + (i >= 300 ? 5 : 0)) % 256.0;
            case 4, 5, 6 -> 0.577 + Tables.value(c, i) / 1e5;
            default -> Tables.value(c, i);
        });

        assertThat(read("input.stream=mine").names()).hasSize(8);
        assertThat(read("input.stream=mine").gaps()).containsExactly("100+150");
        assertThat(read("input.stream=board").names()).containsExactly("ch2", "ch3", "ch4");
        assertThat(read("input.stream=board").gaps()).containsExactly("300+5");
    }

    @Test
    void aCodeThatIsSentAgainCountsAgainButOneThatIsHeldDoesNot() throws IOException {
        header(2, "events", "Markers", 1, 100, "float32", "");
        header(3, "line", "Markers", 1, 100, "float32", "");
        samples(7, 0, 1500, i -> i / 250.0 + (i / 10 == 50 ? 2e5 : 0));
        rows(2, 2, i -> 1 + 3 * i, (i, c) -> 3.0);
        rows(3, 500, i -> Math.floor(i / 10.0) / 10, (i, c) -> i < 300 ? 0.0 : 5.0);

        assertThat(read().annotations())
                .extracting(marker -> marker.text() + " at " + Math.round(marker.onsetSeconds()))
                .containsExactly("Marker 3 at 1", "Marker 5 at 3", "Marker 3 at 4");
    }

    @Test
    void aStreamWithoutARateTakesOne() throws IOException {
        header(8, "loose", "EEG", 3, 0, "float32", "");
        samples(8, 0, 70, i -> i / 250.0);

        assertThatThrownBy(this::read).hasMessageContaining("--rate");
        assertThat(read("input.rate_hz=250").rows()).hasSize(70);
        samples(7, 0, 50, i -> i / 250.0);
        assertThat(read().rows()).hasSize(50);
    }

    /** A sound file, for others to damage. */
    static byte[] sound() {
        XdfTest sample = new XdfTest();
        sample.startFile();
        sample.header(2, "cues", "Markers", 1, 0, "float32", "");
        sample.offset(7, 100, 900);
        sample.rows(2, 3, i -> 1000 + i / 10.0, (i, c) -> 7.0);
        sample.samples(7, 0, 60, i -> 100 + i / 250.0);
        sample.samples(7, 70, 120, i -> 100 + i / 250.0);
        return sample.file.toByteArray();
    }

    private void rows(int id, int count, IntToDoubleFunction stamps, BiFunction<Integer, Integer, Double> values) {
        ByteBuffer content = bytes().putInt(id).put((byte) 4).putInt(count);
        for (int i = 0; i < count; i++) {
            content.put((byte) 8).putDouble(stamps.applyAsDouble(i));
            for (int c = 0; c < widths.get(id); c++) {
                content.putFloat(values.apply(i, c).floatValue());
            }
        }
        chunk(3, content);
    }

    private void header(int id, String name, String type, int channels, int rateHz, String format, String description) {
        widths.put(id, channels);
        String xml = "<?xml version=\"1.0\"?><info><name>" + name + "</name><type>" + type + "</type><channel_count>"
                + channels + "</channel_count><nominal_srate>" + rateHz + "</nominal_srate><channel_format>" + format
                + "</channel_format>" + description + "</info>";
        chunk(2, bytes().putInt(id).put(xml.getBytes(UTF_8)));
    }

    private void offset(int id, double atSeconds, double seconds) {
        chunk(4, bytes().putInt(id).putDouble(atSeconds).putDouble(seconds));
    }

    /** A stamp of NaN is left out. */
    private void samples(int id, int from, int to, IntToDoubleFunction stamps) {
        ByteBuffer content = bytes().putInt(id).put((byte) 4).putInt(to - from);
        for (int i = from; i < to; i++) {
            if (Double.isNaN(stamps.applyAsDouble(i))) {
                content.put((byte) 0);
            } else {
                content.put((byte) 8).putDouble(stamps.applyAsDouble(i));
            }
            content.putFloat((float) (Tables.value(1, i) / 1000)).putFloat(1).putFloat((float) Tables.value(4, i));
        }
        chunk(3, content);
    }

    private void chunk(int tag, ByteBuffer content) {
        byte[] written = new byte[content.position()];
        content.get(0, written);
        chunk(tag, written);
    }

    private void chunk(int tag, byte[] content) {
        file.write(
                bytes().put((byte) 4)
                        .putInt(2 + content.length)
                        .putShort((short) tag)
                        .array(),
                0,
                7);
        file.writeBytes(content);
    }

    private static ByteBuffer bytes() {
        return ByteBuffer.allocate(1 << 15).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Contents read(String... settings) throws IOException {
        return Contents.of(Files.write(folder.resolve("in.xdf"), file.toByteArray()), settings);
    }
}
