package eegedge.ads1299;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.error.DeviceException;
import eegedge.frontend.InputMode;
import eegedge.testing.Taken;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest {
    private final Rig rig = new Rig();

    private void useInputs(int count) {
        rig.inputs = IntStream.rangeClosed(1, count).boxed().toList();
    }

    @ParameterizedTest
    @CsvSource({
        "garbage, 8, garbage in place of its status word",
        "garbage, 1, garbage in place of its status word",
        "ones, 8, garbage in place of its status word",
        "zeros, 8, only zeros",
        "frozen, 8, the same frame over and over",
        "frozen, 4, the same frame over and over",
        "frozen, 1, the same frame over and over",
        "brown_out, 8, lost its settings",
    })
    void aLastingFaultIsNamedAndNoneOfItGetsOut(String fault, int inputs, String complaint) {
        useInputs(inputs);
        Taken taken = rig.open(fault + " at=1.499 for=2").start(InputMode.ELECTRODES);

        assertThatThrownBy(() -> rig.read(taken, 1.8))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(complaint);
        assertThat(taken.samples).hasSize(375);
        rig.assertTrue(taken, 1);

        rig.clock.sleepNanos(3_000_000_000L);
        rig.driver.open();
        rig.assertTrue(rig.run(1), 1);
    }

    @ParameterizedTest
    @CsvSource({"garbage, 8", "zeros, 8", "ones, 8", "frozen, 8", "frozen, 1"})
    void aBriefFaultIsACountedGap(String fault, int inputs) {
        useInputs(inputs);
        Taken taken = rig.open(fault + " at=0.499 for=0.04").run(1);

        assertThat(taken.lostByCause).isEqualTo(Map.of("bad_frame", 10L));
        rig.assertTrue(taken, 1);
    }

    @Test
    void noiseThatRepeatsACodeByChanceCostsNothing() {
        useInputs(1);
        rig.gains = List.of(1);
        Taken taken = rig.read(rig.open().start(InputMode.SHORTED), 20);
        double[] noise = taken.microvolts(0);

        assertThat(IntStream.range(1, noise.length).filter(i -> noise[i] == noise[i - 1]))
                .hasSizeGreaterThan(500);
        assertThat(taken.lost()).isZero();
    }

    @Test
    void aFrameFrozenSinceAnEarlierRunIsNotTakenAsNew() {
        rig.open("frozen at=0.99").run(1);
        Taken taken = rig.start(InputMode.ELECTRODES);

        assertThatThrownBy(() -> rig.read(taken, 1)).hasMessageContaining("the same frame");
        assertThat(taken.samples).isEmpty();
    }

    @Test
    void silenceGivesTheCallerItsTurnEveryTenthOfASecond() {
        Taken taken = rig.open("silence at=0.5").run(0.6);
        long before = rig.clock.nanos();

        assertThat(rig.driver.read(taken)).isZero();
        assertThat(rig.clock.nanos() - before).isBetween(100_000_000L, 101_000_000L);
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 2000})
    void aChipThatRestartsByItselfAfterABrownOutIsCaughtBeforeItsFirstFrame(int rateHz) {
        rig.startPinHigh = true;
        rig.rateHz = rateHz;
        Taken taken = rig.open("brown_out at=0.5 for=0.001", "late_read at=0.499 for=0.3")
                .start(InputMode.ELECTRODES);

        assertThatThrownBy(() -> rig.read(taken, 2)).hasMessageContaining("lost its settings");
        rig.assertTrue(taken, 2.5);
    }

    @Test
    void aBrownOutJustBeforeAStartLetsTheReferenceSettleAgain() {
        rig.open("brown_out at=1.2").run(0.5);
        rig.driver.open();
        rig.clock.sleepNanos(1_000_000_000L);

        rig.assertTrue(rig.run(1), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 500})
    void aRegisterThatChangesWhileTheChipRunsIsFoundWithinASecond(int rateHz) {
        rig.rateHz = rateHz;
        Taken taken = rig.open().run(1.2);
        ChipBus bus = rig.board.buses().get(0);
        bus.transfer(new byte[] {0x11, 0x47, 0x00, 0x50, 0x10}, 5);

        assertThatThrownBy(() -> rig.read(taken, 1.05)).hasMessageContaining("register 07 reads 50, not 60");
    }

    @Test
    void whateverGoesWrongTheDriverGivesTrueSamplesOrADeviceError() {
        List<String> kinds = List.of("garbage", "zeros", "ones", "frozen", "silence", "brown_out", "late_read");
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Rig unlucky = new Rig();
            unlucky.startPinHigh = random.nextBoolean();
            unlucky.oscillatorErrors = List.of(0.004, -0.003).subList(0, random.nextInt(1, 3));
            String[] faults = IntStream.range(0, 4)
                    .mapToObj(i -> String.format(
                            Locale.ROOT,
                            "%s ch=%d at=%.4f for=%.4f",
                            kinds.get(random.nextInt(kinds.size())),
                            1 + 8 * random.nextInt(unlucky.oscillatorErrors.size()),
                            random.nextDouble(0.1, 1),
                            Math.pow(10, random.nextDouble(-3, -0.5))))
                    .toArray(String[]::new);
            unlucky.build(faults);
            int runs = 1;
            while (!survives(unlucky)) {
                assertThat(++runs).as("runs under %s", List.of(faults)).isLessThan(10);
            }
        }
    }

    private static boolean survives(Rig unlucky) {
        Taken taken = null;
        try {
            unlucky.format = unlucky.driver.open();
            taken = unlucky.start(InputMode.ELECTRODES);
            assertThat(unlucky.read(taken, 1.5).samples).isNotEmpty();
            return true;
        } catch (DeviceException stalled) {
            return false;
        } finally {
            if (taken != null && !taken.samples.isEmpty()) {
                unlucky.assertTrue(taken, 1.5);
            }
        }
    }

    @Test
    void registersThatFailAtSpeedAreReadSlowly() {
        Taken taken = rig.open("fast_misread value=1").run(5);

        assertThat(taken.lost()).isZero();
        assertThat(rig.driver.counters()).containsEntry("chip1_register_retries", 0L);
    }

    @Test
    void aMisreadRegisterIsReadAgain() {
        rig.build("misread value=0.1");
        for (int opening = 0; opening < 60; opening++) {
            rig.format = rig.driver.open();
            Taken taken = rig.run(2.5);
            assertThat(taken.lost()).isZero();
            rig.assertTrue(taken, 1);
        }
        assertThat(rig.driver.counters().get("chip1_register_retries")).isGreaterThan(20);
    }

    @Test
    void registersThatNeverReadAlikeAreNotBlamedOnTheBattery() {
        assertThatThrownBy(() -> rig.open("misread value=1 at=0.5").run(120))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("reads differently each time")
                .hasMessageNotContaining("battery");
    }
}
