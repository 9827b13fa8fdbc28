package eegedge.doctor;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import eegedge.panel.internal.PanelKeys;
import eegedge.pi.internal.PanelPins;
import java.util.function.Supplier;

/** Claims the panel's pins, and on request has someone try its three parts. */
final class PanelChecks {
    private static final long STEP_NANOS = 50_000_000;
    private static final int STEPS_PER_SECOND = 20;
    private static final int PATIENCE_SECONDS = 15;

    private final Config config;
    private final Diagnosis diagnosis;
    private final MonotonicClock clock;

    PanelChecks(Config config, Diagnosis diagnosis, MonotonicClock clock) {
        this.config = config;
        this.diagnosis = diagnosis;
        this.clock = clock;
    }

    void run(Supplier<PanelPins> opening, boolean exercise) {
        try (PanelPins pins = opening.get()) {
            clock.sleepNanos(STEP_NANOS); // The pull-up needs a moment.
            if (pins.isPressed()) {
                diagnosis.add(Result.fail(
                        "panel", "the button reads as held down", "wire it between its pin and ground, normally open"));
            } else if (exercise) {
                exercise(pins);
            } else {
                diagnosis.add(Result.ok("panel", "its pins are free; --panel tries the parts"));
            }
        } catch (DeviceException e) {
            diagnosis.add(Result.fail("panel", e, "see hw/panel.md"));
        }
    }

    private void exercise(PanelPins pins) {
        if (config.get(PanelKeys.LIGHT_PIN) != PanelPins.NONE) {
            diagnosis.add(Result.ok("light", "it is being flashed three times; if it stays dark, turn it round"));
            pulse(pins, true);
        }
        if (config.get(PanelKeys.BUZZER_PIN) != PanelPins.NONE) {
            diagnosis.add(
                    Result.ok("buzzer", "it is being sounded three times; one that only clicks is a passive one"));
            pulse(pins, false);
        }
        if (config.get(PanelKeys.BUTTON_PIN) == PanelPins.NONE) {
            return;
        }
        diagnosis.ask("Press the button within " + PATIENCE_SECONDS + " s.");
        for (int step = 0; step < PATIENCE_SECONDS * STEPS_PER_SECOND; step++) {
            if (pins.isPressed()) {
                diagnosis.add(Result.ok("button", "it was pressed"));
                return;
            }
            clock.sleepNanos(STEP_NANOS);
        }
        diagnosis.add(Result.fail(
                "button",
                "no press was seen",
                "wire it between BCM " + config.get(PanelKeys.BUTTON_PIN) + " and ground"));
    }

    private void pulse(PanelPins pins, boolean light) {
        for (int half = 0; half < 6; half++) {
            boolean on = half % 2 == 0;
            pins.show(on && light, on && !light);
            clock.sleepNanos(8 * STEP_NANOS);
        }
    }
}
