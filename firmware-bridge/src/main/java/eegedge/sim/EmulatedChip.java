package eegedge.sim;

import java.util.Arrays;

/** The digital side of an ADS1299, or of a daisy chain of them: commands, modes, timing and the one output frame. */
public final class EmulatedChip {
    static final long NEVER = Long.MAX_VALUE;

    private static final double CLOCK_HZ = 2.048e6;
    private static final int POWER_UP_CYCLES = 1 << 18;
    private static final int RESET_CYCLES = 18;
    private static final long DECODE_NANOS = 1960;
    private static final long REFERENCE_SETTLING_NANOS = 150_000_000;

    private final BoardDesign design;
    private final RegisterFile registers;
    private final Converter converter;
    private final SignalTime time;
    private final double cycleNanos;
    private final int[] words;
    private final byte[] output;

    private long poweredNanos;
    private long resetDoneNanos;
    private long referenceOnNanos;
    private boolean continuous;
    private boolean standby;
    private boolean converting;
    private long firstReadyNanos;
    private double periodNanos;
    private long conversions;
    private boolean outputIsStale;

    private boolean listening;
    private int outputPosition;
    private boolean shiftingFrame;
    private int registerOpcode;
    private int address;
    private int registersLeft;
    private long lastCommandByteNanos;

    EmulatedChip(
            BoardDesign design,
            double oscillatorError,
            RegisterFile registers,
            Converter converter,
            SignalTime time,
            long nanos) {
        this.design = design;
        this.registers = registers;
        this.converter = converter;
        this.time = time;
        cycleNanos = 1e9 / (CLOCK_HZ * (1 + oscillatorError));
        words = new int[design.daisyChips() * (design.channelsPerChip() + 1)];
        output = new byte[3 * words.length + design.daisyChips()];
        powerUp(nanos);
    }

    public int register(int registerAddress) {
        return registers.read(registerAddress);
    }

    public boolean isConverting() {
        return converting && !standby;
    }

    /** The supply returns at this time. The chip is deaf until its power-on reset has run. */
    void powerUp(long nanos) {
        poweredNanos = nanos + cycles(POWER_UP_CYCLES);
        reset(poweredNanos);
        resetDoneNanos = poweredNanos;
        listening = false;
    }

    /** When DRDY next falls. */
    long nextReadyNanos() {
        return isConverting() ? firstReadyNanos + Math.round(conversions * periodNanos) : NEVER;
    }

    /** The next conversion replaces the output frame, even in the middle of a read. */
    void finishConversion(boolean frozen) {
        conversions++;
        outputIsStale |= !frozen;
    }

    /** Chip select falls, which resets the serial interface and nothing else. A chip without power misses it. */
    void select(long nanos) {
        listening = nanos >= poweredNanos;
        outputPosition = 0;
        shiftingFrame = continuous;
        registerOpcode = 0;
    }

    /** Chip select rises. */
    void deselect() {
        refuse(registerOpcode != 0, "chip select rose in the middle of a register command");
    }

    /** Clocks one byte in and one out. The time is that of the byte's end. */
    int exchange(int in, long nanos) {
        if (!listening) {
            return 0;
        }
        int out = shiftingFrame ? nextOutputByte() : 0;
        if (in == 0 && registerOpcode == 0) {
            return out;
        }
        refuse(nanos < resetDoneNanos, "a command came within 18 cycles of RESET");
        refuse(nanos - lastCommandByteNanos < DECODE_NANOS, "command bytes came within 4 cycles");
        lastCommandByteNanos = nanos;
        if (registerOpcode == 0) {
            command(in, nanos);
            return out;
        }
        return out | registerByte(in, nanos);
    }

    private void command(int opcode, long nanos) {
        refuse(standby && opcode != 0x02, "only WAKEUP may follow STANDBY");
        switch (opcode) {
            case 0x02 -> wakeUp(nanos);
            case 0x04 -> standby = true;
            case 0x06 -> reset(nanos);
            case 0x08 -> start(nanos);
            case 0x0A -> converting &= design.startPinHigh();
            case 0x10 -> continuous = true;
            case 0x11 -> {
                continuous = false;
                shiftingFrame = false;
            }
            case 0x12 -> {
                outputPosition = 0;
                shiftingFrame = true;
            }
            default -> {
                refuse((opcode & 0xE0) != 0x20 && (opcode & 0xE0) != 0x40, "there is no such command");
                registerOpcode = opcode & 0xE0;
                address = opcode & 0x1F;
                registersLeft = 0;
            }
        }
    }

    private int registerByte(int in, long nanos) {
        if (registersLeft == 0) {
            registersLeft = in + 1;
            refuse(address + registersLeft > RegisterFile.SIZE, "there is no such register");
            return 0;
        }
        int out = 0;
        // In continuous mode the chip ignores register commands, and goes on shifting out the frame.
        if (!continuous && registerOpcode == 0x20) {
            refuse(in != 0, "DIN was not low while registers were read");
            out = registers.read(address);
        } else if (!continuous) {
            write(in, nanos);
        }
        address++;
        if (--registersLeft == 0) {
            registerOpcode = 0;
        }
        return out;
    }

    private void write(int value, long nanos) {
        boolean referenceWasOn = registers.referenceOn();
        registers.write(address, value);
        if (!referenceWasOn) {
            referenceOnNanos = nanos;
        }
        if (address == 0x01 && converting) {
            restartFilter(nanos);
        }
    }

    private void wakeUp(long nanos) {
        if (standby) {
            standby = false;
            restartFilter(nanos);
        }
    }

    private void reset(long nanos) {
        registers.reset();
        resetDoneNanos = nanos + cycles(RESET_CYCLES);
        lastCommandByteNanos = nanos - DECODE_NANOS;
        registerOpcode = 0;
        continuous = true;
        standby = false;
        converting = design.startPinHigh();
        outputIsStale = false;
        Arrays.fill(output, (byte) 0);
        restartFilter(nanos);
    }

    private void start(long nanos) {
        refuse(
                registers.referenceOn() && nanos - referenceOnNanos < REFERENCE_SETTLING_NANOS,
                "START came before the reference had settled");
        if (!converting) {
            converting = true;
            restartFilter(nanos);
        }
        time.startOnce(nextReadyNanos());
        converter.restart(time.signedSeconds(nextReadyNanos()) - conversions * periodNanos / 1e9, periodNanos / 1e9);
    }

    private void restartFilter(long nanos) {
        periodNanos = registers.conversionCycles() * cycleNanos;
        firstReadyNanos = nanos + cycles(4 * registers.conversionCycles() + 9);
        conversions = 0;
        outputIsStale = false;
        converter.restart(time.seconds(firstReadyNanos), periodNanos / 1e9);
    }

    /** A conversion is worked out only if somebody reads it. */
    private int nextOutputByte() {
        if (outputIsStale) {
            outputIsStale = false;
            converter.convert(conversions - 1, words);
            pack();
        }
        return outputPosition < output.length ? output[outputPosition++] & 0xFF : 0;
    }

    private void pack() {
        Arrays.fill(output, (byte) 0);
        int wordsPerChip = design.channelsPerChip() + 1;
        int count = registers.daisyChained() ? words.length : wordsPerChip;
        for (int word = 0; word < count; word++) {
            int bit = 24 * word + (design.bitBetweenChips() ? word / wordsPerChip : 0);
            int bits = (words[word] << 8) >>> (bit % 8);
            for (int i = 0; i < 4; i++) {
                output[bit / 8 + i] |= (byte) (bits >>> (24 - 8 * i));
            }
        }
    }

    private long cycles(int count) {
        return Math.round(count * cycleNanos);
    }

    private static void refuse(boolean wrong, String why) {
        if (wrong) {
            throw new IllegalStateException("the ADS1299 was misused: " + why);
        }
    }
}
