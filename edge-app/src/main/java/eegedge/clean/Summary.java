package eegedge.clean;

import eegedge.config.internal.Decimals;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.Feature;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Features;
import eegedge.feature.Quality;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.recording.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts what a cleaning met, and says it in a few lines. */
final class Summary {
    private final StreamFormat input;
    private final Map<String, Long> corrections = new TreeMap<>();
    private final Map<String, Long> badReasons = new TreeMap<>();
    private long samples;
    private long gaps;
    private long lostSamples;
    private long missingValues;
    private long windows;
    private long badWindows;
    private final Map<String, Long> withheld = new LinkedHashMap<>();
    private final long[] noEegWindows;
    private final long[] bridgedWindows;

    Summary(StreamFormat input) {
        this.input = input;
        noEegWindows = new long[input.channelCount()];
        bridgedWindows = new long[input.channelCount()];
    }

    long samples() {
        return samples;
    }

    /** It shares no count with what the pipeline reports, so the reader's thread may call it. */
    void read(SampleBlock block, long lostBefore) {
        samples += block.length;
        gaps += lostBefore > 0 ? 1 : 0;
        lostSamples += lostBefore;
        for (int channel = 0; channel < input.channelCount(); channel++) {
            int[] flags = block.flags[channel];
            for (int i = 0; i < block.length; i++) {
                missingValues += (flags[i] & Flags.GAP) == 0 ? 0 : 1;
            }
        }
    }

    void corrected(String kind) {
        corrections.merge(kind, 1L, Long::sum);
    }

    void judged(FeatureWindow window) {
        for (int i = 0; i < window.channels.size(); i++) {
            ChannelFeatures channel = window.channels.get(i);
            windows++;
            noEegWindows[i] += (channel.reasons & Flags.NO_EEG) != 0 ? 1 : 0;
            bridgedWindows[i] += (channel.reasons & Flags.BRIDGED) != 0 ? 1 : 0;
            for (Feature feature : Features.OF_CHANNEL) {
                if (!feature.group().isEmpty() && input.channel(i).kind() == ChannelKind.EEG) {
                    withheld.merge(feature.name(), channel.isWithheld(feature) ? 1L : 0, Long::sum);
                }
            }
            if (channel.quality == Quality.BAD) {
                badWindows++;
                Flags.names(channel.reasons & Flags.BAD).forEach(reason -> badReasons.merge(reason, 1L, Long::sum));
            }
        }
    }

    List<String> lines(StreamFormat output, List<String> stages) {
        List<String> lines = new ArrayList<>();
        lines.add("Read:        " + input.frontEnd() + ", " + count(input.channelCount(), "channel") + " at "
                + Decimals.toPlaces(input.rateHz(), 4) + " Hz, " + count(samples, "sample") + " (" + seconds(samples)
                + ")");
        lines.add("Gaps:        "
                + (gaps == 0 ? "none" : gaps + ", " + count(lostSamples, "sample") + " (" + seconds(lostSamples) + ")")
                + (missingValues == 0 ? "" : "; " + count(missingValues, "value") + " missing in single channels"));
        lines.add("Stages:      " + (stages.isEmpty() ? "none" : String.join(",", stages)) + "; output in uV at "
                + Decimals.toPlaces(output.rateHz(), 4) + " Hz");
        lines.add("Corrections: " + (corrections.isEmpty() ? "none" : tally(corrections) + " (counted per channel)"));
        lines.add("Bad windows: "
                + (windows == 0
                        ? "too short to judge"
                        : Decimals.toPlaces(100.0 * badWindows / windows, 1) + "% of "
                                + count(windows, "channel window"))
                + (badReasons.isEmpty() ? "" : " (" + tally(badReasons) + ")"));
        withheld.values().removeIf(count -> count == 0);
        if (!withheld.isEmpty()) {
            lines.add("Withheld:    " + tally(withheld) + " (in windows that are not bad)");
        }
        List<String> unworn = mostly(noEegWindows);
        long eegChannels = input.channels().stream()
                .filter(channel -> channel.kind() == ChannelKind.EEG)
                .count();
        if (!unworn.isEmpty()) {
            lines.add("No EEG:      "
                    + (unworn.size() == eegChannels
                            ? "nobody is wearing it for most of the recording"
                            : "on " + Text.list(unworn) + " for most of the recording; check their contact"));
        }
        if (!mostly(bridgedWindows).isEmpty()) {
            lines.add("Identical:   " + String.join(", ", mostly(bridgedWindows))
                    + " each carry another's signal, by a bridge or a copy");
        }
        return lines;
    }

    private List<String> mostly(long[] windowsByChannel) {
        return IntStream.range(0, windowsByChannel.length)
                .filter(i -> 2 * windowsByChannel[i] * windowsByChannel.length > windows)
                .mapToObj(i -> input.channel(i).name())
                .toList();
    }

    private String seconds(long sampleCount) {
        return Decimals.toPlaces(sampleCount / input.rateHz(), 3) + " s";
    }

    private static String tally(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
