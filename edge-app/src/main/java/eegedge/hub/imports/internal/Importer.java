package eegedge.hub.imports.internal;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.hub.care.internal.Intake;
import eegedge.hub.page.internal.Vitals;
import eegedge.hub.store.internal.Audit;
import eegedge.hub.store.internal.Database;
import eegedge.hub.store.internal.StoreSession;
import eegedge.message.Message;
import eegedge.mqtt.Backlog;
import eegedge.mqtt.MqttKeys;
import eegedge.recording.internal.KeptRecording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stores a device's state folder, a folder of its recordings, or one recording. It only reads them. */
public final class Importer implements AutoCloseable {
    private static final int BATCH_BYTES = 1 << 20;

    private final Config config;
    private final StoreSession store;
    private final @Nullable String device;
    private final Consumer<String> say;
    private final Vitals vitals = new Vitals();
    private final Intake intake;
    private long uncommittedBytes;
    private boolean whole = true;

    /** The device, if one is given, is that of every recording. */
    public Importer(Config config, StoreSession store, @Nullable String device, Consumer<String> say) {
        this.config = config;
        this.store = store;
        this.device = device;
        this.say = say;
        intake = new Intake(config, new Database(config), vitals, System::currentTimeMillis);
    }

    /** One bad file does not hold up the others. Returns whether all could be read. */
    public boolean take(List<Path> sources) throws IOException {
        List<Path> recordings = new ArrayList<>();
        List<Backlog> backlogs = new ArrayList<>();
        for (Path source : sources) {
            int before = recordings.size() + backlogs.size();
            backlogs.addAll(Backlog.allIn(source));
            for (Path folder : List.of(source, source.resolve(KeptRecording.FOLDER))) {
                KeptRecording.allIn(folder).stream()
                        .filter(KeptRecording::raw)
                        .map(KeptRecording::path)
                        .forEach(recordings::add);
            }
            if (Files.isRegularFile(source)) {
                recordings.add(source);
            } else if (recordings.size() + backlogs.size() == before) {
                throw new InputException(
                        source + (Files.exists(source) ? " holds no spool and no raw recording" : " does not exist")
                                + "; name a device's state folder, such as var/lib/eeg-edge on its card");
            }
        }
        for (Backlog backlog : backlogs) {
            report(backlog.device(), "its backlog", () -> {
                long damagedBytes = backlog.read(message -> offer(backlog.device(), message));
                if (damagedBytes > 0) {
                    fail(damagedBytes + " bytes of the spool of " + backlog.device()
                            + " are damaged, and their messages are missing");
                }
            });
        }
        for (List<RawFile> run : runs(recordings)) {
            RawFile first = run.get(0);
            report(
                    first.device(),
                    "the recording from " + Instant.ofEpochMilli(first.startMillis())
                            + (first.clockIsSure() ? "" : " or later"),
                    () -> new Recleaning(run, config, message -> offer(first.device(), message)).run());
        }
        return whole && vitals.malformed.sum() == 0;
    }

    @Override
    public void close() {
        intake.close();
    }

    private List<List<RawFile>> runs(List<Path> recordings) {
        List<List<RawFile>> runs = new ArrayList<>();
        for (Path path : recordings) {
            try {
                RawFile file =
                        RawFile.survey(path, device, config, note -> say.accept(path.getFileName() + ": " + note));
                List<RawFile> last = runs.isEmpty() ? new ArrayList<>() : runs.get(runs.size() - 1);
                Optional<RawFile> next = last.isEmpty()
                        ? Optional.empty()
                        : last.get(last.size() - 1).joined(file);
                next.ifPresentOrElse(last::add, () -> runs.add(new ArrayList<>(List.of(placed(file)))));
            } catch (InputException e) {
                fail(String.valueOf(e.getMessage()));
            }
        }
        return runs;
    }

    /** A file of an earlier release does not name its stream, so it is found by its time among those that are held. */
    private RawFile placed(RawFile file) {
        return !file.stream().isEmpty()
                ? file
                : store.placeOf(file.device(), file.millisAt(file.samples() / 2))
                        .map(place -> file.placedAt(
                                place.stream(),
                                Math.max(
                                        0,
                                        Math.round(place.seconds()
                                                        * file.format().rateHz())
                                                - file.samples() / 2)))
                        .orElse(file);
    }

    private interface Work {
        void run() throws IOException;
    }

    private void report(String ofDevice, String what, Work work) throws IOException {
        long storedBefore = vitals.stored.sum();
        long duplicatesBefore = vitals.duplicates.sum();
        try {
            work.run();
        } catch (InputException e) {
            fail(ofDevice + ", " + what + ": " + e.getMessage());
            return;
        } finally {
            intake.commit();
        }
        store.audit.add(Audit.commandUser(), Audit.Action.CHANGED, Audit.device(ofDevice), "Imported " + what);
        say.accept(ofDevice + ", " + what + ": stored " + (vitals.stored.sum() - storedBefore) + " messages, and "
                + (vitals.duplicates.sum() - duplicatesBefore) + " were held already");
    }

    private void offer(String ofDevice, Message message) {
        intake.received(
                config.get(MqttKeys.PREFIX) + "/" + ofDevice + "/" + message.topic().label, message.payload(), false);
        uncommittedBytes += message.payload().length;
        if (uncommittedBytes > BATCH_BYTES) {
            intake.commit();
            uncommittedBytes = 0;
        }
    }

    private void fail(String why) {
        whole = false;
        say.accept("Not imported: " + why);
    }
}
