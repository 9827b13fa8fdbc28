package eegedge.source;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.testing.Taken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the tests of the sources share. */
final class Sources {
    static final Config FAST = Config.DEFAULTS.with(CommonKeys.SPEED, 1e6);

    private Sources() {}

    /** Reads to the end, or until there are this many samples. */
    static Taken take(FrontEnd frontEnd, int samples) {
        try (frontEnd) {
            return resume(frontEnd, new Taken(frontEnd.open()), samples);
        }
    }

    static Taken resume(FrontEnd frontEnd, Taken taken, int samples) {
        frontEnd.start(InputMode.ELECTRODES);
        int count = 0;
        while (count != FrontEnd.END && taken.samples.size() < samples) {
            count = frontEnd.read(taken);
        }
        return taken;
    }

    static Taken takeAll(FrontEnd frontEnd) {
        return take(frontEnd, Integer.MAX_VALUE);
    }

    static double microvolts(int channel, double seconds) {
        return 1000.0 * channel - 5000 + 100 * Math.sin(2 * Math.PI * 11 * seconds);
    }

    /** A CSV with a row for each of these sample indices. */
    static Path csv(Path folder, double rateHz, int channels, IntStream indices) throws IOException {
        StringBuilder text = new StringBuilder("time_s");
        text.append(IntStream.range(0, channels).mapToObj(n -> ",E" + n).collect(Collectors.joining()));
        indices.forEach(index -> {
            text.append(String.format(Locale.ROOT, "\n%.6f", index / rateHz));
            for (int channel = 0; channel < channels; channel++) {
                text.append(',').append(Math.round(1000 * microvolts(channel, index / rateHz)) / 1000.0);
            }
        });
        return Files.writeString(folder.resolve("recording.csv"), text.append('\n'));
    }
}
