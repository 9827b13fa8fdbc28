package eegedge.recording.table;

import eegedge.frontend.Channel;
import eegedge.recording.RecordingKeys;
import eegedge.recording.input.Input;
import eegedge.recording.input.Signal;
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
record TableChannel(int column, Channel channel, double microvoltsPerUnit, double firstValue, boolean auxiliary) {
    /** Nanovolts, unless the values would then leave the filters no headroom. */
    private static final double[] SCALES_MICROVOLTS = {0.001, 0.01, 0.1, 1};

    private static final double FULL_SCALE_COUNTS = 1 << 29;

    double countsPerUnit() {
        return microvoltsPerUnit / channel.microvoltsPerCount();
    }

    static List<TableChannel> choose(TableLayout layout, Input input) {
        double given = layout.numbers == Numbers.HEX ? 0 : input.givenMicrovolts();
        boolean gainKnown = input.config.isSet(RecordingKeys.GAIN);
        int gain = input.config.get(RecordingKeys.GAIN);
        List<TableChannel> channels = new ArrayList<>();
        ChannelChoice choice = new ChannelChoice(layout.signals, input);
        List<Signal> auxiliary =
                choice.auxiliary(signal -> layout.values(signal.position()).length > layout.rows.size() / 2);
        for (Signal signal :
                Stream.concat(choice.wanted().stream(), auxiliary.stream()).toList()) {
            Double stated = layout.microvoltsPerUnit.get(signal.position());
            double unit = given > 0 ? given : stated != null ? stated : 1;
            if (stated != null && stated != unit) {
                input.noteOnce("unit", "the file states another unit, but is read as --unit says");
            }
            double[] values = layout.values(signal.position());
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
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
                    signal.position(), channel, unit, values.length > 0 ? values[0] : 0, auxiliary.contains(signal)));
        }
        if (given == 0 && !layout.vendor.scaleWarning.isEmpty()) {
            input.note("warning: " + layout.vendor.scaleWarning);
        }
        return channels;
    }
}
