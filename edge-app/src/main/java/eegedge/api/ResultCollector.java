package eegedge.api;

import java.util.ArrayList;
import java.util.List;

/** Keeps all that a stream gives. */
final class ResultCollector implements StreamListener {
    private final List<Window> windows = new ArrayList<>();
    private final List<Episode> episodes = new ArrayList<>();
    private Samples all = new Samples(0, 0);

    Result collect(CleanerStream stream, double[][] uv) {
        int length = (int) stream.outputSamples(uv[0].length);
        all = new Samples(uv.length, length);
        all.length = length;
        stream.accept(uv);
        stream.flush();
        return new Result(stream.names(), stream.rateHz(), all, windows, episodes);
    }

    @Override
    public void samples(Samples samples) {
        for (int channel = 0; channel < all.uv.length; channel++) {
            System.arraycopy(samples.uv[channel], 0, all.uv[channel], (int) samples.firstSample, samples.length);
            System.arraycopy(samples.flags[channel], 0, all.flags[channel], (int) samples.firstSample, samples.length);
        }
    }

    @Override
    public void window(Window window) {
        windows.add(window.copy());
    }

    @Override
    public void episode(Flag flag, int channel, long firstSample, long length, boolean corrected) {
        episodes.add(new Episode(flag, channel, firstSample, length, corrected));
    }
}
