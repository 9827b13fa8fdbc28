package eegedge.web;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.feature.Quality;
import eegedge.frontend.Flags;
import eegedge.output.DeviceState;
import eegedge.output.LinkStatus;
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
    private final LivePage page =
            new LivePage(Config.DEFAULTS.with(WebKeys.PORT, 0), () -> link, false, () -> nanos, Duration.ofSeconds(5));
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
        assertThat(Advice.notes(page.situation()).get(0).text()).contains("forehead, on the wearer's left");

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
        assertThat(Advice.electrodes(page.situation()).title()).isEqualTo("0 of 3 electrodes good");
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
        assertThat(Advice.notes(page.situation()))
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("reference"));
    }

    @Test
    void silenceIsNoticedEvenIfTheServiceSaysNothing() {
        nanos += Duration.ofSeconds(3).toNanos();
        Situation now = page.situation();
        assertThat(titles()).containsExactly("No signal from the EEG board");
        assertThat(Advice.recording(now).title()).isEqualTo("Not recording");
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
        assertThat(Advice.hub(page.situation()).text()).isEqualTo("1 h 2 min of signal waiting");
        link = new LinkStatus(true, "", 900, 1, 90);
        assertThat(Advice.hub(page.situation()).title()).isEqualTo("Hub catching up");

        page.health(Map.of("samples_lost", 500, "dropped_frames", 3, "recording_problem", "the card is full"));
        assertThat(Advice.hub(page.situation()).text()).contains("dropped");
        assertThat(Advice.recording(page.situation()).text()).isEqualTo("For 3 s; 2 s lost");
        assertThat(Advice.notes(page.situation()).get(0).text()).isEqualTo("The card is full.");
    }

    private List<String> titles() {
        return Advice.notes(page.situation()).stream().map(Advice.Note::title).toList();
    }
}
