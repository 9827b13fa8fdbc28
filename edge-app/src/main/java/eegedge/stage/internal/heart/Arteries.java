package eegedge.stage.internal.heart;

import eegedge.dsp.artifact.Trace;
import eegedge.frontend.Flags;
import eegedge.stage.internal.across.AcrossStage;
import eegedge.stage.internal.across.Panel;
import java.util.Arrays;
import java.util.stream.Stream;

/** Finds the electrodes that lie on an artery, and takes their slow waves out. */
final class Arteries {
    private static final double GRID_HZ = 25;
    private static final double SEARCH_EVERY_SECONDS = 2;

    /** A sharp wave falls by half or more this far from its peak, and an artery's wave hardly at all. */
    private static final double BEND_SECONDS = 0.032;

    /** The share of what is taken out that counts as doubt. */
    private static final double DOUBT = 0.25;

    /** By row: the input less its pulse, as far as the samples have left. */
    final Trace[] restUv;

    private final Panel panel;
    private final int stride;
    private final int bend;
    private final int delaySamples;
    private final int searchPoints;
    private final PulseSearch search;
    private final PulseWave[] waves;
    private final long[] soundSince;
    private final boolean[] periodic;
    private final double[] stretch;
    private boolean anyLocked;

    Arteries(Panel panel, AcrossStage.Timing timing, double rateHz) {
        this.panel = panel;
        stride = (int) Math.round(rateHz / GRID_HZ);
        bend = (int) Math.round(BEND_SECONDS * rateHz);
        delaySamples = timing.delay();
        double gridHz = rateHz / stride;
        searchPoints = (int) (SEARCH_EVERY_SECONDS * gridHz);
        search = new PulseSearch(gridHz);
        waves = Stream.generate(() -> new PulseWave(gridHz, delaySamples / stride))
                .limit(panel.own)
                .toArray(PulseWave[]::new);
        restUv = AcrossStage.traces(panel.size, timing.kept());
        soundSince = new long[panel.own];
        periodic = new boolean[panel.own];
        stretch = new double[timing.hop()];
    }

    /** Takes up to a hop of samples that have just come. */
    void take(long index, int count) {
        for (int row = 0; row < panel.size; row++) {
            panel.lanes[row].inputUv.read(index, count, stretch);
            restUv[row].write(index, count, stretch);
        }
    }

    /** Moves on to one of them, and corrects the one that is about to leave. */
    void sample(long now) {
        if ((now + 1) % stride == 0) {
            takePoint(now / stride);
        }
        long leaving = now - delaySamples;
        for (int row = 0; anyLocked && row < panel.own; row++) {
            if (waves[row].isLocked()) {
                double pulseUv = waves[row].uv((leaving - (stride - 1) / 2.0) / stride);
                restUv[row].add(leaving, -pulseUv);
                panel.lanes[row].subtract(leaving, pulseUv, DOUBT * pulseUv, Flags.HEARTBEAT);
            }
        }
    }

    void restart() {
        Arrays.fill(soundSince, 0);
        for (PulseWave wave : waves) {
            wave.lose();
        }
    }

    private void takePoint(long point) {
        for (int row = 0; row < panel.own; row++) {
            double sumUv = 0;
            double bendUv2 = 0;
            Trace input = panel.lanes[row].inputUv;
            for (long at = point * stride; at < (point + 1) * stride; at++) {
                sumUv += input.get(at);
                double bendUv = input.get(at - bend) - (input.get(at) + input.get(at - 2L * bend)) / 2;
                bendUv2 = Math.max(bendUv2, bendUv * bendUv);
            }
            waves[row].bendsUv2.set(point, bendUv2);
            waves[row].meansUv.set(point, sumUv / stride);
            if (!panel.isMember(row) || panel.isPaused()) {
                soundSince[row] = point;
                waves[row].lose();
            } else if (waves[row].isLocked()) {
                waves[row].follow(point);
            }
        }
        if (point % searchPoints == 0) {
            look(point);
        }
        anyLocked = false;
        for (PulseWave wave : waves) {
            anyLocked |= wave.isLocked();
        }
    }

    private void look(long point) {
        int count = 0;
        for (int row = 0; row < panel.own; row++) {
            periodic[row] =
                    point - soundSince[row] >= search.phases.length && search.keepsTime(waves[row].meansUv, point + 1);
            count += periodic[row] || waves[row].isLocked() ? 1 : 0;
        }
        // An artery lies under one electrode. What most of a head shows is a gait, or the brain's own.
        boolean widespread = count > 2 && 2 * count > panel.members();
        for (int row = 0; row < panel.own; row++) {
            PulseWave wave = waves[row];
            if (widespread) {
                wave.lose();
            } else if (periodic[row]
                    && !wave.isLocked()
                    && search.keepsTime(wave.meansUv, point + 1)
                    && search.fits()
                    && !search.hidesAPeak(wave.bendsUv2, point + 1)) {
                wave.lock(search, point);
            }
        }
    }
}
