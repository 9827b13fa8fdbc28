package eegedge.recording.edf;

import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.ChannelKind;
import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Labels;
import eegedge.recording.input.Signal;
import eegedge.recording.input.Unit;
import eegedge.recording.input.internal.ChannelChoice;
import eegedge.recording.input.internal.Clipping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A chosen signal of an EDF file, with the straight line from its stored values to counts.
 *
 * @param auxiliary whether only {@code input.auxiliary} asked for it
 */
record EdfChannel(
        EdfHeader.Entry entry,
        Channel channel,
        double countsPerStep,
        double countsAtZero,
        Clipping clipping,
        boolean auxiliary) {
    /** Two spare bits for the filters, as ADS1299 counts have. */
    private static final double FULL_SCALE_COUNTS = 1 << 29;

    private static final double FINEST_MICROVOLTS = 1e-4;
    private static final double LARGEST_MICROVOLTS = 1e13;

    int counts(int stored) {
        return (int) Math.rint(stored * countsPerStep + countsAtZero);
    }

    double microvolts(int stored) {
        return (stored * countsPerStep + countsAtZero) * channel.microvoltsPerCount();
    }

    /** All that the file holds, but for its annotations. */
    static List<Signal> offered(EdfHeader header) {
        boolean unitsGiven = header.entries.stream().anyMatch(entry -> Unit.parse(entry.unit()) != null);
        List<Signal> offered = new ArrayList<>();
        for (int i = 0; i < header.entries.size(); i++) {
            EdfHeader.Entry entry = header.entries.get(i);
            if (!entry.holdsAnnotations() && entry.samples() > 0) {
                String label = entry.label().isEmpty() ? "ch" + (i + 1) : entry.label();
                boolean voltage = Unit.parse(entry.unit()) != null
                        || Labels.saysEeg(label)
                        || (entry.unit().isEmpty() && !unitsGiven);
                offered.add(typed(Signal.labelled(i, label, voltage && !Labels.saysOther(label)), entry));
            }
        }
        // Our own files hold whatever names their user chose.
        return ChannelChoice.onlyNamedEeg(
                offered, signal -> header.ours || saysEeg(header.entries.get(signal.position())));
    }

    /** The channels to read, which all have one rate. */
    static List<EdfChannel> choose(List<Signal> offered, EdfHeader header, Input input) {
        ChannelChoice choice = new ChannelChoice(offered, input);
        List<EdfChannel> channels = new ArrayList<>();
        for (Signal signal : atOneRate(choice.wanted(), header, input)) {
            channels.add(calibrate(signal, header, input, false));
        }
        int samples = channels.get(0).entry.samples();
        for (Signal signal : choice.auxiliary(other -> isReadable(other, samples, header, input))) {
            channels.add(calibrate(signal, header, input, true));
        }
        return channels;
    }

    /** The transducer can say what a label such as "E1" does not. One that also says EEG is any electrode. */
    private static Signal typed(Signal signal, EdfHeader.Entry entry) {
        boolean open = signal.kind() == ChannelKind.EEG
                && !signal.label().regionMatches(true, 0, "EEG", 0, 3)
                && !saysEeg(entry);
        return open ? signal.as(ChannelKind.ofName(entry.transducer())) : signal;
    }

    private static boolean saysEeg(EdfHeader.Entry entry) {
        return entry.transducer().toUpperCase(Locale.ROOT).contains("EEG");
    }

    private static boolean isReadable(Signal signal, int samples, EdfHeader header, Input input) {
        EdfHeader.Entry entry = header.entries.get(signal.position());
        if (entry.samples() != samples) {
            input.note(signal.name() + " is at " + Text.number(header.rateHz(entry))
                    + " Hz, not at the EEG's rate, so it cannot be read with it");
            return false;
        }
        try {
            EdfChannel unused = calibrate(signal, header, new Input(input.path, input.config, note -> {}), true);
            return true;
        } catch (InputException e) {
            input.note("the header gives " + signal.name() + " no scale in volts, so it cannot be read");
            return false;
        }
    }

    /** The EEG's rate is the one with most scalp labels, then most channels, then the highest. */
    private static List<Signal> atOneRate(List<Signal> signals, EdfHeader header, Input input) {
        Map<Double, List<Signal>> byRate = new TreeMap<>(Comparator.reverseOrder());
        for (Signal signal : signals) {
            byRate.computeIfAbsent(header.rateHz(header.entries.get(signal.position())), rate -> new ArrayList<>())
                    .add(signal);
        }
        if (byRate.size() == 1) {
            return signals;
        }
        if (!input.config.get(RecordingKeys.CHANNELS).isEmpty()) {
            throw input.refuse("--channels mixes sample rates: " + describe(byRate) + "; choose channels of one rate");
        }
        List<Signal> kept = byRate.values().stream()
                .max(Comparator.<List<Signal>>comparingLong(group -> group.stream()
                                .filter(signal -> Labels.saysEeg(signal.label()))
                                .count())
                        .thenComparingInt(List::size))
                .orElseThrow();
        byRate.values().remove(kept);
        input.note("skipped for another sample rate: " + describe(byRate) + " (--channels chooses)");
        return kept;
    }

    private static String describe(Map<Double, List<Signal>> byRate) {
        return Text.list(byRate.entrySet().stream()
                .map(group -> Signal.names(group.getValue()) + " at " + Text.number(group.getKey()) + " Hz")
                .toList());
    }

    private static EdfChannel calibrate(Signal signal, EdfHeader header, Input input, boolean auxiliary) {
        EdfHeader.Entry entry = header.entries.get(signal.position());
        double[] ranges = header.ranges(entry);
        double unit = input.microvoltsPerUnit(signal.name(), entry.unit());
        double low = ranges[0] * unit;
        double high = ranges[1] * unit;
        double step = (high - low) / (ranges[3] - ranges[2]);
        double atZero = low - ranges[2] * step;
        // Some writers store values beyond the range that they declare, so all that can be stored must fit.
        double storable = Math.abs(atZero) + Math.abs(step) * (header.variant.largestSample() + 1);
        if (step == 0 || !(storable < LARGEST_MICROVOLTS)) {
            throw input.refuse("the ranges of " + signal.name() + " (" + String.join(", ", entry.ranges())
                    + ") give it no usable scale; leave it out with --channels");
        }
        double largest = Math.max(Math.max(Math.abs(low), Math.abs(high)), storable / 3);
        double finest = Math.max(largest / FULL_SCALE_COUNTS, FINEST_MICROVOLTS);
        // A power of two of counts to the step keeps stored values exact.
        double scale = Math.scalb(Math.abs(step), -Math.getExponent(Math.abs(step) / finest));
        Channel channel = IntStream.of(1, 2, 4, 6, 8, 12, 24)
                .mapToObj(gain -> Channel.ads1299(signal.name(), gain))
                .filter(chip -> header.variant == EdfVariant.BDF && high == chip.railMicrovolts() && low == -high)
                .map(chip -> new Channel(signal.name(), scale, high, chip.gain()))
                .findFirst()
                .orElse(new Channel(signal.name(), scale, Double.POSITIVE_INFINITY, null));
        Clipping clipping = new Clipping(ranges[2], ranges[3], 8 * header.variant.sampleBytes, header.rateHz(entry));
        return new EdfChannel(entry, channel.as(signal.kind()), step / scale, atZero / scale, clipping, auxiliary);
    }
}
