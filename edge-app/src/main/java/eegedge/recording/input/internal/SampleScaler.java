package eegedge.recording.input.internal;

import eegedge.frontend.Channel;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.StreamFormat;
import eegedge.recording.input.Input;
import eegedge.recording.input.Labels;
import eegedge.recording.input.Signal;
import eegedge.recording.input.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the channels of a stream whose header lists its signals, and turns each sample's values into counts. */
public final class SampleScaler {
    static final List<Described> UNICORN = Stream.concat(
                    Collections.nCopies(SideSignals.UNICORN_CHANNELS, "").stream(),
                    SideSignals.UNICORN_SENSORS.stream())
            .map(label -> new Described(label, "", "", 1))
            .toList();

    private static final Pattern COUNTER = Pattern.compile(
            "(?i)(sample|packet|package)?[ _]?(counter|index)|(sample|packet|package)[ _]?(num(ber)?|id)");

    private final Input input;
    private final int counterPosition;
    private final StreamFormat format;
    private final int auxiliaryCount;
    private final int[] positions;
    private final double[] microvoltsPerValue;
    private final StatusSignals status;
    private final List<MarkerSignal> markers;
    private final FirstValues firstValues;

    /**
     * One signal, as a header describes it. Any of the texts may be empty.
     *
     * @param type such as EEG, EOG or ACC
     * @param unitsPerValue what a stored value is multiplied by
     */
    public record Described(String label, String type, String unit, double unitsPerValue) {}

    public SampleScaler(String formatName, double rateHz, List<Described> described, Input input) {
        this(formatName, rateHz, described, List.of(), input);
    }

    /** Where the header names nothing, the first samples tell EEG from the rest, as they do in a table. */
    public SampleScaler(String formatName, double rateHz, List<Described> header, List<double[]> first, Input input) {
        this.input = input;
        SideSignals side = new SideSignals(first);
        boolean bare = header.stream().allMatch(signal -> signal.label.isEmpty() && signal.type.isEmpty());
        List<Described> described =
                bare && header.size() == UNICORN.size() && side.looksLikeUnicorn() ? UNICORN : header;
        counterPosition = IntStream.range(0, described.size())
                .filter(i -> COUNTER.matcher(described.get(i).label).matches()
                        || (described.get(i).label.isEmpty() && described.size() > 1 && side.counts(i)))
                .findFirst()
                .orElse(StampedSamples.NO_COUNTER);
        List<Signal> offered = offerAll(described, side);
        ChannelChoice choice = new ChannelChoice(offered, input);
        List<Signal> chosen = new ArrayList<>(choice.wanted());
        chosen.addAll(choice.auxiliary(signal -> isVoltage(described.get(signal.position()))));
        auxiliaryCount = chosen.size() - choice.wanted().size();
        format = new StreamFormat(
                formatName,
                input.statedRate(rateHz),
                chosen.stream()
                        .map(signal -> Channel.nanovolts(signal.name()).as(signal.kind()))
                        .toList());
        positions = chosen.stream().mapToInt(Signal::position).toArray();
        microvoltsPerValue = chosen.stream()
                .mapToDouble(signal -> described.get(signal.position()).unitsPerValue
                        * input.microvoltsPerUnit(signal.name(), described.get(signal.position()).unit))
                .toArray();
        status = new StatusSignals(offered, format, input);
        markers = MarkerSignal.among(offered, input);
        firstValues = new FirstValues(input);
        choice.wanted()
                .forEach(signal -> firstValues.watch(signal.name(), Unit.parse(described.get(signal.position()).unit)));
    }

    public StreamFormat format() {
        return format;
    }

    public int auxiliaryCount() {
        return auxiliaryCount;
    }

    /** The place among the described signals of one that counts samples, or {@link StampedSamples#NO_COUNTER}. */
    public int counterPosition() {
        return counterPosition;
    }

    /** A channel's place among the described signals. */
    public int position(int channel) {
        return positions[channel];
    }

    /**
     * Takes a value of each described signal. Where one is missing, the channel's last counts stay.
     *
     * @return false if the sample holds no measurement
     */
    public boolean convert(double[] values, int[] counts, int[] flags, Consumer<String> markerSink) {
        for (int i = 0; i < markers.size(); i++) {
            String text = markers.get(i).next(values[markers.get(i).position]);
            if (text != null) {
                markerSink.accept(text);
            }
        }
        if (!status.isEmpty() && !status.next(position -> values[position])) {
            return false;
        }
        boolean present = false;
        for (int c = 0; c < positions.length; c++) {
            double exact = values[positions[c]]
                    * microvoltsPerValue[c]
                    / format.channel(c).microvoltsPerCount();
            boolean missing = !Double.isFinite(exact);
            counts[c] = missing ? counts[c] : (int) Math.rint(exact);
            flags[c] = status.flags(c) | (missing ? Flags.GAP : Math.abs(exact) > Integer.MAX_VALUE ? Flags.RAILED : 0);
            present |= !missing && c < positions.length - auxiliaryCount;
            if ((flags[c] & Flags.RAILED) != 0) {
                input.noteOnce(
                        "large", "warning: values beyond 2.1 V are cut off there and count as railed; check --unit");
            }
        }
        if (firstValues.wantsMore()) {
            firstValues.add(c -> values[positions[c]] * microvoltsPerValue[c]);
        }
        return present;
    }

    /** Gives the warnings that a short recording has not drawn yet. */
    public void finish() {
        firstValues.finish();
    }

    private List<Signal> offerAll(List<Described> described, SideSignals side) {
        boolean typesTell = described.stream().anyMatch(signal -> signal.type.equalsIgnoreCase("EEG"));
        List<Signal> signals = IntStream.range(0, described.size())
                .mapToObj(position -> offer(position, described.get(position), typesTell))
                .map(signal -> signal.position() == counterPosition ? signal.leftOut() : signal)
                .toList();
        if (typesTell || described.stream().anyMatch(signal -> !signal.label.isEmpty())) {
            return ChannelChoice.onlyNamedEeg(
                    signals, signal -> described.get(signal.position()).type.equalsIgnoreCase("EEG"));
        }
        List<Signal> unnamed = signals.stream()
                .filter(signal -> signal.position() != counterPosition)
                .map(signal -> new Signal(signal.position(), "", signal.name(), signal.eeg(), signal.kind()))
                .toList();
        Set<Integer> eeg = side.judge(unnamed, unnamed.size() < signals.size(), signal -> false).stream()
                .filter(Signal::eeg)
                .map(Signal::position)
                .collect(Collectors.toSet());
        return signals.stream()
                .map(signal -> eeg.contains(signal.position()) ? signal : signal.leftOut())
                .toList();
    }

    private static Signal offer(int position, Described described, boolean typesTell) {
        String label = described.label.isEmpty() ? "ch" + (position + 1) : described.label;
        boolean untyped = described.type.isEmpty() || !(typesTell || Labels.saysOther(described.type));
        boolean eeg = described.type.equalsIgnoreCase("EEG") || (untyped && isVoltage(described));
        Signal signal = Signal.labelled(position, label, eeg && !Labels.saysOther(label));
        return signal.kind() == ChannelKind.EEG ? signal.as(ChannelKind.ofName(described.type)) : signal;
    }

    private static boolean isVoltage(Described described) {
        return described.unit.isEmpty() || Unit.parse(described.unit) != null;
    }
}
