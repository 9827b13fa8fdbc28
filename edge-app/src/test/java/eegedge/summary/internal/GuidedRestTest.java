package eegedge.summary.internal;

import static eegedge.summary.internal.Script.ALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.Config;
import eegedge.feature.Band;
import eegedge.frontend.Flags;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GuidedRestTest {
    private final Script script = new Script(Config.DEFAULTS);

    @BeforeEach
    void start() {
        assertThat(script.good(10).summariser.startRest()).isCompletedWithValue(Map.of());
        script.events.clear();
    }

    @Test
    void itWaitsForEveryElectrodeAndMeasuresEachPartAlone() {
        script.play(20, Flags.LEAD_OFF, 1).alphaUv2 = 10;
        script.good(67).alphaUv2 = 900; // The eyes are closing.
        script.good(3).alphaUv2 = 50;
        script.good(130);

        assertThat(script.told()).containsExactly("waiting 15", "eyes_open 38", "eyes_closed 98", "done 218");
        assertThat(script.summarised()).containsExactly("rest 38+180");
        Summary.OfChannel channel = script.summaries.get(0).channels().get(1);
        assertThat(channel.powerUv2(Band.ALPHA).value()).isCloseTo(50, within(1e-9));
        assertThat(Objects.requireNonNull(channel.alphaReactivity()).value()).isCloseTo(5, within(1e-9));
    }

    @Test
    void afterAMinuteItMakesDoWithTheGoodOnes() {
        script.play(250, Flags.MAINS, 0, 1, 2);

        assertThat(script.told()).containsExactly("waiting 15", "eyes_open 75", "eyes_closed 135", "done 255");
    }

    @Test
    void aPartGoesOnUntilHalfItsLengthIsUsable() {
        script.good(20).play(55, Flags.MOVEMENT, ALL).good(200);

        assertThat(script.told())
                .containsExactly(
                        "waiting 15", "eyes_open 20", "eyes_open 80", "eyes_open 102", "eyes_closed 112", "done 232");
        assertThat(script.events.get(2).details())
                .containsEntry("extended", true)
                .containsEntry("duration_s", 22L);
    }

    @Test
    void itEndsAtTwiceItsLengthEvenIfNothingIsUsable() {
        script.good(8).play(400, Flags.MUSCLE, ALL);

        assertThat(script.told()).contains("eyes_closed 140").endsWith("failed 380");
    }

    @Test
    void itEndsWithoutASummaryIfCancelledTakenOffOrInterrupted() {
        assertThat(script.good(20).summariser.startRest()).isCompletedExceptionally();
        assertThat(script.summariser.cancelRest()).isCompletedWithValue(Map.of());
        assertThat(script.good(1).summariser.cancelRest()).isCompletedExceptionally();
        assertThat(script.summariser.startRest()).isCompletedWithValue(Map.of());
        script.good(20).summariser.pause();
        assertThat(script.summariser.startRest()).isCompletedExceptionally();
        assertThat(script.good(1).summariser.startRest()).isCompletedWithValue(Map.of());
        assertThat(script.good(20).off(20).summariser.startRest()).isCompletedWithValue(Map.of());
        script.off(310);

        assertThat(script.told()).contains("cancelled 35");
        assertThat(script.events.stream()
                        .map(event -> event.details().get("reason"))
                        .filter(Objects::nonNull))
                .containsExactly(
                        "the recording was interrupted", "the headset came off", "no electrode gave a good signal");
        assertThat(script.summaries).extracting(Summary::cause).containsExactly(Summary.Cause.WEAR_END);
    }

    @Test
    void aNewRestMayFollowACancellationAtOnce() {
        assertThat(script.good(10).summariser.cancelRest()).isCompleted();
        assertThat(script.summariser.startRest()).isCompletedWithValue(Map.of());
        script.good(2);

        assertThat(script.told()).containsExactly("waiting 15", "eyes_open 20", "cancelled 25", "waiting 26");
    }

    @Test
    void puttingTheHeadsetOnStartsOneRestWhoseShortPartsAreNotExtended() {
        Script day = new Script(Config.DEFAULTS
                .with(SummaryKeys.AUTO, true)
                .with(SummaryKeys.EYES_OPEN_S, 15)
                .with(SummaryKeys.EYES_CLOSED_S, 15));
        day.off(20).good(200).off(20).good(10);

        assertThat(day.told().stream().map(told -> told.split(" ", -1)[0]))
                .containsExactly(
                        "wear_start",
                        "waiting",
                        "eyes_open",
                        "eyes_closed",
                        "done",
                        "wear_end",
                        "wear_start",
                        "waiting");
    }
}
