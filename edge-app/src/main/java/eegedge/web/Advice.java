package eegedge.web;

import eegedge.output.DeviceState;
import eegedge.output.LinkStatus;
import eegedge.stage.internal.gait.StepWatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The plain words at the top of the page. */
final class Advice {
    private static final int MOST_NAMES = 4;
    /** Less than this is the ordinary traffic on its way. */
    private static final double BACKLOG_SECONDS = 5;

    private Advice() {}

    record Note(Level level, String title, String text, boolean aboutElectrodes) {
        Note(Level level, String title, String text) {
            this(level, title, text, false);
        }

        Map<String, Object> fields() {
            return Map.of("level", level.label(), "title", title, "text", text, "aboutElectrodes", aboutElectrodes);
        }
    }

    /** What to do, most urgent first. There is always at least one note. */
    static List<Note> notes(Situation now) {
        if (!now.flowing()) {
            return List.of(whyNotRecording(now));
        }
        List<Note> notes = new ArrayList<>();
        for (Condition condition : Condition.values()) {
            List<String> names = now.electrodes().stream()
                    .filter(one -> one.condition() == condition)
                    .map(Electrode::name)
                    .toList();
            if (!condition.usable() && !names.isEmpty()) {
                Note note = aboutElectrodes(condition, names, now.electrodes().size());
                notes.add(new Note(note.level(), note.title(), note.text(), true));
            }
        }
        if (!now.link().connected()) {
            notes.add(new Note(
                    Level.WARN,
                    "The hub is not receiving",
                    (now.healthNumber("dropped_frames") > 0
                                    ? "The device has had to drop signal that it could not store."
                                    : "Recording goes on, and the signal waits on the device.")
                            + " Check the network, that the hub is on, and that it accepts this device."));
        }
        if (!now.healthText("spool_problem").isEmpty()) {
            notes.add(new Note(
                    Level.WARN,
                    "The device cannot store signal for the hub",
                    sentence(now.healthText("spool_problem"))));
        }
        if (!now.healthText("recording_problem").isEmpty()) {
            notes.add(new Note(
                    Level.WARN,
                    "The device is not saving its own copy",
                    sentence(now.healthText("recording_problem"))));
        }
        if (now.healthNumber("processing_load") > 1
                && now.stream() != null
                && now.stream().info.live()) {
            notes.add(new Note(
                    Level.WARN,
                    "The device cannot keep up",
                    "Ask whoever set it up to choose lighter cleaning or fewer channels."));
        }
        notes.sort(Comparator.comparing(Note::level).reversed());
        return notes.isEmpty()
                ? List.of(new Note(
                        Level.GOOD, "Everything is working", "The electrodes are on well and the hub is receiving."))
                : notes;
    }

    static Note recording(Situation now) {
        StreamView stream = now.stream();
        if (!now.flowing() || stream == null) {
            Note why = whyNotRecording(now);
            return new Note(
                    why.level(),
                    "Not recording",
                    now.state() == DeviceState.STALLED ? "No signal" : now.state() == null ? "Starting" : "Stopped");
        }
        String text = "For " + duration(stream.elapsedSeconds());
        if (!now.healthText("recording_file").isEmpty()
                && now.healthText("recording_problem").isEmpty()) {
            text += ", with a copy on the device";
        }
        double lostSeconds =
                now.healthNumber("samples_lost") / stream.info.input().rateHz();
        if (lostSeconds > 0) {
            text += "; " + (lostSeconds < 1 ? "under 1 s" : duration(lostSeconds)) + " lost";
        }
        return new Note(Level.GOOD, "Recording", text);
    }

    static Note hub(Situation now) {
        LinkStatus link = now.link();
        String dropped = now.healthNumber("dropped_frames") > 0 ? "; some has been dropped" : "";
        String waiting = link.waitingSeconds() >= 1
                ? duration(link.waitingSeconds()) + " of signal waiting"
                : link.waitingMessages() > 0 ? "Messages waiting" : "Nothing waiting";
        if (!link.connected()) {
            return new Note(Level.WARN, "Hub not connected", waiting + dropped);
        }
        return link.waitingSeconds() >= BACKLOG_SECONDS
                ? new Note(Level.WAIT, "Hub catching up", waiting + dropped)
                : new Note(
                        Level.GOOD,
                        "Hub connected",
                        dropped.isEmpty() ? "Up to date" : "Up to date, but some earlier signal was dropped");
    }

    static Note electrodes(Situation now) {
        int all = now.electrodes().size();
        if (!now.flowing() || all == 0) {
            return new Note(Level.UNKNOWN, "Electrodes unknown", "They are checked while recording");
        }
        if (now.unworn()) {
            return new Note(Level.UNKNOWN, "Headset not worn", "No electrode shows EEG");
        }
        if (now.onGenerator()) {
            return new Note(Level.UNKNOWN, "Headset not worn", "A generator is connected");
        }
        List<Electrode> others = now.electrodes().stream()
                .filter(one -> !one.condition().usable())
                .toList();
        if (others.isEmpty()) {
            return new Note(
                    Level.GOOD, all == 1 ? "Electrode good" : "All " + all + " electrodes good", "Nothing to do");
        }
        if (others.stream().allMatch(one -> one.condition() == Condition.WALKING) && isWalking(others.size(), all)) {
            return new Note(Level.WARN, "Electrodes swaying", "The wearer seems to be moving");
        }
        Level worst = others.stream()
                .map(one -> one.condition().level)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<String> names = others.stream()
                .filter(one -> one.condition().level == worst)
                .map(Electrode::name)
                .toList();
        return new Note(
                worst,
                (all - others.size()) + " of " + all + (all == 1 ? " electrode good" : " electrodes good"),
                (worst == Level.WAIT ? "Waiting for " : "Check ") + subject(names));
    }

    private static Note whyNotRecording(Situation now) {
        if (now.state() == null) {
            return new Note(Level.WAIT, "Starting", "Waiting for the first signal from the EEG board.");
        }
        return switch (now.state()) {
            case STALLED ->
                new Note(
                        Level.BAD,
                        "No signal from the EEG board",
                        ("Check its battery and its connection; the device keeps trying. " + sentence(now.detail()))
                                .strip());
            case OFFLINE ->
                new Note(
                        Level.BAD,
                        "The service has stopped",
                        "Nothing is being recorded. This page reconnects by itself.");
            default ->
                new Note(Level.WARN, "Recording is stopped", "Nothing is being recorded until it is started again.");
        };
    }

    private static Note aboutElectrodes(Condition condition, List<String> names, int all) {
        if (condition == Condition.UNWORN) {
            return new Note(
                    Level.WARN,
                    "Nobody is wearing it",
                    "Put the headset on. If it is on, check the reference and ground electrodes, often clipped to the ears.");
        }
        if (names.size() == all && all > 1) {
            String shared =
                    "When all fail together, look first at the reference and ground electrodes, often clipped to the ears.";
            return new Note(
                    condition.level,
                    condition.sentence("All electrodes", all),
                    condition.level == Level.BAD ? shared : condition.cure);
        }
        if (condition == Condition.WALKING && !isWalking(names.size(), all)) {
            return new Note(
                    condition.level,
                    subject(names) + (names.size() == 1 ? " swings" : " swing") + " in a steady rhythm",
                    "Fasten the wire, or move the electrode a little, since it may lie on a blood vessel.");
        }
        ScalpPosition position =
                names.size() == 1 && condition.level == Level.BAD ? ScalpPosition.of(names.get(0)) : null;
        return new Note(
                condition.level,
                condition.sentence(subject(names), names.size()),
                (position == null ? "" : "It belongs " + position.place() + ". ") + condition.cure);
    }

    /** Steps shake much of the head, while a pulse or a dangling wire moves one electrode. */
    private static boolean isWalking(int swaying, int all) {
        return swaying == all || StepWatch.isWalking(swaying, all);
    }

    private static String subject(List<String> names) {
        int last = names.size() - 1;
        if (names.size() > MOST_NAMES) {
            return names.size() + " electrodes";
        }
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    private static String sentence(String text) {
        return text.isEmpty()
                ? ""
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + (text.endsWith(".") ? "" : ".");
    }

    private static String duration(double seconds) {
        long minutes = (long) seconds / 60;
        if (minutes >= 60) {
            return minutes / 60 + " h " + minutes % 60 + " min";
        }
        return minutes > 0 ? minutes + " min" : (long) seconds + " s";
    }
}
