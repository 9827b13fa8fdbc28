package eegedge.hub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.hub.messages.internal.Frame;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FrameTest {
    @Test
    void everyFrameUnpacksAsItWas() {
        Random random = new Random(7);
        for (int run = 0; run < 2000; run++) {
            long reach = (long) Math.pow(10, random.nextInt(16));
            long[][] nanovolts = new long[1 + random.nextInt(4)][1 + random.nextInt(40)];
            for (long[] channel : nanovolts) {
                Arrays.setAll(
                        channel, i -> random.nextInt(8) == 0 ? Frame.MISSING : random.nextLong(-reach, reach + 1));
            }
            int[] flags = random.ints(nanovolts.length, 0, 1 << 20).toArray();
            Frame frame = new Frame(1 + 1000 * random.nextDouble(), random.nextLong(reach), flags, nanovolts, null);

            assertThat(PackedFrame.unpack(PackedFrame.pack(frame)))
                    .usingRecursiveComparison()
                    .isEqualTo(frame);
        }
    }

    /** Worked out from the layout that PackedFrame describes. Stores hold such bytes, so this must never change. */
    @Test
    void theLayoutStaysAsItIs() {
        Frame frame = Frame.of(
                StoredJson.parse(
                        "{\"rate\":250,\"left_out\":300,\"uv\":[[0.001,0.003,0.004,null,-0.1]],\"flags\":[[\"flat\",\"new\"]]}"));

        assertThat(HexFormat.of().formatHex(PackedFrame.pack(frame)))
                .isEqualTo("01" + "406f400000000000" + "ac020105" + "04" + "03050200c801");
    }
}
