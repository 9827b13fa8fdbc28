package eegedge.summary.internal;

import eegedge.config.Config;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.feature.Quality;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.output.Event;
import eegedge.output.StreamInfo;
import eegedge.output.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plays verdicts to a summariser, a window a second, 3 s behind the samples as the stages would hold them. */
final class Script {
    static final int RATE_HZ = 100;
    static final int[] ALL = {0, 1, 2, 3};
    private static final int DELAY_SECONDS = 3;

    final List<Event> events = new ArrayList<>();
    final List<Summary> summaries = new ArrayList<>();
    final Summariser summariser;
    final FeatureWindow window;
    double alphaUv2 = 40;
    double doubt;
    long second;

    private final SampleBlock block = new SampleBlock(ALL.length);

    Script(Config config) {
        List<String> names = List.of("F3", "F4", "O1", "O2");
        StreamFormat format = new StreamFormat(
                "script", RATE_HZ, names.stream().map(Channel::nanovolts).toList());
        window = new FeatureWindow(
                2,
                0.5,
                names.stream().map(name -> new ChannelFeatures(name, 101)).toList());
        window.channels.forEach(channel -> Arrays.fill(channel.spectrumUv2PerHz, 1));
        summariser = new Summariser(config, new Summariser.Listener() {
            @Override
            public void event(Event event) {
                events.add(event);
            }

            @Override
            public void summary(Summary summary) {
                summaries.add(summary);
            }
        });
        summariser.begin(
                new StreamInfo("s", format, format, List.of(), DELAY_SECONDS, false, Timeline.nominal(0, RATE_HZ)));
    }

    Script good(int seconds) {
        return play(seconds, 0, ALL);
    }

    Script off(int seconds) {
        return play(seconds, Flags.NO_EEG, ALL);
    }

    /** These channels have the reasons, and the others are good. */
    Script play(int seconds, int reasons, int... channels) {
        for (int i = 0; i < ALL.length; i++) {
            judge(window.channels.get(i), Arrays.binarySearch(channels, i) >= 0 ? reasons : 0);
        }
        window.asymmetry = 0;
        for (int i = 0; i < seconds; i++) {
            block.firstSample = (second + DELAY_SECONDS + 1) * RATE_HZ;
            block.length = RATE_HZ;
            summariser.raw(block);
            window.firstSample = second++ * RATE_HZ;
            summariser.features(window);
        }
        return this;
    }

    /** Like "wear_start 20", or for a rest "eyes_open 31". */
    List<String> told() {
        return events.stream()
                .map(event -> event.details().getOrDefault("phase", event.kind()) + " " + event.firstSample() / RATE_HZ)
                .toList();
    }

    List<String> summarised() {
        return summaries.stream()
                .map(one -> one.cause().label() + " " + one.firstSample() / RATE_HZ + "+" + (int) one.seconds())
                .toList();
    }

    /** Muscle tone most likely spoils every band, unless it was corrected. */
    private void judge(ChannelFeatures channel, int reasons) {
        boolean bad = (reasons & Flags.BAD) != 0;
        channel.reasons = reasons;
        channel.quality = bad ? Quality.BAD : Quality.GOOD;
        Arrays.fill(channel.estimates.powersUv2, 10);
        Arrays.fill(channel.estimates.gains, 1);
        Arrays.fill(channel.estimates.doubts, doubt);
        Arrays.fill(channel.estimates.risks, reasons == Flags.MUSCLE_TONE ? 0.999 : 0);
        channel.estimates.powersUv2[BandTally.ALPHA] = alphaUv2;
        channel.estimates.cause = reasons;
    }
}
