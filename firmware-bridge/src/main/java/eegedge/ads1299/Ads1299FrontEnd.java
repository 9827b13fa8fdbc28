package eegedge.ads1299;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A board of ADS1299s: one chip, a daisy chain, or two chips with a bus each. Reading allocates nothing. */
public final class Ads1299FrontEnd implements FrontEnd {
    private static final Logger LOG = LoggerFactory.getLogger(Ads1299FrontEnd.class);
    /** The share of a period that reading may take. The rest is for waking up. */
    private static final double MAX_BUS_LOAD = 0.6;

    private final Ads1299Settings settings;
    private final List<ChipBus> buses;
    private final MonotonicClock clock;
    private final List<ChipCounters> counters;
    private final List<Chip> openChips = new ArrayList<>();
    private @Nullable FrameGatherer gatherer;

    public Ads1299FrontEnd(Ads1299Settings settings, List<? extends ChipBus> buses, MonotonicClock clock) {
        if (buses.isEmpty() || buses.size() > 2) {
            throw new IllegalArgumentException("a board has one or two buses");
        }
        this.settings = settings;
        this.buses = List.copyOf(buses);
        this.clock = clock;
        counters = buses.stream().map(bus -> new ChipCounters()).toList();
    }

    @Override
    public StreamFormat open() {
        close();
        try {
            for (ChipBus bus : buses) {
                bus.open();
                String name = buses.size() == 1 ? "the ADS1299" : "ADS1299 number " + (openChips.size() + 1);
                openChips.add(new Chip(bus, clock, name, counters.get(openChips.size())));
            }
            clock.sleepNanos(Chip.POWER_UP_NANOS);
            InputMap inputs = new InputMap(settings, buses.size(), identify());
            gatherer = new FrameGatherer(settings, clock, inputs, configure(inputs));
            clock.sleepNanos(Chip.REFERENCE_SETTLING_NANOS);
            return new StreamFormat(settings.board(), settings.rateHz(), inputs.channels());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private int identify() {
        List<Integer> channels =
                openChips.stream().map(Chip::identify).distinct().toList();
        if (channels.size() > 1) {
            throw new DeviceException("the two ADS1299s report " + channels.get(0) + " and " + channels.get(1)
                    + " channels; check the SPI wiring");
        }
        return channels.get(0);
    }

    private List<ChipReader> configure(InputMap inputs) {
        List<ChipReader> readers = new ArrayList<>();
        for (int bus = 0; bus < buses.size(); bus++) {
            RegisterPlan plan = new RegisterPlan(settings, inputs.chipGains(bus), InputMode.SHORTED);
            ChipReader reader = new ChipReader(
                    buses.get(bus), openChips.get(bus), clock, counters.get(bus), settings, inputs.used(bus), plan);
            if (reader.transferNanos() * buses.size() > MAX_BUS_LOAD * reader.periodNanos()) {
                throw new InputException("SPI at " + settings.spiHz() + " Hz is too slow to read this board "
                        + settings.rateHz() + " times a second; raise ads1299.spi_hz or lower ads1299.rate_hz");
            }
            reader.configure(plan);
            readers.add(reader);
        }
        if (readers.size() == 2) {
            readers.get(0).shareClockLine(readers.get(1));
            readers.get(1).shareClockLine(readers.get(0));
        }
        return readers;
    }

    @Override
    public void start(InputMode mode) {
        opened().start(mode);
    }

    @Override
    public int read(SampleSink sink) {
        return opened().read(sink);
    }

    private FrameGatherer opened() {
        if (gatherer == null) {
            throw new IllegalStateException("the board is not open");
        }
        return gatherer;
    }

    @Override
    public void close() {
        gatherer = null;
        for (Chip chip : openChips) {
            try {
                chip.reset();
            } catch (DeviceException e) {
                LOG.warn("could not stop {}: {}", chip.name(), e.getMessage());
            }
        }
        openChips.clear();
        buses.forEach(ChipBus::close);
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }

    @Override
    public double seriesOhms() {
        return settings.seriesOhms();
    }

    @Override
    public Map<String, Long> counters() {
        Map<String, Long> named = new LinkedHashMap<>();
        for (int bus = 0; bus < counters.size(); bus++) {
            counters.get(bus).addTo(named, "chip" + (bus + 1) + "_");
        }
        return named;
    }
}
