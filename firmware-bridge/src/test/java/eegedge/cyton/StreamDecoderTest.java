package eegedge.cyton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.error.DeviceException;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleSink;
import eegedge.sim.cyton.CytonPackets;
import eegedge.testing.Allocation;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamDecoderTest {
    private static final long MILLI = 1_000_000;
    private static final int PACKETS = 40;

    private final CytonCounters counters = new CytonCounters();
    private final Received received = new Received();
    private StreamDecoder decoder =
            new StreamDecoder(false, IntStream.range(0, 8).toArray(), 0, counters);
    private long nowMillis;

    @Property(seed = "1299", tries = 1500)
    void isRightAgainWithinTwoPacketsOfDroppedOrInsertedBytes(
            @ForAll long seed, @ForAll @IntRange(min = -100, max = 100) int change) {
        Random random = new Random(seed);
        int[][] codes = random.nextBoolean() ? hostileCodes(random, PACKETS) : steadyCodes(random, PACKETS);
        byte[] clean = stream(codes);
        int at = 33 * 10 + random.nextInt(33);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(clean, 0, at);
        damaged.writeBytes(hostileBytes(random, Math.max(0, change)));
        int resume = at + Math.max(0, -change);
        damaged.write(clean, resume, clean.length - resume);

        Received got = decodeInPieces(damaged.toByteArray(), random);

        assertNoGoodSampleIsWrong(got, codes);
        assertThat(got.nextIndex).as("samples and losses").isEqualTo(PACKETS);
        int lastTouched = Math.max(at, resume - 1) / 33;
        assertThat(got.samples.size()).isGreaterThanOrEqualTo(PACKETS - (lastTouched - 10 + 1) - 1);
        assertThat(got.samples.stream().filter(Received.Sample::good).map(Received.Sample::index))
                .containsAll(IntStream.range(lastTouched + 2, PACKETS - 1)
                        .mapToObj(Long::valueOf)
                        .toList());
    }

    @Property(seed = "1299", tries = 200)
    void neverPassesAMisframedPacketAsGoodUnderConstantDamage(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] codes = random.nextBoolean() ? hostileCodes(random, 400) : steadyCodes(random, 400);
        byte[] clean = stream(codes);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        int at = 0;
        // Two faults that cancel inside one packet change only its data, which no receiver can see.
        for (int intact = 5 * 33; at + intact < clean.length; intact = 34 + random.nextInt(300)) {
            damaged.write(clean, at, intact);
            boolean drop = random.nextBoolean();
            at += intact + (drop ? 1 + random.nextInt(70) : 0);
            damaged.writeBytes(hostileBytes(random, drop ? 0 : 1 + random.nextInt(70)));
        }

        Received got = decodeInPieces(damaged.toByteArray(), random);

        assertNoGoodSampleIsWrong(got, codes);
        assertThat(got.samples).hasSizeGreaterThan(100);
    }

    @Test
    void doubtsSampleBytesThatSpellAHeaderAfterASecondFault() {
        int[][] codes = new int[PACKETS][];
        Arrays.setAll(codes, i -> new int[] {1 << 20, 2 << 20, 3 << 20, 0xA00C00 - (1 << 24), 0, 0, 0, i});
        byte[] clean = stream(codes);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(clean, 0, 33 * 10 + 5);
        damaged.write(clean, 33 * 10 + 6, 33 * 2 + 17);
        damaged.writeBytes(new byte[11]); // Now channel 4 of packet 12 lies where its header should.
        damaged.write(clean, 33 * 12 + 23, clean.length - 33 * 12 - 23);

        Received got = decodeInPieces(damaged.toByteArray(), new Random(1));

        assertNoGoodSampleIsWrong(got, codes);
        assertThat(got.nextIndex).isEqualTo(PACKETS);
    }

    @Test
    void trustsNeitherFramingWhileSampleBytesSpellASecondOne() {
        int[][] codes = new int[PACKETS][8];
        for (int i = 0; i < PACKETS; i++) {
            codes[i][3] = i > 3 && i < 20 ? 0xC0A000 + 100 + i - (1 << 24) : i;
        }
        byte[] clean = stream(codes);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(clean, 0, 33 * 5 + 4);
        damaged.write(clean, 33 * 5 + 5, clean.length - 33 * 5 - 5);

        Received got = decodeInPieces(damaged.toByteArray(), new Random(1));

        assertNoGoodSampleIsWrong(got, codes);
        assertThat(got.nextIndex).isEqualTo(PACKETS);
    }

    @Test
    void countsPacketsLostToInterferenceAndFlagsTheOneBefore() {
        send(0, 250, index -> 4 * index);
        send(262, 300, index -> 4 * index);

        assertThat(received.gaps).containsExactly(12L);
        assertThat(counters.byName()).containsEntry("lost_packets", 12L);
        assertThat(received.samples.stream()
                        .filter(sample -> sample.flags() == Flags.GAP)
                        .map(Received.Sample::index))
                .containsExactly(249L);
        assertIndexesMatchValues();
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 256, 257, 512, 700})
    void findsWholeCounterCyclesOfLossFromArrivalTimes(int lost) {
        send(0, 1000, index -> 4 * index);
        send(1000 + lost, 2000, index -> 4 * index);

        assertThat(received.gaps).containsExactly((long) lost);
        assertIndexesMatchValues();
    }

    @Test
    void findsALostCycleEvenWhenDataComesInHalfSecondLumps() {
        LongUnaryOperator lumps = index -> (4 * index / 500 + 1) * 500;
        send(0, 1010, lumps);
        send(1266, 2000, lumps);

        assertThat(received.gaps).containsExactly(256L);
        assertIndexesMatchValues();
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 1024, 3000})
    void takesABacklogAfterAStallForWhatItIs(int stallMillis) {
        send(0, 2000, index -> index < 500 ? 4 * index : Math.max(4 * index, 2000 + stallMillis + (index - 500) / 4));

        assertThat(received.gaps).isEmpty();
        assertThat(received.samples).hasSize(1998);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.9, 4.1})
    void followsTheOscillatorsErrorWithoutInventingOrMissingALoss(double periodMillis) {
        send(0, 30_000, index -> (long) (periodMillis * index));
        send(30_256, 30_500, index -> (long) (periodMillis * index));

        assertThat(received.gaps).containsExactly(256L);
    }

    @Test
    void dropsAPacketThatCameTwice() {
        send(0, 20, index -> 4 * index);
        send(19, 40, index -> 4 * index);

        assertThat(received.gaps).isEmpty();
        assertIndexesMatchValues();
    }

    @Test
    void pairsDaisyHalvesByCounterAndCountsLoneOnes() {
        decoder = new StreamDecoder(true, IntStream.range(0, 16).toArray(), 0, counters);
        send(0, 101, index -> 4 * index);
        send(103, 300, index -> 4 * index);

        assertThat(received.gaps).containsExactly(2L);
        assertThat(counters.byName()).containsEntry("lone_halves", 2L).containsEntry("lost_packets", 2L);
        assertThat(received.samples).hasSize(146).allSatisfy(sample -> {
            long evenPacket = 2 * (sample.index() + 1);
            assertThat(sample.counts().get(8) >> 6).isEqualTo(evenPacket);
            assertThat(sample.counts().get(0) >> 6).isEqualTo(evenPacket + 1);
        });
    }

    @Test
    void refusesZerosOnEveryChannelAndNeverCallsThemGood() {
        byte[] zeros = stream(new int[300][8]);

        assertThatThrownBy(() -> decoder.decode(zeros, zeros.length, 0, received))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("only zeros");
        assertThat(received.samples).isNotEmpty().noneMatch(Received.Sample::good);
    }

    @Test
    void refusesEndlessNoise() {
        byte[] noise = hostileBytes(new Random(1), 30_000);

        assertThatThrownBy(() -> decoder.decode(noise, noise.length, 0, received))
                .hasMessageContaining("no packets");
        assertThat(received.samples).isEmpty();
    }

    @Test
    void allocatesNothingEvenThroughDamageAndLateArrivals() {
        byte[] bytes = stream(hostileCodes(new Random(1), 1024));
        bytes[33 * 50] = 0;
        long[] handed = new long[2];
        SampleSink sink = new SampleSink() {
            @Override
            public void sample(int[] counts, int[] flags, long nanos) {
                handed[0]++;
            }

            @Override
            public void lost(long samples, String cause) {
                handed[1]++;
            }
        };

        long allocated = Allocation.bytesOnceWarm(() -> {
            nowMillis += 6000;
            decoder.decode(bytes, bytes.length, nowMillis * MILLI, sink);
            decoder.decode(bytes, 0, (nowMillis + 1000) * MILLI, sink);
        });

        assertThat(allocated).isZero();
        assertThat(handed[0]).isGreaterThan(1000);
        assertThat(handed[1]).isPositive();
    }

    /** Sends packets that hold their own index, with the reader timing out every 100 ms in between. */
    private void send(long from, long to, LongUnaryOperator arrivalMillis) {
        for (long index = from; index < to; index++) {
            byte[] packet = CytonPackets.packet(index, new int[] {(int) index, 1, 2, 3, 4, 5, 6, 7});
            while (nowMillis + 100 < arrivalMillis.applyAsLong(index)) {
                nowMillis += 100;
                decoder.decode(packet, 0, nowMillis * MILLI, received);
            }
            nowMillis = arrivalMillis.applyAsLong(index);
            decoder.decode(packet, packet.length, nowMillis * MILLI, received);
        }
    }

    private void assertIndexesMatchValues() {
        assertThat(received.samples).allMatch(sample -> sample.counts().get(0) >> 6 == sample.index());
    }

    private static void assertNoGoodSampleIsWrong(Received got, int[][] codes) {
        got.samples.stream()
                .filter(Received.Sample::good)
                .forEach(sample -> assertThat(sample.counts())
                        .isEqualTo(Arrays.stream(codes[(int) sample.index()])
                                .mapToObj(code -> code << 6)
                                .toList()));
    }

    private static Received decodeInPieces(byte[] bytes, Random random) {
        Received got = new Received();
        StreamDecoder fresh = new StreamDecoder(false, IntStream.range(0, 8).toArray(), 0, new CytonCounters());
        for (int at = 0; at < bytes.length; ) {
            int count = Math.min(1 + random.nextInt(90), bytes.length - at);
            fresh.decode(Arrays.copyOfRange(bytes, at, at + count), count, 0, got);
            at += count;
        }
        fresh.flush(got);
        return got;
    }

    private static byte[] stream(int[][] codes) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int index = 0; index < codes.length; index++) {
            bytes.writeBytes(CytonPackets.packet(index, codes[index]));
        }
        return bytes.toByteArray();
    }

    private static int[][] hostileCodes(Random random, int packets) {
        int[][] codes = new int[packets][8];
        for (int[] row : codes) {
            Arrays.setAll(row, channel -> {
                byte[] bytes = hostileBytes(random, 3);
                return bytes[0] << 16 | (bytes[1] & 0xFF) << 8 | (bytes[2] & 0xFF);
            });
        }
        return codes;
    }

    /** Like EEG on electrode offsets, which can put the look of a footer and a header into every packet. */
    private static int[][] steadyCodes(Random random, int packets) {
        int[] offsets = hostileCodes(random, 1)[0];
        int[][] codes = new int[packets][8];
        for (int[] row : codes) {
            Arrays.setAll(row, channel -> offsets[channel] ^ random.nextInt(channel % 2 == 0 ? 256 : 8192));
        }
        return codes;
    }

    /** Random bytes, of which a quarter look like a header and a quarter like a footer. */
    private static byte[] hostileBytes(Random random, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            int kind = random.nextInt(4);
            bytes[i] = (byte) (kind == 0 ? 0xA0 : kind == 1 ? 0xC0 + random.nextInt(16) : random.nextInt(256));
        }
        return bytes;
    }
}
