package eegedge.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import eegedge.frontend.Channel;
import eegedge.frontend.StreamFormat;
import eegedge.mqtt.internal.Fate;
import eegedge.output.Controls;
import eegedge.output.DeviceState;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import eegedge.pi.internal.PanelPins;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The panel in steps of 25 ms, on pins that note what they are told. The ARM rehearsal has the real ones. */
class ConductorTest {
    private final List<String> asked = new ArrayList<>();
    private final List<Cue> shown = new ArrayList<>();
    private final StringBuilder sound = new StringBuilder();
    private final Story story = new Story();
    private final FeatureWindow window = new FeatureWindow(2, 0.5, List.of(new ChannelFeatures("Fpz", 1)));
    private Conductor conductor;
    private Fate fate = Fate.IN_MEMORY;
    private boolean pressed;
    private long millis;

    private final PanelPins pins = new PanelPins() {
        @Override
        public boolean isPressed() {
            return pressed;
        }

        @Override
        public void show(boolean light, boolean buzzer) {
            sound.append(millis % 100 != 0 ? "" : buzzer ? "#" : "-");
        }
    };

    @Test
    void aWholeRestIsToldInOrderAndDeliveryOnlyOnceItIsTrue() {
        start("long_press");
        event("wear_start");
        windows(Quality.BAD, 6);
        windows(Quality.GOOD, 1);
        hold(0.2);
        for (String phase : List.of("waiting", "eyes_open", "eyes_closed", "done")) {
            phase(phase);
        }
        fate = Fate.SPOOLED;
        pass(200);
        assertThat(shown).endsWith(Cue.DONE);
        fate = Fate.DELIVERED;
        pass(200);

        assertThat(shown)
                .containsExactly(
                        Cue.READY, Cue.CHECK_BAND, Cue.READY, Cue.EYES_OPEN, Cue.EYES_CLOSED, Cue.DONE, Cue.DELIVERED);
        assertThat(sound.toString().split("-{9,}", -1))
                .containsSubsequence(
                        Cue.EYES_OPEN.buzzer(), Cue.EYES_CLOSED.buzzer(), Cue.DONE.buzzer(), Cue.DELIVERED.buzzer());
        assertThat(asked).containsExactly("rest");
    }

    @Test
    void aRestThatFailsIsNeverFollowedByGoodNews() {
        start("long_press");
        fate = Fate.DELIVERED;
        event("wear_start");
        phase("eyes_closed");
        phase("failed");
        event("wear_end");
        story.event(Event.of("summary", 0).with("channels", List.of(Map.of("alpha_uv2", 9.0))));
        pass(30);

        assertThat(shown).endsWith(Cue.EYES_CLOSED, Cue.FAILED);
    }

    @Test
    void aShakyHandAndABouncingContactPressOnceAndALaterPressCancels() {
        start("long_press");
        hold(0.025);
        assertThat(asked).isEmpty();
        hold(0.15);
        story.event(Event.of("rest", 0).with("phase", "waiting"));
        hold(0.15);
        assertThat(asked).containsExactly("rest");
        pass(3);
        hold(0.5);
        assertThat(asked).containsExactly("rest", "cancelRest");
    }

    @Test
    void aLongPressSwitchesOffButAStuckButtonDoesNot() {
        pressed = true;
        start("long_press");
        hold(10);
        assertThat(asked).isEmpty();
        hold(10);
        assertThat(asked).containsExactly("off");
        assertThat(shown).endsWith(Cue.DARK);
    }

    @Test
    void itSwitchesItselfOffOnlyOnceTheResultIsSafe() {
        start("after_result");
        fate = Fate.DELIVERED;
        event("wear_start");
        phase("failed");
        pass(300);
        fate = Fate.IN_MEMORY;
        phase("waiting");
        phase("done");
        pass(300);
        assertThat(asked).isEmpty();
        fate = Fate.SPOOLED;
        pass(1);
        assertThat(asked).containsExactly("off");
    }

    @Test
    void noTwoCuesLookOrSoundAlike() {
        List<Cue> cues = Stream.of(Cue.values()).filter(cue -> cue != Cue.DARK).toList();

        assertThat(cues.stream().map(Cue::light)).doesNotHaveDuplicates();
        assertThat(cues.stream().map(Cue::buzzer)).doesNotHaveDuplicates();
    }

    @Test
    void aPinThatIsInUseIsRefusedByName() {
        Config piEeg = Config.DEFAULTS.with(CommonKeys.SOURCE, "pieeg16");
        for (int pin : new int[] {0, 7, 8, 10, 13, 19, 26}) {
            assertThatThrownBy(() -> PanelKeys.check(piEeg.with(PanelKeys.LIGHT_PIN, pin)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("panel.light_pin is " + pin);
        }
        assertThatThrownBy(() ->
                        PanelKeys.check(piEeg.with(PanelKeys.BUTTON_PIN, 5).with(PanelKeys.BUZZER_PIN, 5)))
                .hasMessageContaining("panel.button_pin uses BCM 5");
        PanelKeys.check(Config.DEFAULTS.with(CommonKeys.SOURCE, "cyton:/dev/x").with(PanelKeys.LIGHT_PIN, 26));
    }

    private void start(String offWhen) {
        Controls controls = (Controls) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Controls.class}, (self, method, none) -> {
                    asked.add(method.getName());
                    return CompletableFuture.completedFuture(Map.of());
                });
        conductor = new Conductor(story, controls, () -> fate, offWhen, () -> asked.add("off"));
        StreamFormat format = new StreamFormat("test", 250, List.of(Channel.nanovolts("Fpz")));
        story.begin(new StreamInfo("s", format, format, List.of(), 0, true, Timeline.nominal(0, 250)));
        story.state(DeviceState.ONLINE, "");
        pass(2);
    }

    private void event(String kind) {
        story.event(Event.of(kind, 0));
        pass(1);
    }

    private void phase(String phase) {
        story.event(Event.of("rest", 0).with("phase", phase));
        pass(6);
    }

    private void windows(Quality quality, int count) {
        window.channels.get(0).quality = quality;
        for (int i = 0; i < count; i++) {
            story.features(window);
            pass(1);
        }
    }

    private void hold(double seconds) {
        pressed = true;
        pass(seconds);
        pressed = false;
        pass(0.2);
    }

    private void pass(double seconds) {
        for (long end = millis + Math.round(1000 * seconds); millis < end; millis += 25) {
            conductor.step(pins, millis);
            Cue cue = conductor.shown().cue();
            if (shown.isEmpty() || shown.get(shown.size() - 1) != cue) {
                shown.add(cue);
            }
        }
    }
}
