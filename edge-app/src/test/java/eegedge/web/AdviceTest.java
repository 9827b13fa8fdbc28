package eegedge.web;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.feature.Band;
import eegedge.feature.Features;
import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import eegedge.output.DeviceState;
import eegedge.output.LinkStatus;
import eegedge.web.internal.Words;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** From what the service hands over to the words that a carer reads. */
class AdviceTest {
    private long nanos;
    private LinkStatus link = new LinkStatus(true, "", 1, 900, 0.1);
    private final LivePage page = new LivePage(
            Config.DEFAULTS.with(WebKeys.PORT, 0), () -> link, null, false, () -> nanos, Duration.ofSeconds(5));
    private final Feed feed = new Feed(page, "Fp1", "Fp2", "O1");

    @BeforeEach
    void settle() {
        feed.play(1);
        assertThat(titles()).containsExactly("All electrodes are settling");
        feed.play(2);
        assertThat(titles()).containsExactly("Everything is working");
    }

    @AfterEach
    void close() {
        page.close();
    }

    @Test
    void aLooseLeadShowsBeforeAnyWindowHoldsItAndSettlesOnceBackOn() {
        feed.flagSamples(0, Flags.LEAD_OFF);
        feed.playSamples();
        assertThat(titles()).containsExactly("Fp1 has come loose");
        assertThat(advice().notes().get(0).text()).contains("forehead, on the wearer's left");

        feed.flagSamples(0, 0);
        feed.judge(0, Quality.BAD, Flags.LEAD_OFF | Flags.RAILED);
        feed.play(1);
        assertThat(titles()).containsExactly("Fp1 is settling");
        feed.judge(0, Quality.CORRECTED, Flags.BLINK);
        feed.play(2);
        assertThat(titles()).containsExactly("Everything is working");
    }

    @Test
    void theMostUrgentComesFirst() {
        feed.judge(0, Quality.BAD, Flags.MUSCLE);
        feed.judge(1, Quality.BAD, Flags.MUSCLE);
        feed.judge(2, Quality.BAD, Flags.FLAT | Flags.SETTLING);
        feed.play(1);
        assertThat(titles()).containsExactly("O1 gives no signal", "Fp1 and Fp2 are picking up muscle tension");
        assertThat(advice().electrodes().title()).isEqualTo("0 of 3 electrodes good");
    }

    @Test
    void aBadChannelIsNeverCalledGoodWhateverItsReason() {
        for (int bit = 0; bit < Flags.NAMES.size(); bit++) {
            feed.judge(1, Quality.BAD, 1 << bit);
            feed.play(1);
            assertThat(titles()).singleElement().asString().startsWith("Fp2 ");
        }
    }

    @Test
    void whenAllFailTheReferenceIsSuspected() {
        List.of(0, 1, 2).forEach(channel -> feed.judge(channel, Quality.BAD, Flags.RAILED));
        feed.play(1);
        assertThat(advice().notes())
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("reference"));
    }

    @Test
    void noEegNamesTheElectrodeUntilNoneHasAny() {
        feed.judge(2, Quality.BAD, Flags.NO_EEG | Flags.MAINS);
        feed.play(1);
        assertThat(titles()).containsExactly("O1 is not touching the skin");

        feed.judge(0, Quality.BAD, Flags.RAILED);
        feed.judge(1, Quality.BAD, Flags.NO_EEG);
        feed.play(1);
        assertThat(titles()).containsExactly("Nobody is wearing it");
        assertThat(advice().electrodes().title()).isEqualTo("Headset not worn");
        assertThat(Metrics.of(page.situation(), "d", 0))
                .contains("eeg_edge_unworn 1\n", "eeg_edge_channel_reason{channel=\"O1\",reason=\"no_eeg\"} 1\n");
    }

    @Test
    void aSteadyArtifactIsToldWhereSomeoneCanCureIt() {
        feed.judge(0, Quality.CORRECTED, Flags.HEARTBEAT | Flags.MUSCLE_TONE | Flags.CORRECTED);
        feed.window.set(Features.HEART_BPM, 61);
        feed.play(1);
        assertThat(titles()).containsExactly("Everything is working");
        assertThat(Metrics.of(page.situation(), "d", 0))
                .contains("eeg_edge_unworn 0\n", "eeg_edge_heart_beats_per_minute 61\n");

        feed.window.channels.get(0).setPowerUv2(Band.ALPHA, Double.NaN);
        List.of(1, 2).forEach(channel -> feed.judge(channel, Quality.GOOD, Flags.BRIDGED));
        feed.play(1);
        assertThat(titles()).containsExactly("Fp1 is picking up muscle tension", "Fp2 and O1 show the same signal");

        List.of(0, 1, 2).forEach(channel -> feed.judge(channel, Quality.GOOD, Flags.RHYTHMIC_MOVEMENT));
        feed.play(1);
        assertThat(titles()).containsExactly("All electrodes are swaying, as in walking");
        assertThat(advice().electrodes().text()).isEqualTo("The wearer seems to be moving");

        List.of(0, 2).forEach(channel -> feed.judge(channel, Quality.GOOD, 0));
        feed.play(1);
        assertThat(titles()).containsExactly("Fp2 swings in a steady rhythm");
        assertThat(advice().electrodes().text()).isEqualTo("Check Fp2");

        List.of(0, 1, 2).forEach(channel -> feed.judge(channel, Quality.GOOD, Flags.TONE));
        feed.play(1);
        assertThat(titles()).containsExactly("All electrodes carry a generator's tone");
        assertThat(Metrics.of(page.situation(), "d", 0)).contains("eeg_edge_unworn 1\n");
        assertThat(advice().electrodes().title()).isEqualTo("Headset not worn");
    }

    @Test
    void metricsNameWhatIsWithheldOnlyWhileItIs() {
        var relative = Features.OF_CHANNEL.stream()
                .filter(one -> one.name().equals("alpha_rel"))
                .findFirst()
                .orElseThrow();
        feed.window.channels.get(1).setWithheld(relative, true);
        feed.play(1);
        assertThat(Metrics.of(page.situation(), "d", 0))
                .containsOnlyOnce("eeg_edge_channel_withheld{")
                .contains("{channel=\"Fp2\",value=\"alpha_rel\"} 1\n");

        feed.window.channels.get(1).setWithheld(relative, false);
        feed.play(1);
        assertThat(Metrics.of(page.situation(), "d", 0)).doesNotContain("channel_withheld");
    }

    @Test
    void silenceIsNoticedEvenIfTheServiceSaysNothing() {
        nanos += Duration.ofSeconds(3).toNanos();
        Situation now = page.situation();
        assertThat(titles()).containsExactly("No signal from the EEG board");
        assertThat(new Advice(now, Words.english()).recording().title()).isEqualTo("Not recording");
        assertThat(now.features()).isNull();
        assertThat(now.electrodes()).extracting(Electrode::condition).containsOnly(Condition.UNKNOWN);
    }

    @Test
    void aVerdictOutlivesNeitherAPauseNorItsOwnTime() {
        page.pause();
        page.state(DeviceState.STOPPED, "");
        assertThat(titles()).containsExactly("Recording is stopped");
        page.state(DeviceState.ONLINE, "");
        feed.playSamples();
        assertThat(titles()).containsExactly("All electrodes are settling");

        feed.play(1);
        assertThat(page.situation().features()).isNotNull();
        feed.lose(5 * Feed.RATE_HZ);
        feed.playSamples();
        assertThat(page.situation().features()).isNull();
    }

    @Test
    void theHubsBacklogAndEveryLossAreTold() {
        link = new LinkStatus(false, "refused", 40_000, 1, 3725);
        assertThat(advice().hub().text()).isEqualTo("1 h 2 min of signal waiting");
        link = new LinkStatus(true, "", 900, 1, 90);
        assertThat(advice().hub().title()).isEqualTo("Hub catching up");

        page.health(Map.of("samples_lost", 500, "dropped_frames", 3, "recording_problem", "the card is full"));
        assertThat(advice().hub().text()).contains("dropped");
        assertThat(advice().recording().text()).isEqualTo("For 3 s; 2 s lost");
        assertThat(advice().notes().get(0).text()).isEqualTo("The card is full.");
    }

    private List<String> titles() {
        return advice().notes().stream().map(Advice.Note::title).toList();
    }

    private Advice advice() {
        return new Advice(page.situation(), Words.english());
    }

    @Test
    void anInputThatHasNeverWorkedMayBeUnusedAndOneThatHasIsLoose() {
        feed.flagSamples(0, Flags.LEAD_OFF);
        feed.play(1);
        assertThat(titles()).containsExactly("Fp1 has come loose");

        Feed another = new Feed(page, "Fp1", "ch2");
        another.flagSamples(1, Flags.LEAD_OFF);
        another.judge(1, Quality.BAD, Flags.LEAD_OFF);
        another.play(3);
        assertThat(advice().notes().get(1).text()).contains("switch it off", "ads1299.inputs");
    }
}
