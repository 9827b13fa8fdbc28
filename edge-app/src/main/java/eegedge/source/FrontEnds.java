package eegedge.source;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.PacedClock;
import eegedge.sim.InputSignal;
import java.nio.file.Path;

/** Builds front ends. None touches hardware before it is opened. */
public final class FrontEnds {
    private FrontEnds() {}

    /** The one that the setting "source" names. */
    public static FrontEnd create(Config config) {
        String source = config.get(CommonKeys.SOURCE);
        String[] parts = source.split(":", 2);
        String argument = parts.length == 2 ? parts[1] : "";
        if (parts[0].equals("cyton")) {
            return CytonSource.create(config, argument);
        }
        if (parts[0].equals("replay")) {
            return new ReplayFrontEnd(
                    new RecordingCursor(replayFile(argument), config), new PacedClock(config.get(CommonKeys.SPEED)));
        }
        return switch (source) {
            case "pieeg8" -> PiSource.piEeg8(config);
            case "pieeg16" -> PiSource.piEeg16(config);
            case "ads1299" -> PiSource.bareBoard(config);
            case "sim" -> emulated(config, SimSource.generator(config));
            default ->
                throw new InputException("there is no source \"" + source
                        + "\"; use pieeg8, pieeg16, ads1299, cyton:PORT, sim or replay:FILE");
        };
    }

    /** The real driver on the emulated board that the sim settings describe, with this on its electrodes. */
    public static FrontEnd emulated(Config config, InputSignal signal) {
        return SimSource.create(config, signal);
    }

    /** The real driver on emulated chips that have this recording on their electrodes. It ends where the file does. */
    public static FrontEnd emulatedChipPlaying(Config config, Path file) {
        return new EmulatedPlayback(config, file);
    }

    private static Path replayFile(String name) {
        if (name.isBlank() || name.indexOf(0) >= 0) {
            throw new InputException("the source replay needs a file, as in replay:recording.edf");
        }
        return Path.of(name);
    }
}
