package eegedge.panel.internal;

import eegedge.mqtt.internal.Fate;
import eegedge.output.Controls;
import eegedge.pi.internal.PanelPins;
import java.util.function.Supplier;

/** Plays the cues and obeys the button, a step at a time. It belongs to the panel's thread. */
final class Conductor {
    /** A gap that keeps one pattern from running into the next. */
    private static final long PAUSE_MILLIS = 1500;

    private static final long REMINDER_MILLIS = 10_000;

    /** Time to notice the last cue, before the device goes dark. */
    private static final long LINGER_MILLIS = 15_000;

    /** A result that is only spooled gives the network this long to come up. */
    private static final long NETWORK_PATIENCE_MILLIS = 90_000;

    private final Story story;
    private final Controls controls;
    private final Supplier<Fate> fate;
    private final String offWhen;
    private final Runnable switchOff;
    private final Button button = new Button();
    private volatile Panel.Shown shown = new Panel.Shown(Cue.DARK, 0);
    private long cueSince;
    private long soundSince;
    private long finishedSince;
    private boolean goingOff;

    Conductor(Story story, Controls controls, Supplier<Fate> fate, String offWhen, Runnable switchOff) {
        this.story = story;
        this.controls = controls;
        this.fate = fate;
        this.offWhen = offWhen;
        this.switchOff = switchOff;
    }

    /** Any thread may call it. */
    Panel.Shown shown() {
        return shown;
    }

    /** Starts a rest, or cancels one. Any thread may call it. */
    void press() {
        var unused = story.isResting() ? controls.cancelRest() : controls.rest();
    }

    void step(PanelPins pins, long millis) {
        Button.Press press = button.follow(pins.isPressed(), millis);
        if (press == Button.Press.LONG && !offWhen.equals(PanelKeys.NEVER)) {
            goOff();
        } else if (press != Button.Press.NONE && !goingOff) {
            press();
        }
        Cue wanted = wanted(millis);
        if (wanted != shown.cue()) {
            // A band that keeps slipping would otherwise chirp each time that it is back.
            boolean silent = wanted == Cue.READY && shown.cue() == Cue.CHECK_BAND && !story.isResting();
            cueSince = millis;
            soundSince = silent ? millis - wanted.soundMillis() : millis;
            shown = new Panel.Shown(wanted, shown.number() + 1);
        } else if (wanted == Cue.CHECK_BAND && story.isResting() && millis - soundSince >= REMINDER_MILLIS) {
            soundSince = millis;
        }
        pins.show(wanted.isLitAt(millis - cueSince), wanted.soundsAt(millis - soundSince));
        finishedSince = story.isFinished() ? finishedSince : millis;
        if (offWhen.equals(PanelKeys.AFTER_RESULT) && isTimeToGo(millis)) {
            goOff();
        }
    }

    private Cue wanted(long millis) {
        Cue told = goingOff ? Cue.DARK : story.cue();
        Cue now = shown.cue();
        boolean heard = now == Cue.DONE && millis - cueSince >= now.soundMillis() + PAUSE_MILLIS;
        return told == Cue.DONE && (now == Cue.DELIVERED || (heard && fate.get() == Fate.DELIVERED))
                ? Cue.DELIVERED
                : told;
    }

    private boolean isTimeToGo(long millis) {
        long waited = millis - finishedSince;
        return waited >= LINGER_MILLIS
                && millis - cueSince >= LINGER_MILLIS
                && (fate.get() == Fate.DELIVERED || (fate.get() == Fate.SPOOLED && waited >= NETWORK_PATIENCE_MILLIS));
    }

    private void goOff() {
        if (!goingOff) {
            goingOff = true;
            switchOff.run();
        }
    }
}
