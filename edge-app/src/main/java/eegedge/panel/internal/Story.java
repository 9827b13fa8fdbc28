package eegedge.panel.internal;

import eegedge.feature.FeatureWindow;
import eegedge.frontend.ChannelKind;
import eegedge.output.DeviceState;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.summary.internal.RestPhase;
import eegedge.summary.internal.Summariser;
import eegedge.summary.internal.Summary;
import java.util.stream.IntStream;

/** Follows the wear and the rest on the processing thread, and leaves for the panel's thread what there is to say. */
final class Story implements Output {
    /** A blink or a frown is over sooner. */
    private static final int POOR_WINDOWS = 5;

    /** DONE stands for any result, wherever it has got to. */
    private volatile Cue cue = Cue.DARK;

    private volatile boolean resting;
    private volatile boolean finished;
    private int[] eeg = {};
    private int[] poorWindows = {};
    private DeviceState state = DeviceState.STOPPED;
    private RestPhase phase = RestPhase.CANCELLED;
    private Cue outcome = Cue.READY;
    private boolean worn;

    Cue cue() {
        return cue;
    }

    boolean isResting() {
        return resting;
    }

    /** Whether the wearer has nothing more to do: a rest is done, or the headset is off after a wear with a summary. */
    boolean isFinished() {
        return finished;
    }

    @Override
    public void state(DeviceState newState, String detail) {
        state = newState;
        tell();
    }

    @Override
    public void begin(StreamInfo stream) {
        eeg = IntStream.range(0, stream.output().channelCount())
                .filter(channel -> stream.output().channel(channel).kind() == ChannelKind.EEG)
                .toArray();
        poorWindows = new int[eeg.length];
        worn = false;
    }

    @Override
    public void features(FeatureWindow window) {
        for (int i = 0; i < eeg.length; i++) {
            boolean fit = Summariser.isFitToRest(window.channels.get(eeg[i]));
            poorWindows[i] = fit ? 0 : Math.min(poorWindows[i] + 1, POOR_WINDOWS);
        }
        tell();
    }

    @Override
    public void event(Event event) {
        RestPhase news = RestPhase.of(event);
        if (news != null) {
            phase = news;
            outcome = news == RestPhase.DONE ? Cue.DONE : news.isOver() ? Cue.FAILED : Cue.READY;
            finished = news == RestPhase.DONE;
        } else if (event.kind().equals(Summariser.WEAR_START)) {
            worn = true;
            outcome = Cue.READY;
            finished = false;
        } else if (event.kind().equals(Summariser.WEAR_END)) {
            worn = false;
        } else if (event.kind().equals(Summary.KIND) && !worn) {
            outcome = outcome != Cue.READY ? outcome : Summary.hasAlpha(event) ? Cue.DONE : Cue.FAILED;
            finished = true;
        }
        tell();
    }

    private void tell() {
        boolean poor = false;
        for (int windows : poorWindows) {
            poor |= windows == POOR_WINDOWS;
        }
        resting = !phase.isOver();
        if (state != DeviceState.ONLINE) {
            cue = state == DeviceState.STALLED ? Cue.FAILED : outcome == Cue.READY ? Cue.DARK : outcome;
        } else if (phase == RestPhase.EYES_OPEN || phase == RestPhase.EYES_CLOSED) {
            cue = phase == RestPhase.EYES_OPEN ? Cue.EYES_OPEN : Cue.EYES_CLOSED;
        } else {
            cue = outcome == Cue.READY && poor && (worn || resting) ? Cue.CHECK_BAND : outcome;
        }
    }
}
