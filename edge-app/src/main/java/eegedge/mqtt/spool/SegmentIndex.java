package eegedge.mqtt.spool;

import eegedge.message.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The messages that one segment still owes, so that they can be named when its bytes are gone. Each run of them is an
 * empty file, SEGMENT+BYTES+RUN.v1.holds, since a name survives what empties or cuts a file.
 */
final class SegmentIndex {
    private static final Logger LOG = LoggerFactory.getLogger(SegmentIndex.class);
    private static final String SUFFIX = ".v" + SpoolRecord.VERSION + ".holds";
    private static final Pattern NAME =
            Pattern.compile("([a-z]+-\\d{1,18})\\+(\\d{1,18})\\+(.+)" + Pattern.quote(SUFFIX));
    /** Beyond this a run spans gaps in the signal, rather than take a file for each. */
    private static final int MOST_EXACT_RUNS = 16;

    private final Path folder;
    private final String segment;
    private final List<Path> files = new ArrayList<>();
    private List<DroppedRun> owed = new ArrayList<>();
    private long segmentBytes;
    private boolean changed;

    SegmentIndex(Path folder, String segment) {
        this.folder = folder;
        this.segment = segment;
    }

    /** Those of an earlier run, by segment. */
    static Map<String, SegmentIndex> readAll(SpoolFolder folder) throws IOException {
        Map<String, SegmentIndex> all = new HashMap<>();
        for (Path file : folder.files(SUFFIX)) {
            Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
            DroppedRun run = name.matches() ? DroppedRun.named(Losses.DAMAGED, name.group(3)) : null;
            if (run != null) {
                SegmentIndex index = all.computeIfAbsent(name.group(1), key -> new SegmentIndex(folder.path, key));
                index.files.add(file);
                index.owed.add(run);
                index.segmentBytes = Math.max(index.segmentBytes, Long.parseLong(name.group(2)));
            }
        }
        return all;
    }

    List<DroppedRun> owed() {
        return owed;
    }

    /** How long the segment should be. */
    long segmentBytes() {
        return segmentBytes;
    }

    void add(Message message, long newSegmentBytes) {
        DroppedRun.of(message, Losses.DAMAGED).addTo(owed, owed.size() >= MOST_EXACT_RUNS);
        resize(newSegmentBytes);
    }

    void resize(long newSegmentBytes) {
        segmentBytes = newSegmentBytes;
        changed = true;
    }

    /** The message has been delivered, or is named elsewhere. */
    void remove(Message message) {
        List<DroppedRun> rest = new ArrayList<>(owed.size() + 1);
        owed.forEach(run -> rest.addAll(run.without(message)));
        owed = rest;
        changed = true;
    }

    /** A failure costs no message, so it stops nothing, and the next call tries again. */
    void save() {
        if (!changed) {
            return;
        }
        List<Path> wanted = new ArrayList<>();
        for (DroppedRun run : owed) {
            long bytes = wanted.size() == owed.size() - 1 ? segmentBytes : 0;
            wanted.add(folder.resolve(segment + "+" + bytes + "+" + run.name() + SUFFIX));
        }
        try {
            replaceFiles(wanted);
            changed = false;
        } catch (IOException e) {
            LOG.warn("The spool cannot keep its index ({}). Check the disk", e.getMessage());
        }
    }

    void delete() throws IOException {
        replaceFiles(List.of());
    }

    private void replaceFiles(List<Path> wanted) throws IOException {
        Deque<Path> outdated = new ArrayDeque<>(files);
        outdated.removeAll(wanted);
        for (Path file : wanted) {
            if (!files.contains(file)) {
                Path old = outdated.peek();
                if (old != null && Files.exists(old)) {
                    Files.move(old, file, StandardCopyOption.ATOMIC_MOVE);
                    files.remove(outdated.remove());
                } else {
                    Files.write(file, new byte[0]);
                }
                files.add(file);
            }
        }
        for (Path file : outdated) {
            Files.deleteIfExists(file);
            files.remove(file);
        }
    }
}
