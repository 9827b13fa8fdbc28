package eegedge.recording.edf;

import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.FileErrors;
import eegedge.recording.RecordingKeys;
import eegedge.recording.RecordingReader;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
import eegedge.recording.input.Unit;
import eegedge.recording.input.internal.FirstValues;
import eegedge.recording.internal.Prefiltering;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads EDF, EDF+, BDF and BDF+, a record at a time. */
public final class EdfReader implements RecordingReader {
    private final Input input;
    private final InputStream in;
    private final EdfHeader header;
    private final List<EdfChannel> channels;
    private final EdfAnnotations lookAhead;
    private final EdfSideSignals side;
    private final FirstValues firstValues;
    private final StreamFormat format;
    private final long records;
    private final int samplesPerRecord;
    private final byte[] record;
    private final List<Annotation> annotations = new ArrayList<>();
    /** Stretches that annotations say hold no measurement, until the reading has passed them. */
    private final List<Hole> holes = new ArrayList<>();
    /** Within the record: samples that are filler, and each channel's missing, clipped and lead-off values. */
    private final BitSet skipped = new BitSet();

    private final BitSet[] missing;
    private final BitSet[] clipped;
    private final BitSet[] leadOff;

    private long recordsRead;
    private long recordStart;
    private int position;
    private boolean recordsAreDated;
    private double firstOnsetSeconds;

    /** A channel of -1 stands for all. */
    private record Hole(long from, long to, int channel) {}

    public static RecordingReader open(EdfVariant variant, Input input) throws IOException {
        FileChannel file = FileChannel.open(input.path);
        try {
            return new EdfReader(variant, file, input);
        } catch (IOException | RuntimeException e) {
            FileErrors.discard(file);
            throw e;
        }
    }

    private EdfReader(EdfVariant variant, FileChannel file, Input input) throws IOException {
        this.input = input;
        in = new BufferedInputStream(Channels.newInputStream(file), 1 << 16);
        header = new EdfHeader(variant, in, input);
        List<Signal> offered = EdfChannel.offered(header);
        channels = EdfChannel.choose(offered, header, input);

        samplesPerRecord = channels.get(0).entry().samples();
        format = new StreamFormat(
                header.formatName(),
                input.statedRate(header.rateHz(channels.get(0).entry())),
                channels.stream().map(EdfChannel::channel).toList());
        records = countRecords(file.size() - header.headerBytes);
        lookAhead = new EdfAnnotations(file, header, records, input);
        record = new byte[header.recordBytes];
        missing = marksByChannel();
        clipped = marksByChannel();
        leadOff = marksByChannel();
        side = new EdfSideSignals(offered, header, format, samplesPerRecord, input);
        if (isCleaned()) {
            input.note(
                    "eeg-edge has already cleaned it (" + header.prefiltering + "), and a second pass takes out more");
        }
        firstValues = new FirstValues(input);
        channels.stream()
                .filter(channel -> !channel.auxiliary() && !header.ours)
                .forEach(channel -> firstValues.watch(
                        channel.channel().name(), Unit.parse(channel.entry().unit())));
        nextRecord();
    }

    /** Whether eeg-edge wrote it after its stages. */
    public boolean isCleaned() {
        return header.ours && Prefiltering.tellsOfCleaning(header.prefiltering);
    }

    @Override
    public StreamFormat format() {
        return format;
    }

    @Override
    public int auxiliaryCount() {
        return (int) channels.stream().filter(EdfChannel::auxiliary).count();
    }

    @Override
    public @Nullable Instant start() {
        return header.start == null ? null : header.start.plusNanos(1000 * Math.round(firstOnsetSeconds * 1e6));
    }

    @Override
    public boolean read(SampleBlock block) {
        while ((position = skipped.nextClearBit(position)) >= samplesPerRecord) {
            if (recordsRead == records) {
                firstValues.finish();
                return false;
            }
            nextRecord();
        }
        int nextSkipped = skipped.nextSetBit(position);
        block.firstSample = recordStart + position;
        block.length = Math.min(block.capacity(), (nextSkipped < 0 ? samplesPerRecord : nextSkipped) - position);
        for (int c = 0; c < missing.length; c++) {
            EdfChannel channel = channels.get(c);
            int at = channel.entry().offset() + position * header.variant.sampleBytes;
            for (int i = 0; i < block.length; i++, at += header.variant.sampleBytes) {
                block.counts[c][i] = channel.counts(header.variant.get(record, at));
            }
            Arrays.fill(block.flags[c], 0, block.length, 0);
            flag(block.flags[c], block.length, missing[c], Flags.GAP);
            flag(block.flags[c], block.length, clipped[c], Flags.RAILED);
            flag(block.flags[c], block.length, leadOff[c], Flags.LEAD_OFF);
        }
        for (int i = 0; i < block.length && firstValues.wantsMore(); i++) {
            int at = (position + i) * header.variant.sampleBytes;
            firstValues.add(c -> channels.get(c)
                    .microvolts(
                            header.variant.get(record, channels.get(c).entry().offset() + at)));
        }
        position += block.length;
        return true;
    }

    @Override
    public List<Annotation> takeAnnotations() {
        List<Annotation> taken = List.copyOf(annotations);
        annotations.clear();
        return taken;
    }

    @Override
    public double progress() {
        return (recordsRead - 1 + (double) position / samplesPerRecord) / records;
    }

    @Override
    public void close() {
        FileErrors.discard(in);
    }

    /** Puts the flag on those of the next so many samples that are marked. */
    private void flag(int[] flags, int count, BitSet marks, int flag) {
        for (int at = marks.nextSetBit(position); at >= 0 && at < position + count; at = marks.nextSetBit(at + 1)) {
            flags[at - position] |= flag;
        }
    }

    private BitSet[] marksByChannel() {
        return channels.stream().map(channel -> new BitSet()).toArray(BitSet[]::new);
    }

    private long countRecords(long dataBytes) {
        long whole = dataBytes / header.recordBytes;
        long claimed = header.claimedRecords;
        if (whole == 0) {
            throw input.refuse("the header claims records of " + header.recordBytes + " bytes, but the file holds only "
                    + dataBytes + " bytes of data; copy or export it again");
        }
        if (claimed > whole + 1 && !input.config.get(RecordingKeys.ALLOW_TRUNCATED)) {
            throw input.refuse("the header claims " + claimed + " records, but the file holds only " + whole
                    + "; copy it again, or read what is there with --set input.allow_truncated=true");
        }
        if (claimed > whole + 1 || (claimed > 0 && claimed < whole)) {
            input.note("the header claims " + claimed + " records, but the file holds " + whole + "; those are read");
        } else if (claimed > whole || dataBytes % header.recordBytes != 0) {
            input.note("the last record is cut off and is left out; " + whole + " whole records are read");
        }
        return whole;
    }

    private void nextRecord() {
        try {
            if (in.readNBytes(record, 0, record.length) < record.length) {
                throw input.refuse("the file shrank while it was read; try again when nothing is changing it");
            }

            recordStart = recordsRead++ == 0 ? 0 : recordStart + samplesPerRecord;
            position = 0;
            double onsetSeconds = lookAhead.timeOf(record);
            if (Double.isNaN(onsetSeconds)) {
                passUndatedRecord();
            } else {
                place(onsetSeconds);
            }
            lookAhead
                    .takeDue(recordsRead, firstOnsetSeconds + (recordStart + samplesPerRecord) / format.rateHz())
                    .forEach(this::take);
        } catch (IOException e) {
            throw FileErrors.reading(input.path, e);
        }
        markHoles();
        if (skipped.cardinality() < samplesPerRecord) {
            side.addMarkers(record, recordStart / format.rateHz(), annotations);
            side.markStatus(record, skipped, leadOff);
        }
        markClipping();
    }

    private void place(double onsetSeconds) {
        if (recordsRead == 1) {
            recordsAreDated = true;
            firstOnsetSeconds = onsetSeconds;
        }
        long dated = Math.round((onsetSeconds - firstOnsetSeconds) * format.rateHz());
        if (!header.discontinuous) {
            if (Math.abs(dated - recordStart) >= samplesPerRecord) {
                input.noteOnce(
                        "continuity",
                        "record " + recordsRead + " is dated " + Text.number(onsetSeconds)
                                + " s, out of step in a file that calls itself continuous; it is read as continuous");
            }
        } else if (dated < recordStart - 1) {
            throw input.refuse("record " + recordsRead + " is dated " + Text.number(onsetSeconds)
                    + " s, before the one before it ends; export the recording again");
        } else if (dated > Input.LONGEST_SECONDS * format.rateHz()) {
            throw input.refuse(
                    "record " + recordsRead + " is dated over a year from the start; export the recording again");
        } else {
            recordStart = Math.max(recordStart, dated);
        }
    }

    /** A record that has lost its time stamp, as one zeroed by a power cut has, cannot be trusted. */
    private void passUndatedRecord() {
        if (recordsAreDated) {
            holes.add(new Hole(recordStart, recordStart + samplesPerRecord, -1));
            input.noteOnce("damage", "record " + recordsRead + " is damaged; it and any like it become gaps");
        } else if (header.discontinuous) {
            throw input.refuse("it is marked as discontinuous, but its first record has no time; export it again");
        }
    }

    private void take(Annotation found) {
        String text = found.text();
        double onset = found.onsetSeconds() - firstOnsetSeconds;
        long from = Math.round(onset * format.rateHz());
        long to = Math.round((onset + found.durationSeconds()) * format.rateHz());
        boolean ahead = to > Math.max(from, recordStart);
        if (ahead && text.startsWith(Tal.NO_DATA)) {
            holes.add(new Hole(from, to, -1));
        } else if (ahead && text.startsWith(Tal.MISSING)) {
            for (int c = 0; c < channels.size(); c++) {
                if (text.equals(Tal.MISSING + channels.get(c).entry().label())) {
                    holes.add(new Hole(from, to, c));
                }
            }
        } else {
            annotations.add(new Annotation(onset, found.durationSeconds(), text));
        }
    }

    private void markClipping() {
        for (int c = 0; c < clipped.length; c++) {
            EdfChannel channel = channels.get(c);
            clipped[c].clear();
            boolean whole = skipped.isEmpty() && missing[c].isEmpty();
            for (int i = 0, at = channel.entry().offset();
                    i < samplesPerRecord;
                    i++, at += header.variant.sampleBytes) {
                if (!whole && (skipped.get(i) || missing[c].get(i))) {
                    channel.clipping().skip();
                } else {
                    int samples = channel.clipping().add(header.variant.get(record, at));
                    if (samples > 0) {
                        clipped[c].set(Math.max(0, i + 1 - samples), i + 1);
                    }
                }
            }
        }
    }

    private void markHoles() {
        skipped.clear();
        Arrays.stream(missing).forEach(BitSet::clear);
        holes.removeIf(hole -> hole.to <= recordStart);
        for (Hole hole : holes) {
            if (hole.from < recordStart + samplesPerRecord) {
                BitSet marks = hole.channel < 0 ? skipped : missing[hole.channel];
                int from = (int) Math.max(0, hole.from - recordStart);
                marks.set(from, (int) Math.min(samplesPerRecord, hole.to - recordStart));
            }
        }
    }
}
