package eegedge.recording.table;

import eegedge.frontend.Channel;
import eegedge.recording.RecordingKeys;
import eegedge.recording.Text;
import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
import eegedge.recording.input.Unit;
import eegedge.recording.input.internal.ChannelChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * A chosen column of a table, and its scale.
 *
 * @param firstValue what is held where the column starts with empty cells
 * @param auxiliary whether only {@code input.auxiliary} asked for it
 */
record TableChannel(int column, Channel channel, double countsPerUnit, double firstValue, boolean auxiliary) {
    /** Nanovolts, unless the values would then leave the filters no headroom. */
    private static final double[] SCALES_MICROVOLTS = {0.001, 0.01, 0.1, 1};

    private static final double FULL_SCALE_COUNTS = 1 << 29;
    /** Even shorted inputs move by more microvolts than this. */
    private static final double LEAST_LIKELY_SPAN = 0.5;

    private static final double LARGEST_LIKELY_SPAN_IN_VOLTS = 0.01;
    /** An electrode's offset stays below this. */
    private static final double LARGEST_LIKELY_MICROVOLTS = 400_000;

    static List<TableChannel> choose(TableLayout layout, Input input) {
        Unit given = layout.numbers == Numbers.HEX ? null : input.givenUnit();
        boolean gainKnown = input.config.isSet(RecordingKeys.GAIN);
        int gain = input.config.get(RecordingKeys.GAIN);
        List<TableChannel> channels = new ArrayList<>();
        List<DoubleSummaryStatistics> unitless = new ArrayList<>();
        ChannelChoice choice = new ChannelChoice(layout.signals, input);
        List<Signal> auxiliary =
                choice.auxiliary(signal -> layout.values(signal.position()).length > layout.rows.size() / 2);
        for (Signal signal :
                Stream.concat(choice.wanted().stream(), auxiliary.stream()).toList()) {
            Double stated = layout.microvoltsPerUnit.get(signal.position());
            double unit = given != null ? given.microvolts : stated != null ? stated : 1;
            if (stated != null && stated != unit) {
                input.noteOnce("unit", "the file states another unit, but is read as --unit says");
            }
            double[] values = layout.values(signal.position());
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            if (given == null && stated == null && !auxiliary.contains(signal) && range.getMax() > range.getMin()) {
                unitless.add(range);
            }
            double peak = Math.max(0, Math.max(range.getMax(), -range.getMin())) * unit;
            // A Cyton's file does not state its gain, but values beyond the rail rule one out.
            double chipRail = Channel.ads1299(signal.name(), gain).railMicrovolts();
            boolean railKnown = (layout.cyton || gainKnown) && peak <= 1.001 * chipRail;
            double largest = railKnown ? chipRail : peak;
            double scale = Arrays.stream(SCALES_MICROVOLTS)
                    .filter(candidate -> largest / candidate <= FULL_SCALE_COUNTS)
                    .findFirst()
                    .orElse(1);
            Channel channel = new Channel(
                    signal.name(),
                    scale,
                    railKnown ? chipRail : Double.POSITIVE_INFINITY,
                    (railKnown && gainKnown) ? gain : null,
                    signal.kind());
            channels.add(new TableChannel(
                    signal.position(),
                    channel,
                    unit / scale,
                    values.length > 0 ? values[0] : 0,
                    auxiliary.contains(signal)));
        }
        warnOfUnit(unitless, input);
        return channels;
    }

    private static void warnOfUnit(List<DoubleSummaryStatistics> ranges, Input input) {
        if (!ranges.isEmpty()
                && ranges.stream()
                        .allMatch(range -> Math.max(range.getMax(), -range.getMin()) > LARGEST_LIKELY_MICROVOLTS)) {
            input.note(
                    "warning: the values are read as uV but pass 0.4 V in every channel, so they look like nanovolts or a converter's counts; add --unit nV, or scale them to uV");
        }
        double typical = ranges.stream()
                .map(range -> range.getMax() - range.getMin())
                .sorted()
                .skip(ranges.size() / 2)
                .findFirst()
                .orElse(LEAST_LIKELY_SPAN);
        if (typical < LEAST_LIKELY_SPAN) {
            input.note(
                    "warning: the values are read as uV but span only " + Text.number(typical) + ", so they look like "
                            + (typical < LARGEST_LIKELY_SPAN_IN_VOLTS
                                    ? "volts; if so, add --unit V"
                                    : "millivolts or volts; if so, add --unit mV or --unit V"));
        }
    }
}
