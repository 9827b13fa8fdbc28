package eegedge.sim;

import eegedge.ads1299.ChipBus;
import eegedge.frontend.MonotonicClock;
import java.util.ArrayList;
import java.util.List;

/**
 * ADS1299s with their electrodes, for the real driver to run on. The emulation follows TI's datasheet (SBAS499C) and
 * shares no constant with the driver. What the datasheet forbids throws IllegalStateException.
 */
public final class EmulatedBoard {
    private final List<EmulatedBus> buses = new ArrayList<>();
    private final SignalTime time = new SignalTime();

    public EmulatedBoard(BoardDesign design, InputSignal signal, List<Fault> faults, MonotonicClock clock, long seed) {
        FaultScript script = new FaultScript(faults);
        for (int bus = 0; bus < design.oscillatorErrors().size(); bus++) {
            int firstInput = bus * design.inputsPerBus();
            RegisterFile registers = new RegisterFile(design.channelsPerChip());
            Converter converter = new Converter(design, firstInput, registers, signal, script, seed + bus);
            EmulatedChip chip = new EmulatedChip(
                    design, design.oscillatorErrors().get(bus), registers, converter, time, clock.nanos());
            buses.add(new EmulatedBus(design, firstInput, chip, script, time, clock));
        }
        buses.forEach(bus -> bus.shareClockLine(buses));
    }

    public List<ChipBus> buses() {
        return List.copyOf(buses);
    }

    /** The signal's time at a moment of the board's clock. */
    public double signalSeconds(long nanos) {
        return time.seconds(nanos);
    }

    /** The chip behind a bus, for looking inside it. */
    public EmulatedChip chip(int bus) {
        return buses.get(bus).chip();
    }
}
