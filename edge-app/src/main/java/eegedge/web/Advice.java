package eegedge.web;

import eegedge.output.DeviceState;
import eegedge.output.LinkStatus;
import eegedge.stage.internal.gait.StepWatch;
import eegedge.web.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The plain words at the top of the page. */
record Advice(Situation now, Words words) {
    private static final int MOST_NAMES = 4;

    /** Less than this is the ordinary traffic on its way. */
    private static final double BACKLOG_SECONDS = 5;

    /** By front end, the setting that leaves inputs out. Any other is an ADS1299 on SPI. */
    private static final Map<String, String> INPUT_SETTINGS =
            Map.of("replay", "input.channels", "lsl", "input.channels");

    record Note(Level level, String title, String text, boolean aboutElectrodes) {
        Note(Level level, String title, String text) {
            this(level, title, text, false);
        }

        Map<String, Object> fields() {
            return Map.of("level", level.label(), "title", title, "text", text, "aboutElectrodes", aboutElectrodes);
        }
    }

    /** What to do, most urgent first. There is always at least one note. */
    List<Note> notes() {
        if (!now.flowing()) {
            return List.of(whyNotRecording());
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
            String fate = now.healthNumber("dropped_frames") > 0 ? "note.hub.dropped" : "note.hub.waiting";
            notes.add(new Note(Level.WARN, words.say("note.hub"), words.say(fate) + " " + words.say("note.hub.cure")));
        }
        addProblem(notes, "spool_problem", "note.spool");
        addProblem(notes, "recording_problem", "note.recorder");
        addProblem(notes, "panel_problem", "note.panel");
        StreamView stream = now.stream();
        if (now.healthNumber("processing_load") > 1 && stream != null && stream.info.live()) {
            notes.add(note(Level.WARN, "note.overload"));
        }
        notes.sort(Comparator.comparing(Note::level).reversed());
        if (stream != null && hasUnusedInputs()) {
            String setting = INPUT_SETTINGS.getOrDefault(stream.info.input().frontEnd(), "ads1299.inputs");
            notes.add(new Note(Level.UNKNOWN, words.say("note.unused"), words.say("note.unused.text", setting)));
        }
        return notes.isEmpty() ? List.of(note(Level.GOOD, "note.working")) : notes;
    }

    Note recording() {
        StreamView stream = now.stream();
        if (!now.flowing() || stream == null) {
            return tile(
                    whyNotRecording().level(),
                    "tile.not_recording",
                    now.state() == DeviceState.STALLED
                            ? "tile.no_signal"
                            : now.state() == null ? "note.starting" : "tile.stopped");
        }
        String text = words.say("tile.recording.for", duration(stream.elapsedSeconds()));
        if (!now.healthText("recording_file").isEmpty()
                && now.healthText("recording_problem").isEmpty()) {
            text = words.say("tile.recording.copy", text);
        }
        double lostSeconds =
                now.healthNumber("samples_lost") / stream.info.input().rateHz();
        if (lostSeconds > 0) {
            text = words.say(
                    "tile.recording.lost", text, lostSeconds < 1 ? words.say("time.brief") : duration(lostSeconds));
        }
        return new Note(Level.GOOD, words.say("tile.recording"), text);
    }

    Note hub() {
        LinkStatus link = now.link();
        boolean dropped = now.healthNumber("dropped_frames") > 0;
        if (link.connected() && link.waitingSeconds() < BACKLOG_SECONDS) {
            return tile(Level.GOOD, "tile.hub", dropped ? "tile.hub.current_dropped" : "tile.hub.current");
        }
        String waiting = link.waitingSeconds() >= 1
                ? words.say("tile.hub.signal", duration(link.waitingSeconds()))
                : words.say(link.waitingMessages() > 0 ? "tile.hub.messages" : "tile.hub.nothing");
        return new Note(
                link.connected() ? Level.WAIT : Level.WARN,
                words.say(link.connected() ? "tile.hub.behind" : "tile.hub.away"),
                dropped ? words.say("tile.hub.dropped", waiting) : waiting);
    }

    Note electrodes() {
        int all = now.electrodes().size();
        if (!now.flowing() || all == 0) {
            return tile(Level.UNKNOWN, "tile.electrodes.unknown", "tile.electrodes.unchecked");
        }
        if (now.unworn() || now.onGenerator()) {
            return tile(Level.UNKNOWN, "tile.unworn", now.unworn() ? "tile.unworn.no_eeg" : "tile.unworn.generator");
        }
        List<Electrode> others = now.electrodes().stream()
                .filter(one -> !one.condition().usable())
                .toList();
        if (others.isEmpty()) {
            return new Note(Level.GOOD, words.sayOf(all, "tile.good", all), words.say("tile.good.text"));
        }
        if (others.stream().allMatch(one -> one.condition() == Condition.WALKING) && isWalking(others.size(), all)) {
            return note(Level.WARN, "tile.swaying");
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
                words.sayOf(all, "tile.some", all - others.size(), all),
                words.say(worst == Level.WAIT ? "tile.waiting_for" : "tile.check", subject(names)));
    }

    /** Some have never given a signal, while others have. */
    private boolean hasUnusedInputs() {
        return now.electrodes().stream().anyMatch(Electrode::hasWorked)
                && now.electrodes().stream()
                        .anyMatch(one -> !one.hasWorked() && one.condition().isOpenCircuit());
    }

    private void addProblem(List<Note> notes, String healthField, String key) {
        if (!now.healthText(healthField).isEmpty()) {
            notes.add(new Note(Level.WARN, words.say(key), sentence(now.healthText(healthField))));
        }
    }

    private Note whyNotRecording() {
        DeviceState state = now.state();
        if (state == DeviceState.STALLED) {
            String text = words.say("note.stalled.text") + " " + sentence(now.detail());
            return new Note(Level.BAD, words.say("note.stalled"), text.strip());
        }
        return state == null
                ? note(Level.WAIT, "note.starting")
                : state == DeviceState.OFFLINE ? note(Level.BAD, "note.offline") : note(Level.WARN, "note.stopped");
    }

    private Note aboutElectrodes(Condition condition, List<String> names, int all) {
        if (condition == Condition.UNWORN) {
            return note(Level.WARN, "note.unworn");
        }
        if (names.size() == all && all > 1) {
            return new Note(
                    condition.level,
                    words.sayOf(all, condition.key, words.say("names.all")),
                    words.say(condition.level == Level.BAD ? "note.all_fail" : condition.key + ".cure"));
        }
        String key = condition == Condition.WALKING && !isWalking(names.size(), all) ? "note.swings" : condition.key;
        ScalpPosition position =
                names.size() == 1 && condition.level == Level.BAD ? ScalpPosition.of(names.get(0)) : null;
        return new Note(
                condition.level,
                words.sayOf(names.size(), key, subject(names)),
                (position == null ? "" : words.say("note.belongs", position.place(words)) + " ")
                        + words.say(key + ".cure"));
    }

    /** Steps shake much of the head, while a pulse or a dangling wire moves one electrode. */
    private static boolean isWalking(int swaying, int all) {
        return swaying == all || StepWatch.isWalking(swaying, all);
    }

    private Note note(Level level, String key) {
        return tile(level, key, key + ".text");
    }

    private Note tile(Level level, String titleKey, String textKey) {
        return new Note(level, words.say(titleKey), words.say(textKey));
    }

    private String subject(List<String> names) {
        int last = names.size() - 1;
        if (names.size() > MOST_NAMES) {
            return words.say("names.many", names.size());
        }
        return last == 0
                ? names.get(0)
                : words.say("names.and", String.join(", ", names.subList(0, last)), names.get(last));
    }

    private static String sentence(String text) {
        return text.isEmpty()
                ? ""
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + (text.endsWith(".") ? "" : ".");
    }

    private String duration(double seconds) {
        long minutes = (long) seconds / 60;
        if (minutes >= 60) {
            return words.say("time.hours", minutes / 60, minutes % 60);
        }
        return minutes > 0 ? words.say("time.minutes", minutes) : words.say("time.seconds", (long) seconds);
    }
}
