package eegedge.mqtt;

import eegedge.message.Message;
import eegedge.message.Topic;
import eegedge.mqtt.internal.Fate;
import eegedge.mqtt.spool.Outbox;
import eegedge.mqtt.spool.Queued;
import eegedge.os.internal.TwinFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps on disk the events that the next start must send if the power fails now, the count of wears, and the {@link Receipts}.
 *
 * <p>A finished summary replaces its draft here before it goes out, and stays until the broker or the spool has it. So a cut at
 * any moment leaves one or the other, and at worst sends the same message again under the same seq. The processing thread tells
 * it, and the delivery thread writes; its lock is never held over the disk.
 *
 * <p>The record is: wears 8 | count 4 | for each event: its stream, as DataOutput writes text | seq 8 | first sample 8 |
 * length 4 | the payload | then the receipts.
 */
final class WearJournal {
    static final String FILE_NAME = "journal.v1";

    private static final Logger LOG = LoggerFactory.getLogger(WearJournal.class);

    /** More wait only while neither the broker nor the spool takes anything. */
    private static final int MOST_KEPT = 16;

    final Receipts receipts = new Receipts();

    private final @Nullable TwinFile file;
    private final boolean lasting;
    private final List<Queued> onTheirWay = new ArrayList<>();
    private boolean failing;

    // Guarded by this.
    private final List<Message> kept = new ArrayList<>();
    private List<Message> drafts = List.of();
    private long wears;
    private Fate fate = Fate.IN_MEMORY;
    private boolean changed;

    /**
     * @param file null for one that keeps nothing
     * @param lasting whether the count outlasts an orderly exit
     */
    WearJournal(@Nullable TwinFile file, boolean lasting) {
        this.file = file;
        this.lasting = lasting;
        try {
            if (file != null) {
                decode(file.read());
            }
        } catch (IOException e) {
            LOG.warn("A summary that the last run left may be lost, and wears are counted anew: {}", e.getMessage());
        }
    }

    boolean isOnDisk() {
        return file != null;
    }

    /** At the start, what the last run left. */
    synchronized List<Message> owed() {
        return List.copyOf(kept);
    }

    /** How far the last finished summary has got. Any thread may call it. */
    synchronized Fate fate() {
        return fate;
    }

    synchronized long countWear() {
        changed = true;
        return ++wears;
    }

    synchronized void draft(List<Message> events) {
        drafts = events;
        changed = true;
    }

    /** Call it before the summary is sent. */
    synchronized void finish(Message summary, List<Message> newDrafts) {
        draft(newDrafts);
        fate = Fate.IN_MEMORY;
        kept.add(summary);
        if (kept.size() > MOST_KEPT) {
            kept.remove(0);
        }
    }

    /** Call it before these messages can reach the broker or the spool. */
    void precede(List<Queued> messages) {
        synchronized (this) {
            for (int i = 0; !kept.isEmpty() && i < messages.size(); i++) {
                if (kept.contains(messages.get(i).message)) {
                    onTheirWay.add(messages.get(i));
                }
            }
        }
        save();
    }

    /** Forgets what a power cut can no longer take. */
    void settle(Outbox outbox) {
        synchronized (this) {
            for (Queued queued : onTheirWay) {
                changed |= outbox.isSafe(queued) && kept.remove(queued.message);
            }
            onTheirWay.removeIf(queued -> !kept.contains(queued.message));
            if (kept.isEmpty() && fate != Fate.DELIVERED) {
                fate = outbox.holdsAny(Topic.EVENTS) ? Fate.SPOOLED : Fate.DELIVERED;
            }
        }
        save();
    }

    void close(Outbox outbox) {
        synchronized (this) {
            changed |= receipts.changes() > 0;
        }
        settle(outbox);
        try {
            if (file != null && !lasting && all().isEmpty()) {
                file.delete();
            }
        } catch (IOException e) {
            LOG.warn("The journal of wears was left behind: {}", e.getMessage());
        }
    }

    private void save() {
        try {
            byte[] record = file == null ? null : takeChange();
            if (file != null && record != null) {
                file.write(record);
                failing = false;
            }
        } catch (IOException e) {
            if (!failing) {
                LOG.warn("A power cut would lose this wear's summary, which cannot be saved: {}", e.getMessage());
            }
            failing = true;
        }
    }

    private synchronized List<Message> all() {
        return Stream.concat(kept.stream(), drafts.stream()).toList();
    }

    private synchronized byte @Nullable [] takeChange() throws IOException {
        if (!changed) {
            return null;
        }
        changed = false;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeLong(wears);
        out.writeInt(all().size());
        for (Message event : all()) {
            out.writeUTF(event.stream());
            out.writeLong(event.seq());
            out.writeLong(event.firstSample());
            out.writeInt(event.payload().length);
            out.write(event.payload());
        }
        receipts.writeTo(out);
        return bytes.toByteArray();
    }

    private synchronized void decode(byte[] record) throws IOException {
        if (record.length == 0) {
            return;
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(record));
        wears = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            kept.add(new Message(
                    Topic.EVENTS, in.readUTF(), in.readLong(), in.readLong(), 0, 0, in.readNBytes(in.readInt())));
        }
        receipts.readFrom(in);
    }
}
