package eegedge.summary.internal;

import static eegedge.summary.internal.Script.ALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.Config;
import eegedge.feature.Band;
import eegedge.frontend.Flags;
import eegedge.message.Json;
import eegedge.testing.Allocation;
import java.util.List;
import org.junit.jupiter.api.Test;

class WearsTest {
    private final Script script = new Script(Config.DEFAULTS);

    @Test
    void aWearIsDatedBackToItsEdgesAndOnlyALongOneIsSummarised() {
        script.off(20).good(25).off(20).good(60).off(20).summariser.finish(Summary.Cause.STOP);

        assertThat(script.told()).containsExactly("wear_start 20", "wear_end 46", "wear_start 65", "wear_end 126");
        assertThat(script.summarised()).containsExactly("wear_end 65+61");
    }

    @Test
    void nothingOnTheTableStartsAWear() {
        script.play(60, Flags.TONE, ALL);
        for (int i = 0; i < 20; i++) {
            script.good(4)
                    .play(8, Flags.MOVEMENT, ALL)
                    .off(1)
                    .play(12, Flags.NO_EEG, 0, 1, 2)
                    .off(1);
        }
        script.summariser.finish(Summary.Cause.STOP);

        assertThat(script.events).isEmpty();
        assertThat(script.summaries).isEmpty();
    }

    @Test
    void nothingOnTheHeadEndsIt() {
        script.good(10)
                .off(9)
                .good(10)
                .play(300, Flags.MUSCLE, ALL)
                .play(300, Flags.LEAD_OFF, 0, 1, 2)
                .off(9)
                .good(10);

        assertThat(script.told()).containsExactly("wear_start 0");
    }

    @Test
    void aFloatingInputDoesNotKeepAWearGoing() {
        script.good(40);
        for (int i = 0; i < 4; i++) {
            script.off(3).play(8, Flags.NO_EEG, 0, 1, 2);
        }
        assertThat(script.told()).containsExactly("wear_start 0", "wear_end 41");
    }

    @Test
    void oneElectrodeIsEnoughAndTheOthersHaveNoFigures() {
        script.play(40, Flags.RAILED, 0, 1, 2).summariser.finish(Summary.Cause.STOP);

        List<Summary.OfChannel> channels = script.summaries.get(0).channels();
        assertThat(channels).extracting(Summary.OfChannel::usableSeconds).containsExactly(0, 0, 0, 40);
        assertThat(channels.get(3).thetaAlphaRatio().value()).isCloseTo(0.25, within(1e-9));
        assertThat(Json.write(script.summaries.get(0).event().details()))
                .contains(
                        "\"asymmetry\":null,\"asymmetry_ci\":null",
                        "\"usable_s\":0,\"alpha_uv2\":null,\"alpha_uv2_ci\":null");
    }

    @Test
    void aLongWearIsSummarisedEveryHalfHourAndALongGapEndsIt() {
        script.good(3700).second += 61 + 2;
        script.good(20).summariser.finish(Summary.Cause.STOP);

        assertThat(script.summarised())
                .containsExactly("interval 0+1800", "interval 1800+1800", "wear_end 3600+101", "stop 3763+21");
        assertThat(script.summaries.get(1).channels().get(0).usableSeconds()).isEqualTo(1800);
    }

    @Test
    void theWindowsBeforeNoEegAndTheFewThatOutshineAnArtifactDoNotCount() {
        script.good(40).play(8, Flags.MUSCLE_TONE, ALL).alphaUv2 = 900;
        for (int i = 0; i < 20; i++) {
            script.good(1).play(3, Flags.MUSCLE_TONE, ALL);
        }
        script.alphaUv2 = 40;
        script.good(20).alphaUv2 = 1;
        script.good(3).off(10);

        assertThat(script.summaries
                        .get(0)
                        .channels()
                        .get(0)
                        .powerUv2(Band.ALPHA)
                        .value())
                .isCloseTo(40, within(1e-9));
    }

    @Test
    void theWindowsBeforeAHeartbeatWasLearnedDoNotCount() {
        script.alphaUv2 = 80;
        script.good(6).play(2, Flags.HEARTBEAT, ALL).alphaUv2 = 40;
        script.play(40, Flags.HEARTBEAT, ALL).summariser.finish(Summary.Cause.STOP);

        assertThat(script.summaries.get(0).channels().get(0).usableSeconds()).isEqualTo(40);
        assertThat(script.summaries
                        .get(0)
                        .channels()
                        .get(0)
                        .powerUv2(Band.ALPHA)
                        .value())
                .isCloseTo(40, within(1e-9));
    }

    @Test
    void alphaIsNullUnderAMuscleToneThatNeverLetsUpAndOftenDrownsIt() {
        for (int i = 0; i < 20; i++) {
            script.play(2, Flags.MUSCLE_TONE | Flags.CORRECTED, 0).play(1, Flags.MUSCLE_TONE, 0, 1);
        }
        script.summariser.finish(Summary.Cause.STOP);

        Summary summary = script.summaries.get(0);
        assertThat(summary.channels())
                .extracting(channel -> channel.powerUv2(Band.ALPHA).exists())
                .containsExactly(false, true, true, true);
        assertThat(summary.asymmetry().exists()).isFalse();
    }

    @Test
    void followingAWearAllocatesNothing() {
        Script day = new Script(Config.DEFAULTS.with(SummaryKeys.INTERVAL_S, 86_400)).good(10);

        assertThat(Allocation.bytesOnceWarm(() -> day.good(500))).isZero();
    }
}
