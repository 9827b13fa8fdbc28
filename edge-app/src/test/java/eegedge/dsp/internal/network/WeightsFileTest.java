package eegedge.dsp.internal.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class WeightsFileTest {
    @Test
    void anyFlippedBitOrCutIsRefused() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            byte[] content = shipped();
            refuses(Arrays.copyOf(content, random.nextInt(trial < 20 ? 20 : content.length)), "it");
            content[random.nextInt(content.length)] ^= (byte) (1 << random.nextInt(8));
            refuses(content, "it");
        }
    }

    @Test
    void aSoundFileThatDoesNotFitIsRefusedWithTheCause() throws IOException {
        refuses(changed("EEGW\0\0\0\1", "EEGW\0\0\0\2"), "its format is 2");
        refuses(changed("seed=", "sown="), "does not give the seed");
        refuses(changed("down2", "down9"), "lacks the record down2");
        refuses(changed("\0\0\0\200\0\0\0\60", "\0\0\0\60\0\0\0\200"), "down2 is no matrix of 128 by 48");
    }

    @Test
    void aRecordThatIsLeftOverIsRefused() throws IOException {
        byte[] content = shipped();
        ByteBuffer longer = ByteBuffer.allocate(content.length + 7).put(content, 0, content.length - 4);
        longer.putShort((short) 1).put((byte) 'x').putInt(0).putInt(8, longer.getInt(8) + 1);
        refuses(sealed(longer.array()), "no use for its records [x]");
    }

    private static void refuses(byte[] content, String cause) {
        assertThatIOException()
                .isThrownBy(() -> new Weights(new WeightsFile(content)))
                .withMessageContaining(cause);
    }

    private static byte[] changed(String old, String replacement) throws IOException {
        String text = new String(shipped(), ISO_8859_1);
        assertThat(text.indexOf(old)).isNotNegative();
        return sealed(text.replace(old, replacement).getBytes(ISO_8859_1));
    }

    private static byte[] sealed(byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content, 0, content.length - 4);
        ByteBuffer.wrap(content).putInt(content.length - 4, (int) checksum.getValue());
        return content;
    }

    private static byte[] shipped() throws IOException {
        try (InputStream resource = Weights.class.getResourceAsStream("weights.bin")) {
            return resource.readAllBytes();
        }
    }
}
