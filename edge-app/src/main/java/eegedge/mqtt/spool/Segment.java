package eegedge.mqtt.spool;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One file of the spool. While it grows it is LANE-FIRST.v1.spool, after the order of its first record. When full it
 * becomes LANE-FIRST-LAST-MESSAGES-MICROS.v1.spool, so that a start need not read a large backlog to size it up.
 */
final class Segment {
    static final String ANY_SUFFIX = ".spool";
    private static final String SUFFIX = ".v" + SpoolRecord.VERSION + ANY_SUFFIX;
    static final Pattern NAME =
            Pattern.compile("([a-z]+)-(\\d{1,18})(?:-(\\d{1,18})-(\\d{1,18})-(\\d{1,18}))?" + Pattern.quote(SUFFIX));

    final long firstOrder;
    /** What the broker has yet to acknowledge. */
    final Tally waiting = new Tally();

    final SegmentIndex index;

    private final String lane;
    private final LongConsumer damagedBytes;
    private final boolean hasIndex;
    private Path path;
    private @Nullable RandomAccessFile file;
    private long lastOrder;
    private long sizeBytes;
    private boolean growing;
    private boolean unsynced;
    private boolean unreadable;
    private long readPosition;
    private @Nullable Queued lastRead;

    private Segment(Path path, String lane, long firstOrder, @Nullable SegmentIndex kept, LongConsumer damagedBytes) {
        this.path = path;
        hasIndex = kept != null;
        index = kept != null ? kept : new SegmentIndex(path.resolveSibling(""), id(lane, firstOrder));
        this.lane = lane;
        this.firstOrder = firstOrder;
        this.damagedBytes = damagedBytes;
        lastOrder = firstOrder - 1;
    }

    static Segment create(Path folder, String lane, long firstOrder, LongConsumer damagedBytes) {
        String id = id(lane, firstOrder);
        Segment segment =
                new Segment(folder.resolve(id + SUFFIX), lane, firstOrder, new SegmentIndex(folder, id), damagedBytes);
        segment.growing = true;
        return segment;
    }

    /** A file from an earlier run, which is never appended to. A torn end is cut off. */
    static Segment recover(
            Path path,
            Matcher name,
            Map<String, SegmentIndex> unclaimed,
            long acknowledgedOrder,
            LongConsumer damagedBytes) {
        long firstOrder = Long.parseLong(name.group(2));
        SegmentIndex index = unclaimed.remove(id(name.group(1), firstOrder));
        Segment segment = new Segment(path, name.group(1), firstOrder, index, damagedBytes);
        segment.sizeBytes = path.toFile().length();
        if (segment.sizeBytes == 0 || segment.sizeBytes < segment.index.segmentBytes()) {
            damagedBytes.accept(segment.index.segmentBytes() - segment.sizeBytes);
        }
        if (name.group(3) != null && segment.firstOrder > acknowledgedOrder) {
            segment.lastOrder = Long.parseLong(name.group(3));
            segment.waiting.messages = Long.parseLong(name.group(4));
            segment.waiting.signalMicros = Long.parseLong(name.group(5));
            segment.waiting.bytes = segment.sizeBytes;
        } else {
            segment.survey(acknowledgedOrder);
        }
        segment.index.resize(segment.sizeBytes);
        return segment;
    }

    private static String id(String lane, long firstOrder) {
        return lane + "-" + firstOrder;
    }

    /** An older version wrote none. */
    boolean hasIndex() {
        return hasIndex;
    }

    long lastOrder() {
        return lastOrder;
    }

    boolean holdsNothingAfter(long order) {
        return lastOrder <= order || lastOrder < firstOrder;
    }

    long sizeBytes() {
        return sizeBytes;
    }

    boolean isGrowing() {
        return growing;
    }

    /** Writes the whole record or none of it. */
    void append(Queued queued, byte[] record) throws IOException {
        RandomAccessFile out = file();
        out.seek(sizeBytes);
        try {
            out.write(record);
        } catch (IOException e) {
            if (out.length() > sizeBytes) {
                out.setLength(sizeBytes);
            }
            throw e;
        }
        sizeBytes += record.length;
        lastOrder = queued.order;
        waiting.add(queued);
        index.add(queued.message, sizeBytes);
        unsynced = true;
    }

    void sync() throws IOException {
        if (unsynced) {
            unsynced = false;
            file().getFD().sync();
            index.save();
        }
    }

    /** Ends its growth. */
    void seal() throws IOException {
        growing = false;
        sync();
        close();
        String name = id(lane, firstOrder) + "-" + lastOrder + "-" + waiting.messages + "-" + waiting.signalMicros;
        path = Files.move(path, path.resolveSibling(name + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    }

    /** The first intact message after this order, which must never go back; null if it holds no more. */
    @Nullable
    Queued firstAfter(long order) {
        while (lastOrder > order && (lastRead == null || lastRead.order <= order)) {
            SpoolRecord next = readFrom(readPosition);
            if (next == null) {
                if (sizeBytes > readPosition || !hasIndex) {
                    damagedBytes.accept(Math.max(0, sizeBytes - readPosition));
                }
                lastOrder = lastRead == null ? firstOrder - 1 : lastRead.order;
                readPosition = sizeBytes;
                growing = false;
                return null;
            }
            if (next.start() > readPosition) {
                damagedBytes.accept(next.start() - readPosition);
            }
            readPosition = next.end();
            lastRead = next.queued();
        }
        return lastOrder > order ? lastRead : null;
    }

    void forEachAfter(long order, Consumer<Queued> action) {
        for (Queued next = firstAfter(order); next != null; next = firstAfter(next.order)) {
            action.accept(next);
        }
    }

    /** Deletes the file. One that could not be read is set aside instead, since it may yet be rescued. */
    void delete() throws IOException {
        close();
        index.delete();
        if (unreadable && Files.exists(path)) {
            Files.move(path, path.resolveSibling(path.getFileName() + ".unreadable"), StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.deleteIfExists(path);
        }
    }

    void close() throws IOException {
        RandomAccessFile open = file;
        file = null;
        if (open != null) {
            open.close();
        }
    }

    private void survey(long acknowledgedOrder) {
        long end = 0;
        for (SpoolRecord next = readFrom(0); next != null; next = readFrom(end)) {
            end = next.end();
            lastOrder = next.queued().order;
            if (lastOrder > acknowledgedOrder) {
                waiting.add(next.queued());
            } else {
                index.remove(next.queued().message);
            }
        }
        try {
            if (end < sizeBytes) {
                damagedBytes.accept(sizeBytes - end);
                if (!unreadable) {
                    file().setLength(end);
                    sizeBytes = end;
                }
            }
            close();
        } catch (IOException e) {
            unreadable = true;
        }
    }

    private @Nullable SpoolRecord readFrom(long position) {
        try {
            return SpoolRecord.find(file(), position);
        } catch (IOException e) {
            unreadable = true;
            return null;
        }
    }

    private RandomAccessFile file() throws IOException {
        if (file == null) {
            file = new RandomAccessFile(path.toFile(), "rw");
        }
        return file;
    }
}
