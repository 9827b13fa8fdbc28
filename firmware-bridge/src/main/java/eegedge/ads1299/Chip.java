package eegedge.ads1299;

import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import java.util.Arrays;
import java.util.Locale;

/** The commands and registers of the chip behind one bus. In a daisy chain all chips listen, and the first answers. */
final class Chip {
    static final long POWER_UP_NANOS = 135_000_000;
    static final long REFERENCE_SETTLING_NANOS = 150_000_000;

    private static final int WAKEUP = 0x02;
    private static final int RESET = 0x06;
    private static final int START = 0x08;
    private static final int STOP = 0x0A;
    private static final int RDATAC = 0x10;
    private static final int SDATAC = 0x11;
    private static final int RREG = 0x20;
    private static final int WREG = 0x40;
    private static final int OPCODE_BYTES = 2;
    private static final long RESET_NANOS = 1_000_000;

    private final ChipBus bus;
    private final MonotonicClock clock;
    private final String name;
    private final byte[] bytes = new byte[OPCODE_BYTES + RegisterPlan.COUNT];

    Chip(ChipBus bus, MonotonicClock clock, String name) {
        this.bus = bus;
        this.clock = clock;
        this.name = name;
    }

    String name() {
        return name;
    }

    /** Resets the chip from whatever state it was left in, and gives its number of channels. */
    int identify() {
        command(WAKEUP);
        reset();
        command(SDATAC);
        readRegisters();
        int id = register(RegisterPlan.ID);
        if (id == 0x00 || id == 0xFF) {
            throw new DeviceException(name + " does not answer (its ID reads " + hex(id)
                    + "); check that the board is seated on the header and that its battery is on and charged");
        }
        return switch (id & 0x1F) {
            case 0x1C -> 4;
            case 0x1D -> 6;
            case 0x1E -> 8;
            default ->
                throw new DeviceException(name + " gives the ID " + hex(id)
                        + ", which is no ADS1299's; check the SPI wiring, or lower ads1299.spi_hz");
        };
    }

    /** Stops conversions, then writes the registers and reads them back. */
    void configure(RegisterPlan plan) {
        command(SDATAC);
        command(STOP);
        // One wrong bit in LOFF means microamps, so no current is connected until it has been read back.
        begin(WREG, RegisterPlan.LOFF_SENSP, 2);
        bus.transfer(bytes, OPCODE_BYTES + 2);
        write(plan, RegisterPlan.CONFIG1, RegisterPlan.BIAS_SENSN);
        requireWritten(plan, RegisterPlan.BIAS_SENSN);
        write(plan, RegisterPlan.LOFF_SENSP, RegisterPlan.LOFF_FLIP);
        write(plan, RegisterPlan.GPIO, RegisterPlan.CONFIG4);
        requireWritten(plan, RegisterPlan.CONFIG4);
    }

    void startConverting() {
        command(START);
        command(RDATAC);
    }

    /** Throws unless a converting chip still holds its settings. Conversions carry on meanwhile. */
    void requireUnchanged(RegisterPlan plan) {
        command(SDATAC);
        int address = firstMismatch(plan, RegisterPlan.CONFIG4);
        if (address >= 0) {
            throw new DeviceException(name + " has lost its settings (" + describe(plan, address)
                    + "), as after a dip in its supply; check the battery and the connector");
        }
        command(RDATAC);
    }

    /** Stops conversions, and takes the lead-off current and the bias off the electrodes. */
    void reset() {
        command(SDATAC);
        command(STOP);
        command(RESET);
        clock.sleepNanos(RESET_NANOS);
    }

    private void requireWritten(RegisterPlan plan, int lastAddress) {
        int address = firstMismatch(plan, lastAddress);
        if (address >= 0) {
            throw new DeviceException(name + " does not keep what is written to it (" + describe(plan, address)
                    + "); check its supply and the SPI wiring, or lower ads1299.spi_hz");
        }
    }

    private int firstMismatch(RegisterPlan plan, int lastAddress) {
        readRegisters();
        for (int address = 0; address <= lastAddress; address++) {
            if (!plan.matches(address, register(address))) {
                return address;
            }
        }
        return -1;
    }

    private String describe(RegisterPlan plan, int address) {
        return "register " + hex(address) + " reads " + hex(register(address)) + ", not " + hex(plan.value(address));
    }

    private void write(RegisterPlan plan, int first, int last) {
        int count = last - first + 1;
        begin(WREG, first, count);
        for (int i = 0; i < count; i++) {
            bytes[OPCODE_BYTES + i] = (byte) plan.value(first + i);
        }
        bus.transfer(bytes, OPCODE_BYTES + count);
    }

    private void readRegisters() {
        begin(RREG, 0, RegisterPlan.COUNT);
        bus.transfer(bytes, bytes.length);
    }

    private int register(int address) {
        return bytes[OPCODE_BYTES + address] & 0xFF;
    }

    private void begin(int opcode, int address, int count) {
        Arrays.fill(bytes, (byte) 0);
        bytes[0] = (byte) (opcode | address);
        bytes[1] = (byte) (count - 1);
    }

    private void command(int opcode) {
        bytes[0] = (byte) opcode;
        bus.transfer(bytes, 1);
    }

    private static String hex(int value) {
        return String.format(Locale.ROOT, "%02X", value);
    }
}
