package eegedge.sim;

import java.util.Locale;

/** The emulated chip's registers, and what their bits mean. A write that the datasheet forbids throws. */
final class RegisterFile {
    static final int SIZE = 24;

    private static final int[] RESET_VALUES = {
        0x3C, 0x96, 0xC0, 0x60, 0, 0x61, 0x61, 0x61, 0x61, 0x61, 0x61, 0x61, 0x61, 0, 0, 0, 0, 0, 0, 0, 0x0F, 0, 0, 0
    };
    /** The bits that must be written as they are after a reset. */
    private static final int[] RESERVED_BITS = {
        0, 0x98, 0xE8, 0x60, 0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xDF, 0xFF, 0xF5
    };

    private static final int[] GAINS = {1, 2, 4, 6, 8, 12, 24};

    private final int channels;
    private final int[] values = new int[SIZE];

    RegisterFile(int channels) {
        if (channels != 4 && channels != 6 && channels != 8) {
            throw new IllegalArgumentException("an ADS1299 has 4, 6 or 8 channels");
        }
        this.channels = channels;
        reset();
    }

    void reset() {
        for (int address = 0; address < SIZE; address++) {
            values[address] = RESET_VALUES[address] & presentBits(address);
        }
        values[0x00] |= (channels - 4) / 2;
    }

    int read(int address) {
        return values[address];
    }

    void write(int address, int value) {
        boolean readOnly = address == 0x00 || address == 0x12 || address == 0x13;
        boolean channelSetting = address >= 0x05 && address <= 0x0C;
        refuse(readOnly, "is read-only", address, value);
        refuse(((value ^ RESET_VALUES[address]) & RESERVED_BITS[address]) != 0, "has reserved bits", address, value);
        refuse(address == 0x01 && (value & 7) == 7, "has no such data rate", address, value);
        refuse(address == 0x02 && (value & 3) == 2, "has no such test frequency", address, value);
        refuse(address == 0x04 && (value & 8) != 0, "would put microamps through a person", address, value);
        refuse(channelSetting && (value & 0x70) == 0x70, "has no such gain", address, value);
        refuse(address == 0x17 && (value & 8) != 0, "selects single shots, which are not emulated", address, value);
        values[address] = value & presentBits(address);
    }

    private int presentBits(int address) {
        if (address >= 0x05 + channels && address <= 0x0C) {
            return 0;
        }
        return address >= 0x0D && address <= 0x13 ? (1 << channels) - 1 : 0xFF;
    }

    private static void refuse(boolean wrong, String why, int address, int value) {
        if (wrong) {
            throw new IllegalStateException(
                    String.format(Locale.ROOT, "wrote %02X to register %02X, which %s", value, address, why));
        }
    }

    int rateCode() {
        return values[0x01] & 7;
    }

    /** Master clock cycles for each conversion. */
    int conversionCycles() {
        return 128 << rateCode();
    }

    boolean daisyChained() {
        return !bit(0x01, 6);
    }

    boolean internalTestSignal() {
        return bit(0x02, 4);
    }

    boolean doubleTestSignal() {
        return bit(0x02, 2);
    }

    /** Master clock cycles for each cycle of the test signal; infinite for DC. */
    double testSignalCycles() {
        return (values[0x02] & 3) == 3 ? Double.POSITIVE_INFINITY : 1 << (21 - (values[0x02] & 1));
    }

    boolean referenceOn() {
        return bit(0x03, 7);
    }

    double leadOffMicroamps() {
        return bit(0x04, 2) ? 0.024 : 0.006;
    }

    /** Master clock cycles for each cycle of the lead-off current; infinite for DC. */
    double leadOffCycles() {
        return switch (values[0x04] & 3) {
            case 0 -> Double.POSITIVE_INFINITY;
            case 1 -> 1 << 18;
            case 2 -> 1 << 16;
            default -> 4 * conversionCycles();
        };
    }

    boolean poweredDown(int channel) {
        return bit(0x05 + channel, 7);
    }

    int gain(int channel) {
        return GAINS[gainCode(channel)];
    }

    int gainCode(int channel) {
        return (values[0x05 + channel] >> 4) & 7;
    }

    boolean srb2Closed(int channel) {
        return bit(0x05 + channel, 3);
    }

    int inputCode(int channel) {
        return values[0x05 + channel] & 7;
    }

    boolean sensesP(int channel) {
        return bit(0x0F, channel);
    }

    boolean sensesN(int channel) {
        return bit(0x10, channel);
    }

    boolean currentFlipped(int channel) {
        return bit(0x11, channel);
    }

    /** The levels of GPIO4 to GPIO1. Those that are inputs read low. */
    int gpioLevels() {
        return (values[0x14] >> 4) & ~values[0x14] & 0x0F;
    }

    boolean srb1Closed() {
        return bit(0x15, 5);
    }

    boolean comparatorsOn() {
        return bit(0x17, 1);
    }

    void setLeadOffStatus(int positive, int negative) {
        values[0x12] = positive;
        values[0x13] = negative;
    }

    private boolean bit(int address, int bit) {
        return ((values[address] >> bit) & 1) != 0;
    }
}
