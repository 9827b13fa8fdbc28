package eegedge.cerelog.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.sim.cerelog.EspEegFirmware;
import eegedge.testing.Allocation;
import eegedge.testing.Taken;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamDecoderTest {
    private static final int STATUS = 0xC00000;
    /** The board's clock wraps 10 s into a test. */
    private static final long FIRST_MILLIS = (1L << 32) - 10_000;

    private final StreamFormat format = new CerelogFrontEnd("", List.of(1, 8), List.of()).format();
    private final StreamDecoder decoder = new StreamDecoder(List.of(1, 8));
    private final Taken taken = new Taken(format);
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(doubles = {-0.025, -0.005, 0, 0.0001, 0.005, 0.025})
    void losesNothingWhateverTheChipsClock(double oscillatorError) {
        IntStream.range(0, 10_000).forEach(n -> feed(packet(n, oscillatorError, random.nextDouble(0.2))));

        assertThat(taken.samples).hasSize(10_000);
        assertEveryIndexIsTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.02, 0, 0.004})
    void countsWhatDamageAndLossesTakeAndMisnumbersNothing(double oscillatorError) {
        int spoiled = 0;
        int faults = 0;
        for (int n = 0; n < 30_000; n++) {
            byte[] packet = packet(n, oscillatorError, 0.1);
            if (n > 2000 && n % 50 == 0) {
                faults++;
                spoiled++;
                int skipped = faults % 4 == 0 ? random.nextInt(40) : 0;
                switch (faults % 4) {
                    case 1 -> packet[random.nextInt(packet.length)] ^= (byte) (1 << random.nextInt(8));
                    case 2 -> packet = Arrays.copyOf(packet, random.nextInt(packet.length));
                    case 3 -> packet = packet(n, oscillatorError, 2.1);
                    default -> packet = new byte[0];
                }
                n += skipped;
                spoiled += skipped;
            }
            feed(packet);
        }

        assertThat(taken.lost()).isBetween((long) spoiled - faults / 4 - 40, (long) spoiled + faults / 4);
        assertThat(decoder.counters()).containsEntry("lost_packets", taken.lost());
        assertEveryIndexIsTrue();
    }

    @Test
    void aDamagedTimeThatPassesTheSumMakesNoGap() {
        IntStream.range(0, 100).forEach(n -> feed(packet(n, 0, n == 50 ? 65_536 : 0)));

        assertThat(taken.lost()).isOne();
        assertEveryIndexIsTrue();
    }

    @Test
    void flagsAnInputOnTheRailAndKeepsItsSign() {
        feed(EspEegFirmware.packet(0, STATUS, new int[] {-0x800000, 0, 0, 0, 0, 0, 0, -1}));

        assertThat(taken.samples.get(0).microvolts()).containsExactly(-187_500, -187_500.0 / (1 << 23));
        assertThat(taken.samples.get(0).flags()).containsExactly(Flags.RAILED, 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 4, no signal", "12582912, 0, 4, no signal", "12582912, 1, 2, 4 ms", "12582912, 1, -4, 4 ms"})
    void refusesAStreamThatIsNotAWorkingBoards(int status, int codeStep, int millisStep, String complaint) {
        assertThatThrownBy(() -> IntStream.range(0, 500)
                        .forEach(n ->
                                feed(EspEegFirmware.packet((long) n * millisStep, status, codes(7 + n * codeStep)))))
                .hasMessageContaining(complaint);
    }

    @Test
    void allocatesNothing() {
        byte[][] packets =
                IntStream.range(0, 1000).mapToObj(n -> packet(n, 0, 0)).toArray(byte[][]::new);

        assertThat(Allocation.bytesOnceWarm(() -> {
                    decoder.restart();
                    for (byte[] packet : packets) {
                        decoder.decode(packet, packet.length, 0, Taken.NOWHERE);
                    }
                }))
                .isZero();
    }

    private static byte[] packet(int conversion, double oscillatorError, double millisLate) {
        long millis = FIRST_MILLIS + (long) (0.3 + 4 * conversion / (1 + oscillatorError) + millisLate);
        return EspEegFirmware.packet(millis, STATUS, codes(conversion));
    }

    /** Input 1 counts, and the next ones spell the packet's own markers. */
    private static int[] codes(int count) {
        return new int[] {count, 0xABCD1F, 0xDCBAAB, 0xCD1F00, 1, 2, 3, 4};
    }

    private void feed(byte[] bytes) {
        decoder.decode(bytes, bytes.length, 0, taken);
    }

    private void assertEveryIndexIsTrue() {
        assertThat(taken.samples)
                .allMatch(sample -> format.channel(0).toCounts(sample.microvolts()[0]) == sample.index() << 6);
    }
}
