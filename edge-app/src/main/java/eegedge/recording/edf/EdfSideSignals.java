package eegedge.recording.edf;

import eegedge.error.InputException;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Annotation;
import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
import eegedge.recording.input.internal.MarkerSignal;
import eegedge.recording.input.internal.StatusSignals;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The signals of an EDF file that are not read as channels, but hold markers or speak of the channels. */
final class EdfSideSignals {
    /** Above these, BioSemi's Status holds the amplifier's own state. */
    private static final int TRIGGER_BITS = 0xffff;

    private final EdfHeader header;
    private final int samplesPerRecord;
    private final StatusSignals status;
    private final List<MarkerSignal> markers;
    /** By position, how a stored value becomes the signal's own. */
    private final IntToDoubleFunction[] scales;

    EdfSideSignals(List<Signal> offered, EdfHeader header, StreamFormat format, int samplesPerRecord, Input input) {
        this.header = header;
        this.samplesPerRecord = samplesPerRecord;
        scales = header.entries.stream().map(this::scale).toArray(IntToDoubleFunction[]::new);
        status = new StatusSignals(offered, format, input);
        // A slower one, such as Sleep-EDF's "Event marker", is a level and not a code.
        markers = MarkerSignal.among(offered, input).stream()
                .filter(marker -> header.entries.get(marker.position).samples() >= samplesPerRecord)
                .toList();
    }

    /** Sets the record's samples that were filled in, and those of each channel that had no contact. */
    void markStatus(byte[] record, BitSet filled, BitSet[] leadOff) {
        for (int i = 0; i < samplesPerRecord && !status.isEmpty(); i++) {
            long sample = i;
            if (!status.next(position -> value(record, position, (int)
                    (sample * header.entries.get(position).samples() / samplesPerRecord)))) {
                filled.set(i);
            }
            for (int c = 0; c < leadOff.length; c++) {
                leadOff[c].set(i, status.flags(c) != 0);
            }
        }
    }

    void addMarkers(byte[] record, double recordOnsetSeconds, List<Annotation> annotations) {
        for (MarkerSignal marker : markers) {
            int samples = header.entries.get(marker.position).samples();
            for (int i = 0; i < samples; i++) {
                String text = marker.next(value(record, marker.position, i));
                if (text != null) {
                    annotations.add(new Annotation(recordOnsetSeconds + i * header.recordSeconds / samples, 0, text));
                }
            }
        }
    }

    private double value(byte[] record, int position, int sample) {
        int at = header.entries.get(position).offset() + sample * header.variant.sampleBytes;
        return scales[position].applyAsDouble(header.variant.get(record, at));
    }

    /** Codes are whole numbers, which a range that does not fit them exactly leaves slightly off. */
    private IntToDoubleFunction scale(EdfHeader.Entry entry) {
        if (header.variant == EdfVariant.BDF && entry.label().equalsIgnoreCase("Status")) {
            return stored -> stored & TRIGGER_BITS;
        }
        try {
            double[] ranges = header.ranges(entry);
            double step = (ranges[1] - ranges[0]) / (ranges[3] - ranges[2]);
            return Double.isFinite(step) && step != 0
                    ? stored -> Math.rint(ranges[0] + (stored - ranges[2]) * step)
                    : stored -> stored;
        } catch (InputException noRanges) {
            return stored -> stored;
        }
    }
}
