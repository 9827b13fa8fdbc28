package eegedge.ads1299;

import eegedge.ads1299.Ads1299Settings.Bias;
import eegedge.ads1299.Ads1299Settings.Reference;
import eegedge.frontend.InputMode;

/** The value that each register should hold. Names follow TI's datasheet, SBAS499C. */
final class RegisterPlan {
    static final int ID = 0x00;
    static final int CONFIG1 = 0x01;
    static final int CONFIG2 = 0x02;
    static final int CONFIG3 = 0x03;
    static final int LOFF = 0x04;
    static final int CH1SET = 0x05;
    static final int BIAS_SENSP = 0x0D;
    static final int BIAS_SENSN = 0x0E;
    static final int LOFF_SENSP = 0x0F;
    static final int LOFF_SENSN = 0x10;
    static final int LOFF_FLIP = 0x11;
    static final int LOFF_STATP = 0x12;
    static final int LOFF_STATN = 0x13;
    static final int GPIO = 0x14;
    static final int MISC1 = 0x15;
    static final int CONFIG4 = 0x17;
    static final int COUNT = 0x18;

    private static final int CONFIG1_250_SPS = 0x96;
    private static final int CONFIG2_FIXED = 0xC0;
    private static final int INT_CAL = 0x10;
    private static final int CONFIG3_REFERENCE_ON = 0xE0;
    private static final int BIAS_ON_AT_MID_SUPPLY = 0x0C;
    private static final int ILEAD_OFF_24_NA = 0x04;
    private static final int FLEAD_OFF_31_HZ = 0x02;
    private static final int CHANNEL_OFF = 0x81;
    private static final int SRB2 = 0x08;
    private static final int MUX_SHORTED = 1;
    private static final int MUX_TEST_SIGNAL = 5;
    private static final int GPIO_ALL_INPUTS = 0x0F;
    private static final int GPIO4_HIGH = 0x80;
    private static final int SRB1 = 0x20;
    private static final int PD_LOFF_COMP = 0x02;

    private final int[] values = new int[COUNT];
    private final int electrodesOnP;
    private final int electrodesOnN;

    /** Takes the gain of each of the chip's channels, with 0 for one that is not used. */
    RegisterPlan(Ads1299Settings settings, int[] gains, InputMode mode) {
        Reference reference = settings.reference();
        values[CONFIG1] = CONFIG1_250_SPS - Ads1299Settings.RATES_HZ.indexOf(settings.rateHz());
        values[CONFIG2] = CONFIG2_FIXED | (mode == InputMode.TEST_SIGNAL ? INT_CAL : 0);
        values[CONFIG3] = CONFIG3_REFERENCE_ON | (settings.bias() == Bias.OFF ? 0 : BIAS_ON_AT_MID_SUPPLY);
        values[GPIO] = settings.led() ? GPIO4_HIGH : GPIO_ALL_INPUTS;

        boolean onElectrodes = mode == InputMode.ELECTRODES || mode == InputMode.IMPEDANCE;
        int routing = mode == InputMode.SHORTED ? MUX_SHORTED : MUX_TEST_SIGNAL;
        if (onElectrodes) {
            routing = reference == Reference.SRB2 ? SRB2 : 0;
            values[MISC1] = reference == Reference.SRB1 ? SRB1 : 0;
        }
        int used = 0;
        for (int channel = 0; channel < gains.length; channel++) {
            boolean on = gains[channel] != 0;
            values[CH1SET + channel] =
                    on ? (Ads1299Settings.GAINS.indexOf(gains[channel]) << 4) | routing : CHANNEL_OFF;
            used |= on ? 1 << channel : 0;
        }

        electrodesOnP = reference == Reference.SRB2 ? 0 : used;
        electrodesOnN = reference == Reference.SRB1 ? 0 : used;
        if (onElectrodes && settings.bias() == Bias.DRIVEN) {
            values[BIAS_SENSP] = electrodesOnP;
            values[BIAS_SENSN] = electrodesOnN;
        }
        if (mode == InputMode.IMPEDANCE) {
            values[LOFF] = FLEAD_OFF_31_HZ;
            values[reference == Reference.SRB2 ? LOFF_SENSN : LOFF_SENSP] = used;
        } else if (mode == InputMode.ELECTRODES && settings.leadOffNanoamps() > 0) {
            values[LOFF] = settings.leadOffNanoamps() == 24 ? ILEAD_OFF_24_NA : 0;
            senseLeadOff();
        }
    }

    /** Switches the direct lead-off current and its comparators on, at 6 nA where the settings have none. */
    RegisterPlan withLeadOff() {
        senseLeadOff();
        return this;
    }

    /** Takes the bits of the channels that get no current. */
    RegisterPlan withoutCurrentIn(int channels) {
        values[LOFF_SENSP] &= ~channels;
        values[LOFF_SENSN] &= ~channels;
        return this;
    }

    private void senseLeadOff() {
        values[LOFF_SENSP] = electrodesOnP;
        values[LOFF_SENSN] = electrodesOnN;
        values[CONFIG4] = PD_LOFF_COMP;
    }

    int value(int address) {
        return values[address];
    }

    /** Whether what was read agrees with the plan, apart from the bits that report the state of a pin. */
    boolean matches(int address, int read) {
        int written =
                switch (address) {
                    case ID, LOFF_STATP, LOFF_STATN -> 0;
                    case CONFIG3 -> 0xFE;
                    case GPIO -> 0x0F;
                    default -> 0xFF;
                };
        return ((read ^ values[address]) & written) == 0;
    }

    /** The status word's lead-off bits that mean something, P side above N side. */
    int leadOffMask() {
        return values[CONFIG4] == PD_LOFF_COMP ? (values[LOFF_SENSP] << 8) | values[LOFF_SENSN] : 0;
    }
}
