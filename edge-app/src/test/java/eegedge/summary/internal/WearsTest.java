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
    void theWindowsBeforeNoEegDoNotCountAndLikelyWrongOnesHardly() {
        script.good(40).alphaUv2 = 400;
        script.play(20, Flags.MUSCLE_TONE, ALL).alphaUv2 = 40;
        script.good(20).alphaUv2 = 1;
        script.good(3).off(10);

        Summary.OfChannel channel = script.summaries.get(0).channels().get(0);
        assertThat(channel.usableSeconds()).isEqualTo(60);
        assertThat(channel.powerUv2(Band.ALPHA).value()).isBetween(40.0, 40.3);
    }

    @Test
    void theIntervalCarriesTheDoubtHoweverLongTheWear() {
        script.doubt = 0.3;
        script.good(1000).summariser.finish(Summary.Cause.STOP);

        Estimate alpha = script.summaries.get(0).channels().get(0).powerUv2(Band.ALPHA);
        assertThat(Math.log(alpha.high() / alpha.value())).isCloseTo(0.3, within(1e-6));
    }

    @Test
    void oneChangeOfTheRhythmLeavesAnIntervalThatStillSaysSomething() {
        script.alphaUv2 = 5;
        script.good(40).alphaUv2 = 60;
        script.good(20).summariser.finish(Summary.Cause.STOP);

        Estimate alpha = script.summaries.get(0).channels().get(0).powerUv2(Band.ALPHA);
        assertThat(alpha.high() / alpha.low()).isBetween(2.0, 8.0);
    }

    @Test
    void eachNullFigureHasItsOwnReason() {
        script.good(8).play(30, Flags.MUSCLE_TONE, 0).play(15, Flags.MUSCLE_TONE, 0, 1);
        script.summariser.finish(Summary.Cause.STOP);
        Script loose = new Script(Config.DEFAULTS).play(60, Flags.LEAD_OFF, 2).off(10);
        Script brief = new Script(Config.DEFAULTS).good(7);
        brief.summariser.finish(Summary.Cause.STOP);

        Summary tense = script.summaries.get(0);
        assertThat(tense.channels())
                .extracting(channel -> channel.powerUv2(Band.ALPHA).whyNot())
                .containsExactly(WhyNot.MUSCLE, null, null, null);
        assertThat(tense.asymmetry().whyNot()).isEqualTo(WhyNot.MUSCLE);
        assertThat(tense.channels().get(3).dominantHz().whyNot()).isEqualTo(WhyNot.NO_PEAK);
        assertThat(loose.summaries.get(0).channels().get(2).thetaAlphaRatio().whyNot())
                .isEqualTo(WhyNot.LEAD_OFF);
        assertThat(Json.write(brief.summaries.get(0).event().details()))
                .contains(
                        "\"why_not\":{\"asymmetry\":\"too_short\"}",
                        "\"alpha_uv2\":\"too_short\"",
                        "\"gamma\":\"too_short\"");
    }

    @Test
    void followingAWearAllocatesNothing() {
        Script day = new Script(Config.DEFAULTS.with(SummaryKeys.INTERVAL_S, 86_400)).good(10);

        assertThat(Allocation.bytesOnceWarm(() -> day.good(500))).isZero();
    }
}
