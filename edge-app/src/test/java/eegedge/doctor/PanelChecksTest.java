package eegedge.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.Config;
import eegedge.frontend.MonotonicClock;
import eegedge.panel.internal.PanelKeys;
import eegedge.pi.internal.PanelPins;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelChecksTest implements MonotonicClock, PanelPins {
    private final StringBuilder shown = new StringBuilder();
    private long nanos;
    private double pressedFromSeconds;

    @ParameterizedTest
    @CsvSource({
        "8, true, it was pressed, L-L-L-B-B-B-",
        "60, false, no press was seen, L-L-L-B-B-B-",
        "0, false, held down, ''"
    })
    void theThreePartsAreTried(double pressSeconds, boolean passes, String finding, String played) {
        pressedFromSeconds = pressSeconds;
        Config config = Config.DEFAULTS
                .with(PanelKeys.BUTTON_PIN, 5)
                .with(PanelKeys.LIGHT_PIN, 6)
                .with(PanelKeys.BUZZER_PIN, 12);
        StringWriter text = new StringWriter();
        Diagnosis diagnosis = new Diagnosis(new PrintWriter(text));

        new PanelChecks(config, diagnosis, this).run(() -> this, true);

        assertThat(diagnosis.passed()).isEqualTo(passes);
        assertThat(text.toString()).contains(finding);
        assertThat(shown.toString()).isEqualTo(played);
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public void sleepNanos(long duration) {
        nanos += duration;
    }

    @Override
    public boolean isPressed() {
        return nanos / 1e9 >= pressedFromSeconds;
    }

    @Override
    public void show(boolean light, boolean buzzer) {
        shown.append(light ? "L" : buzzer ? "B" : "-");
    }
}
