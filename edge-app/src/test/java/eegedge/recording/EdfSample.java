package eegedge.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Builds an EDF or BDF file from the specification, without the product's writer. */
public final class EdfSample {
    private static final int ANNOTATION_SAMPLES = 60;
    private static final int[] WIDTHS = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};

    public boolean bdf;
    public String patient = "X X X X";
    public String kind = "";
    public int records = 4;
    public String claimedRecords;
    public String recordSeconds = "1";
    /** Each record's annotation lists, with | for byte 20, ~ for 21 and a line end for 0. Null for plain EDF. */
    public IntFunction<String> lists;

    private final List<String[]> signals = new ArrayList<>();
    private final Map<Integer, IntUnaryOperator> values = new HashMap<>();

    public static int stored(int signal, int sample) {
        return (sample * 37 + signal * 411) % 2001 - 1000;
    }

    /** A stored step is 0.1 uV. */
    public EdfSample eeg(String label, int samples) {
        return signal(label, "uV", "-100", "100", samples);
    }

    /** Stored values run from -1000 to 1000. */
    public EdfSample signal(String label, String unit, String low, String high, int samples) {
        signals.add(new String[] {label, "", unit, low, high, "-1000", "1000", "", "" + samples, ""});
        return this;
    }

    /** Gives the last signal these stored values, by sample. */
    public EdfSample holding(IntUnaryOperator stored) {
        values.put(signals.size() - 1, stored);
        return this;
    }

    public EdfSample transducer(String text) {
        signals.get(signals.size() - 1)[1] = text;
        return this;
    }

    public byte[] bytes() {
        List<String[]> all = new ArrayList<>(signals);
        if (lists != null) {
            String label = (bdf ? "BDF" : "EDF") + " Annotations";
            all.add(new String[] {label, "", "", "-1", "1", "-32768", "32767", "", "" + ANNOTATION_SAMPLES, ""});
        }
        StringBuilder header = new StringBuilder(pad(bdf ? "\u00ffBIOSEMI" : "0", 8) + pad(patient, 80)
                + pad("Startdate 05-MAR-2024 X X X", 80) + "05.03.2410.20.30" + pad(256 * (all.size() + 1), 8)
                + pad(kind, 44) + pad(claimedRecords == null ? records : claimedRecords, 8) + pad(recordSeconds, 8)
                + pad(all.size(), 4));
        for (int field = 0; field < WIDTHS.length; field++) {
            for (String[] signal : all) {
                header.append(pad(signal[field], WIDTHS[field]));
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header.toString().getBytes(ISO_8859_1));
        for (int record = 0; record < records; record++) {
            writeRecord(record, out);
        }
        return out.toByteArray();
    }

    private void writeRecord(int record, ByteArrayOutputStream out) {
        int sampleBytes = bdf ? 3 : 2;
        for (int signal = 0; signal < signals.size(); signal++) {
            int samples = Integer.parseInt(signals.get(signal)[8]);
            for (int i = 0; i < samples * sampleBytes; i++) {
                int sample = record * samples + i / sampleBytes;
                int stored =
                        values.containsKey(signal) ? values.get(signal).applyAsInt(sample) : stored(signal, sample);
                out.write(stored >> (8 * (i % sampleBytes)));
            }
        }
        if (lists != null) {
            String text = lists.apply(record)
                    .replace('|', (char) 20)
                    .replace('~', (char) 21)
                    .replace('\n', '\0');
            out.writeBytes(Arrays.copyOf(text.getBytes(UTF_8), ANNOTATION_SAMPLES * sampleBytes));
        }
    }

    private static String pad(Object value, int width) {
        return (value + " ".repeat(width)).substring(0, width);
    }
}
