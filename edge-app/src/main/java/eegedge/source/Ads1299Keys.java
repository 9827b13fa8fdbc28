package eegedge.source;

import eegedge.ads1299.Ads1299Settings;
import eegedge.ads1299.Ads1299Settings.Bias;
import eegedge.ads1299.Ads1299Settings.Reference;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.Key;
import java.util.List;
import java.util.regex.Pattern;

/** The settings of ADS1299 boards, real or emulated. */
public final class Ads1299Keys {
    static final int MAX_DAISY_CHIPS = 10;

    /** What one user reports of a PiEEG-8's inputs. It is unconfirmed, so no measurement subtracts it unasked. */
    private static final double PIEEG8_SERIES_OHMS = 5000;

    private static final Pattern SPI_NODE = Pattern.compile("/dev/spidev[0-6]\\.[0-2]");

    public static final Key<Integer> RATE = KeyTypes.oneOf(
            "ads1299.rate_hz", 250, Ads1299Settings.RATES_HZ, "", "Samples a second: 250, 500, 1000 or 2000.");
    public static final Key<List<Integer>> GAIN = KeyTypes.listOf(
            KeyTypes.oneOf(
                    "ads1299.gain",
                    24,
                    Ads1299Settings.GAINS,
                    "",
                    "1, 2, 4, 6, 8, 12 or 24: one for all channels, or one for each. Lower it if channels rail."),
            List.of(24));
    public static final Key<List<Integer>> INPUTS = KeyTypes.listOf(
            Key.integer(
                    "ads1299.inputs",
                    1,
                    1,
                    8 * MAX_DAISY_CHIPS,
                    "The inputs that have electrodes, counted from 1. The rest are powered down. Empty means all."),
            List.of());
    public static final Key<String> REFERENCE = KeyTypes.choice(
            "ads1299.reference",
            Reference.SRB1,
            "Where the reference electrode is wired: srb1 (as on a PiEEG), srb2, or differential for a pair of"
                    + " electrodes on each channel.");
    public static final Key<String> BIAS = KeyTypes.choice(
            "ads1299.bias",
            Bias.FIXED,
            "The bias electrode: fixed holds it at mid-supply, driven also cancels what the inputs have in common,"
                    + " off leaves it open.");
    public static final Key<Integer> LEAD_OFF = KeyTypes.oneOf(
            "ads1299.lead_off_na",
            6,
            Ads1299Settings.LEAD_OFF_NANOAMPS,
            " (nanoamps; the chip's microamp currents are refused, because the electrodes are on a person)",
            "The current that finds a loose electrode, in nanoamps: 6, 24, or 0 for none.");
    public static final Key<Double> SERIES_OHMS = Key.number(
            "ads1299.series_ohms",
            0,
            0,
            1e6,
            "The board's resistance in series with each electrode, which the impedance check subtracts.");
    public static final Key<Integer> SPI_HZ = Key.integer(
            "ads1299.spi_hz",
            2_000_000,
            100_000,
            Ads1299Settings.MAX_SPI_HZ,
            "The SPI clock for samples. A PiEEG on a Pi 5 needs 2 MHz or less. Commands go at 500 kHz at most.");
    public static final Key<String> SPI_PATH = Key.choice(
            "ads1299.spi_path",
            "pi4j",
            List.of("pi4j", "direct"),
            "Has no effect: with either value, SPI transfers go through Pi4J and make no garbage.");
    public static final Key<String> SPI_DEVICE = Key.text(
                    "ads1299.spi_device", "/dev/spidev0.0", "The chip's SPI device, for the source ads1299.")
            .checked(path -> {
                if (!SPI_NODE.matcher(path).matches()) {
                    throw new IllegalArgumentException("a device like /dev/spidev0.0");
                }
                return path;
            });
    public static final Key<Integer> DRDY_PIN =
            Key.integer("ads1299.drdy_pin", 26, 0, 53, "The BCM number of the DRDY pin, for the source ads1299.");
    public static final Key<Integer> DAISY_CHIPS = Key.integer(
            "ads1299.daisy_chips", 1, 1, MAX_DAISY_CHIPS, "The number of daisy-chained chips, for the source ads1299.");

    static final List<Key<?>> KEYS = List.of(
            RATE,
            GAIN,
            INPUTS,
            REFERENCE,
            BIAS,
            LEAD_OFF,
            SERIES_OHMS,
            SPI_HZ,
            SPI_PATH,
            SPI_DEVICE,
            DRDY_PIN,
            DAISY_CHIPS);

    private Ads1299Keys() {}

    /** The resistance that the board probably has in each lead, where the settings give none. */
    public static double unsubtractedOhms(Config config) {
        String source = config.get(CommonKeys.SOURCE);
        String board = source.equals("sim") ? config.get(SimKeys.BOARD) : source;
        return board.equals("pieeg8") && config.get(SERIES_OHMS) == 0 ? PIEEG8_SERIES_OHMS : 0;
    }

    /** A PiEEG has an LED and no daisy chain. */
    static Ads1299Settings settings(Config config, String board, boolean piEeg) {
        return new Ads1299Settings(
                board,
                config.get(RATE),
                config.get(INPUTS),
                config.get(SourceKeys.CHANNEL_NAMES),
                config.get(GAIN),
                piEeg ? 1 : config.get(DAISY_CHIPS),
                KeyTypes.constant(Reference.class, config.get(REFERENCE)),
                KeyTypes.constant(Bias.class, config.get(BIAS)),
                config.get(LEAD_OFF),
                config.get(SERIES_OHMS),
                config.get(SPI_HZ),
                piEeg);
    }
}
