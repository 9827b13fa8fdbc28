package eegedge.ads1299;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.ads1299.FrameDecoder.Verdict;
import eegedge.frontend.Flags;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** Frames written out by hand from the datasheet, with no emulator between. */
class FrameDecoderTest {
    private final Frame frame = new Frame(8);
    private final FrameDecoder decoder =
            new FrameDecoder(1, new boolean[] {true, true, true, true, true, true, true, true});

    private Verdict decode(String hex) {
        return decoder.decode(HexFormat.of().parseHex(hex.replace(" ", "")), frame);
    }

    @Test
    void extendsSignsAndFlagsTheRails() {
        decoder.restart(0);
        decode("C00000 000001 FFFFFF 7FFFFF 800000 7FFFFE 800001 0080FF FF7F00");

        assertThat(decoder.frameBytes()).isEqualTo(27);
        assertThat(frame.codes).containsExactly(1, -1, 8388607, -8388608, 8388606, -8388607, 33023, -33024);
        assertThat(frame.flags).containsExactly(0, 0, Flags.RAILED, Flags.RAILED, 0, 0, 0, 0);
    }

    @Test
    void readsLeadOffBitsAcrossByteBoundariesAndIgnoresGpio() {
        decoder.restart(0xFFFF);
        decode("C81248" + "000102".repeat(8)); // P: inputs 8 and 1. N: inputs 6 and 3.

        int off = Flags.LEAD_OFF;
        assertThat(frame.flags).containsExactly(off, 0, off, 0, 0, off, 0, off);
    }

    @Test
    void ignoresTheLeadOffBitsOfASideWithoutCurrent() {
        decoder.restart(0xFF00);
        decode("C00FF0" + "000102".repeat(8));

        assertThat(frame.flags).containsOnly(0);
    }

    @Test
    void tellsGarbageZerosAndRepeatsApart() {
        decoder.restart(0);
        decode("C00000" + "000101".repeat(8));

        assertThat(decode("C00000" + "000102".repeat(8))).isEqualTo(Verdict.GOOD);
        assertThat(decode("C00000" + "000102".repeat(8))).isEqualTo(Verdict.REPEATED);
        assertThat(decode("C00000" + "000000".repeat(8))).isEqualTo(Verdict.ZEROS);
        assertThat(decode("00".repeat(27))).isEqualTo(Verdict.ZEROS);
        assertThat(decode("FF".repeat(27))).isEqualTo(Verdict.GARBAGE);
        assertThat(decode("600000" + "000103".repeat(8))).isEqualTo(Verdict.GARBAGE);
    }

    @Test
    void aHeadsetLyingOnTheTableIsRailedAndNotFrozen() {
        decoder.restart(0);
        decode("C00000" + "7FFFFF".repeat(8));

        for (int i = 0; i < 20; i++) {
            assertThat(decode("C00000" + "7FFFFF".repeat(8))).isEqualTo(Verdict.GOOD);
        }
        assertThat(frame.flags).containsOnly(Flags.RAILED);
    }
}
