package eegedge.source;

import eegedge.ads1299.Ads1299FrontEnd;
import eegedge.ads1299.Ads1299Settings;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.PacedClock;
import eegedge.mqtt.MqttKeys;
import eegedge.sim.BoardDesign;
import eegedge.sim.BoardDesign.Wiring;
import eegedge.sim.EegGenerator;
import eegedge.sim.EmulatedBoard;
import eegedge.sim.Fault;
import eegedge.sim.InputSignal;
import eegedge.sim.SineGenerator;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the real driver on an emulated board. */
final class SimSource {
    /** The least time for which the service gathers samples before it processes them. */
    private static final int BURST_MILLIS = 100;

    private SimSource() {}

    /** Nothing is gained by waking for each sample, unless frames are short. */
    static PacedClock clock(Config config) {
        boolean gathered = config.get(MqttKeys.FRAME_MS) >= BURST_MILLIS;
        return new PacedClock(config.get(CommonKeys.SPEED), gathered ? BURST_MILLIS * 1_000_000L : 0);
    }

    static FrontEnd create(Config config, InputSignal signal) {
        PacedClock clock = clock(config);
        return driver(config, board(config, signal, clock), clock);
    }

    static EmulatedBoard board(Config config, InputSignal signal, PacedClock clock) {
        BoardDesign design = design(config);
        List<Fault> faults =
                config.get(SimKeys.FAULTS).stream().map(Fault::parse).toList();
        for (Fault fault : faults) {
            if (fault.highestInput() > design.inputs()) {
                throw new InputException("sim.faults names input " + fault.highestInput()
                        + ", which the emulated board lacks; use 1 to " + design.inputs());
            }
        }
        return new EmulatedBoard(design, signal, faults, clock, config.get(SimKeys.SEED));
    }

    static FrontEnd driver(Config config, EmulatedBoard board, PacedClock clock) {
        return new Ads1299FrontEnd(settings(withSiteNames(config, design(config))), board.buses(), clock);
    }

    /** The driver as a real board of this kind would have it, on a faultless emulator that never waits. */
    static FrontEnd twin(Config config, String board) {
        Config emulated = config.with(SimKeys.BOARD, board).with(SimKeys.FAULTS, List.of());
        PacedClock clock = new PacedClock(Double.POSITIVE_INFINITY);
        return new Ads1299FrontEnd(
                settings(emulated),
                board(emulated, new SineGenerator(0, 0, 0, 0, 0), clock).buses(),
                clock);
    }

    static InputSignal generator(Config config) {
        if (config.get(SimKeys.SIGNAL).equals("sine")) {
            return new SineGenerator(
                    config.get(SimKeys.SINE_UV),
                    config.get(SimKeys.SINE_HZ),
                    config.get(SimKeys.MAINS_UV),
                    config.get(SimKeys.MAINS_HZ),
                    config.get(SimKeys.OFFSET_UV));
        }
        EegGenerator.Settings settings = new EegGenerator.Settings(
                config.get(SimKeys.BACKGROUND_UV),
                config.get(SimKeys.ALPHA_UV),
                config.get(SimKeys.ALPHA_HZ),
                config.get(SimKeys.ALPHA_CYCLE),
                config.get(SimKeys.BLINK_UV),
                config.get(SimKeys.BLINKS),
                config.get(SimKeys.SPIKE_UV),
                config.get(SimKeys.SPIKES),
                config.get(SimKeys.MAINS_UV),
                config.get(SimKeys.MAINS_HZ),
                config.get(SimKeys.OFFSET_UV));
        BoardDesign design = design(config);
        // Each bus reads the generator at its own conversions.
        int readsPerSecond =
                config.get(Ads1299Keys.RATE) * design.oscillatorErrors().size();
        return HomeSignal.around(
                new EegGenerator(settings, design.inputs(), readsPerSecond, config.get(SimKeys.SEED)), config);
    }

    private static Config withSiteNames(Config config, BoardDesign design) {
        if (!config.get(SourceKeys.CHANNEL_NAMES).isEmpty()) {
            return config;
        }
        List<Integer> inputs = config.get(Ads1299Keys.INPUTS);
        IntStream numbers = inputs.isEmpty()
                ? IntStream.rangeClosed(1, design.inputs())
                : inputs.stream().mapToInt(Integer::intValue).distinct();
        return config.with(
                SourceKeys.CHANNEL_NAMES,
                numbers.mapToObj(number -> EegGenerator.siteName(number - 1)).toList());
    }

    private static Ads1299Settings settings(Config config) {
        return Ads1299Keys.settings(config, "sim", config.get(SimKeys.BOARD).startsWith("pieeg"));
    }

    private static BoardDesign design(Config config) {
        Ads1299Settings settings = settings(config);
        String board = config.get(SimKeys.BOARD);
        List<Double> ppm = config.get(SimKeys.OSCILLATOR_PPM);
        return new BoardDesign(
                switch (board) {
                    case "ads1299-4" -> 4;
                    case "ads1299-6" -> 6;
                    default -> 8;
                },
                settings.daisyChips(),
                IntStream.range(0, board.equals("pieeg16") ? 2 : 1)
                        .mapToObj(bus -> ppm.get(bus % ppm.size()) / 1e6)
                        .toList(),
                switch (settings.reference()) {
                    case SRB1 -> Wiring.P_AGAINST_SRB1;
                    case SRB2 -> Wiring.N_AGAINST_SRB2;
                    case DIFFERENTIAL -> Wiring.PAIRS;
                },
                config.get(SimKeys.ELECTRODE_OHMS),
                settings.seriesOhms() + Ads1299Keys.unsubtractedOhms(config),
                settings.spiHz(),
                false,
                false);
    }
}
