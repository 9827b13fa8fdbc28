package eegedge.ads1299;

import eegedge.error.DeviceException;
import eegedge.frontend.MonotonicClock;
import java.util.Arrays;
import java.util.Locale;

/** The commands and registers of the chip behind one bus. In a daisy chain all chips listen, and the first answers. */
final class Chip {
    static final long POWER_UP_NANOS = 135_000_000;
    static final long REFERENCE_SETTLING_NANOS = 150_000_000;
    /** The five bytes of {@link #requireNotReset}. */
    static final long RESET_CHECK_NANOS = 80_000;

    private static final int WAKEUP = 0x02;
    private static final int RESET = 0x06;
    private static final int START = 0x08;
    private static final int STOP = 0x0A;
    private static final int RDATAC = 0x10;
    private static final int SDATAC = 0x11;
    private static final int RREG = 0x20;
    private static final int WREG = 0x40;
    private static final int OPCODE_BYTES = 2;
    private static final int REFERENCE_BIT = 0x80;
    private static final long RESET_NANOS = 1_000_000;
    /** Registers are reported to be misread at 2 MHz on a Pi 4, and never at this speed. */
    private static final int COMMAND_HZ = 500_000;

    private static final int MOST_READS = 12;
    /** A misread bit is unlikely to be the same one this many times in a row. */
    private static final int READS_TO_AGREE = 3;

    private static final int MOST_WRITES = 3;
    private static final int NO_MISMATCH = -1;

    private final ChipBus bus;
    private final MonotonicClock clock;
    private final String name;
    private final ChipCounters counters;
    private final byte[] bytes = new byte[OPCODE_BYTES + RegisterPlan.COUNT];
    private int firstRead;
    private boolean wasConfigured;

    Chip(ChipBus bus, MonotonicClock clock, String name, ChipCounters counters) {
        this.bus = bus;
        this.clock = clock;
        this.name = name;
        this.counters = counters;
    }

    String name() {
        return name;
    }

    /** Resets the chip from whatever state it was left in, and gives its number of channels. */
    int identify() {
        command(WAKEUP);
        reset();
        int id = readId();
        if (id == 0x00 || id == 0xFF) {
            throw new DeviceException(name + " does not answer (its ID reads " + hex(id)
                    + "); check that the board is seated on the header and that its battery is on and charged");
        }
        return switch (id & 0x1F) {
            case 0x1C -> 4;
            case 0x1D -> 6;
            case 0x1E -> 8;
            default ->
                throw new DeviceException(
                        name + " gives the ID " + hex(id) + ", which is no ADS1299's; check the SPI wiring");
        };
    }

    private int readId() {
        int id = -1;
        for (int reads = 0, alike = 0; alike < READS_TO_AGREE; reads++) {
            if (reads == MOST_READS) {
                throw new DeviceException(name + " gives another ID at each read; check the SPI wiring");
            }
            readRegisters(RegisterPlan.ID, RegisterPlan.ID);
            alike = register(RegisterPlan.ID) == id ? alike + 1 : 1;
            id = register(RegisterPlan.ID);
        }
        return id;
    }

    /** Stops conversions, then writes the registers and reads them back. */
    void configure(RegisterPlan plan) {
        command(SDATAC);
        command(STOP);
        // A dip in the supply since the last time has switched the reference off, and the writes below hide that.
        boolean referenceWentOff = wasConfigured && !referenceIsOn();
        // One wrong bit in LOFF means microamps, so no current is connected until it has been read back.
        begin(WREG, RegisterPlan.LOFF_SENSP, 2);
        transfer(OPCODE_BYTES + 2);
        writeUntilKept(plan, RegisterPlan.BIAS_SENSN, () -> write(plan, RegisterPlan.CONFIG1, RegisterPlan.BIAS_SENSN));
        writeUntilKept(plan, RegisterPlan.CONFIG4, () -> {
            write(plan, RegisterPlan.LOFF_SENSP, RegisterPlan.LOFF_FLIP);
            write(plan, RegisterPlan.GPIO, RegisterPlan.CONFIG4);
        });
        wasConfigured = true;
        if (referenceWentOff) {
            clock.sleepNanos(REFERENCE_SETTLING_NANOS);
        }
    }

    private boolean referenceIsOn() {
        readRegisters(RegisterPlan.CONFIG3, RegisterPlan.CONFIG3);
        return (register(RegisterPlan.CONFIG3) & REFERENCE_BIT) != 0;
    }

    void startConverting() {
        command(START);
        command(RDATAC);
    }

    /** Throws unless a converting chip still holds its settings. Conversions carry on meanwhile. */
    void requireUnchanged(RegisterPlan plan) {
        requireUnchanged(plan, RegisterPlan.CONFIG1, RegisterPlan.CONFIG4);
    }

    /** The same for one register that every plan changes, which is quick enough at any sample rate. */
    void requireNotReset(RegisterPlan plan) {
        requireUnchanged(plan, RegisterPlan.CONFIG3, RegisterPlan.CONFIG3);
    }

    private void requireUnchanged(RegisterPlan plan, int first, int last) {
        int address = confirmedMismatch(plan, first, last);
        if (address != NO_MISMATCH) {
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

    private void writeUntilKept(RegisterPlan plan, int last, Runnable writing) {
        for (int writes = 1; ; writes++) {
            writing.run();
            int address = confirmedMismatch(plan, RegisterPlan.CONFIG1, last);
            if (address == NO_MISMATCH) {
                return;
            }
            if (writes == MOST_WRITES) {
                throw new DeviceException(name + " does not keep what is written to it (" + describe(plan, address)
                        + "); check its supply and the SPI wiring");
            }
            counters.registerRetries.incrementAndGet();
        }
    }

    /** The first register that differs from the plan, once several reads have agreed on it. */
    private int confirmedMismatch(RegisterPlan plan, int first, int last) {
        int lastFinding = -1;
        for (int reads = 0, alike = 0; reads < MOST_READS; reads++) {
            readRegisters(first, last);
            int address = first;
            while (address <= last && plan.matches(address, register(address))) {
                address++;
            }
            if (address > last) {
                return NO_MISMATCH;
            }
            int finding = (address << Byte.SIZE) | register(address);
            alike = finding == lastFinding ? alike + 1 : 1;
            if (alike == READS_TO_AGREE) {
                return address;
            }
            lastFinding = finding;
            counters.registerRetries.incrementAndGet();
        }
        throw new DeviceException(
                name + " has a register that reads differently each time; check the SPI wiring and the connector");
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
        transfer(OPCODE_BYTES + count);
    }

    /** It ends continuous reading each time, since that command may be what went astray. */
    private void readRegisters(int first, int last) {
        command(SDATAC);
        firstRead = first;
        begin(RREG, first, last - first + 1);
        transfer(OPCODE_BYTES + last - first + 1);
    }

    private int register(int address) {
        return bytes[OPCODE_BYTES + address - firstRead] & 0xFF;
    }

    private void begin(int opcode, int address, int count) {
        Arrays.fill(bytes, (byte) 0);
        bytes[0] = (byte) (opcode | address);
        bytes[1] = (byte) (count - 1);
    }

    private void command(int opcode) {
        bytes[0] = (byte) opcode;
        transfer(1);
    }

    private void transfer(int length) {
        bus.transfer(bytes, length, COMMAND_HZ);
    }

    private static String hex(int value) {
        return String.format(Locale.ROOT, "%02X", value);
    }
}
