package eegedge.enrol.internal;

import eegedge.mqtt.Backlog;
import eegedge.recording.internal.KeptRecording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signal that a device's state folder holds. */
public record Card(Path stateFolder) {
    /** For each name that it holds something under, what that is, in words. */
    public SortedMap<String, String> holdings() throws IOException {
        Map<String, Long> spooledBytes = new HashMap<>();
        for (Backlog backlog : Backlog.allIn(stateFolder)) {
            spooledBytes.merge(backlog.device(), backlog.spooledBytes(), Long::sum);
        }
        Map<String, Long> files =
                recordings().stream().collect(Collectors.groupingBy(KeptRecording::device, Collectors.counting()));
        SortedMap<String, String> words = new TreeMap<>();
        Stream.concat(spooledBytes.keySet().stream(), files.keySet().stream())
                .forEach(device -> words.put(
                        device,
                        (spooledBytes.getOrDefault(device, 0L) + 999) / 1000 + " kB of undelivered messages and "
                                + files.getOrDefault(device, 0L) + " recordings"));
        return words;
    }

    /** It touches no file that the device did not name. */
    public void erase(Predicate<String> devices) throws IOException {
        for (Backlog backlog : Backlog.allIn(stateFolder)) {
            if (devices.test(backlog.device())) {
                backlog.delete();
            }
        }
        for (KeptRecording recording : recordings()) {
            if (devices.test(recording.device())) {
                Files.delete(recording.path());
            }
        }
    }

    private List<KeptRecording> recordings() throws IOException {
        return KeptRecording.allIn(stateFolder.resolve(KeptRecording.FOLDER));
    }
}
