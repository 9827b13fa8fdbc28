package eegedge.source.internal;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.os.internal.PiSetup;
import eegedge.source.Ads1299Keys;

/** How busy a board on the header keeps the SPI bus. */
public final class SpiLoad {
    /** The driver refuses more than this share of a period, at the nominal clock. */
    public static final double MOST = 0.6;

    private static final int BYTES_OF_A_CHIP = 27;

    private SpiLoad() {}

    public static boolean isOnHeader(Config config) {
        return config.get(CommonKeys.SOURCE).matches("pieeg8|pieeg16|ads1299");
    }

    /** The share of each period for which reading takes the bus of an idle Pi. */
    public static double whileIdle(Config config, PiSetup pi) {
        String source = config.get(CommonKeys.SOURCE);
        int chips = source.equals("ads1299") ? config.get(Ads1299Keys.DAISY_CHIPS) : source.equals("pieeg16") ? 2 : 1;
        return pi.idleTransferSeconds(chips * BYTES_OF_A_CHIP, config.get(Ads1299Keys.SPI_HZ))
                * config.get(Ads1299Keys.RATE);
    }
}
