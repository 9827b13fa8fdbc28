package eegedge.source;

import eegedge.cerelog.internal.CerelogFrontEnd;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.cyton.CytonFrontEnd;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.PacedClock;
import eegedge.frontend.StreamFormat;
import eegedge.lsl.internal.LslFrontEnd;
import eegedge.pipeline.PipelineKeys;
import eegedge.pipeline.StageTable;
import eegedge.recording.RecordingKeys;
import eegedge.sim.InputSignal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        if (parts[0].equals("cerelog")) {
            return CerelogSource.create(config, argument);
        }
        if (parts[0].equals("replay")) {
            return new ReplayFrontEnd(
                    new RecordingCursor(replayFile(argument), config), new PacedClock(config.get(CommonKeys.SPEED)));
        }
        if (parts[0].equals("lsl")) {
            return new LslFrontEnd(config, argument, config.get(SourceKeys.CHANNEL_NAMES));
        }
        return switch (source) {
            case "pieeg8" -> PiSource.piEeg8(config);
            case "pieeg16" -> PiSource.piEeg16(config);
            case "ads1299" -> PiSource.bareBoard(config);
            case "sim" -> emulated(config, SimSource.generator(config));
            default ->
                throw new InputException("there is no source \"" + source
                        + "\"; use pieeg8, pieeg16, ads1299, cyton:PORT, cerelog:PORT, lsl:NAME, sim or replay:FILE");
        };
    }

    /**
     * Refuses what {@link #create}, opening and then {@code check} would, without touching hardware. Where only the
     * board can tell how many inputs it has, the settings need to suit one of its forms.
     */
    public static void checkWithoutHardware(Config config, Consumer<StreamFormat> check) {
        InputException first = null;
        for (Supplier<StreamFormat> form : forms(config)) {
            try {
                check.accept(form.get());
                return;
            } catch (InputException e) {
                first = first == null ? e : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    /** The BCM numbers of the header's pins that the source takes, or that the board which it emulates would. */
    public static Set<Integer> pinsUsed(Config config) {
        String source = config.get(CommonKeys.SOURCE);
        return PiSource.pinsOf(source.equals("sim") ? config.get(SimKeys.BOARD) : source, config);
    }

    private static List<Supplier<StreamFormat>> forms(Config config) {
        String source = config.get(CommonKeys.SOURCE);
        List<String> twins =
                switch (source) {
                    case "pieeg8", "pieeg16" -> List.of(source);
                    case "ads1299" -> List.of("ads1299", "ads1299-6", "ads1299-4");
                    default -> List.of();
                };
        if (!twins.isEmpty()) {
            return twins.stream()
                    .<Supplier<StreamFormat>>map(board -> () -> formatOf(SimSource.twin(config, board)))
                    .toList();
        }
        FrontEnd frontEnd = create(config);
        if (frontEnd instanceof CytonFrontEnd cyton) {
            return List.of(() -> cyton.formatWith(false), () -> cyton.formatWith(true));
        }
        if (frontEnd instanceof CerelogFrontEnd cerelog) {
            return List.of(cerelog::format);
        }
        if (frontEnd instanceof LslFrontEnd) {
            return List.of(() -> likelyLslFormat(config, 250), () -> likelyLslFormat(config, 500));
        }
        return List.of(() -> formatOf(frontEnd));
    }

    /** Only the sender knows its channels. Unless the settings list them, it may have any that a stage names. */
    private static StreamFormat likelyLslFormat(Config config, double rateHz) {
        List<String> listed = config.get(
                config.get(SourceKeys.CHANNEL_NAMES).isEmpty() ? RecordingKeys.CHANNELS : SourceKeys.CHANNEL_NAMES);
        Stream<String> mentioned = Stream.concat(PipelineKeys.KEYS.stream(), StageTable.keys().stream())
                .filter(config::isSet)
                .map(config::get)
                .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .map(Object::toString);
        Stream<String> names = listed.isEmpty()
                ? Stream.concat(IntStream.rangeClosed(1, 8).mapToObj(number -> "ch" + number), mentioned)
                : listed.stream();
        return new StreamFormat(
                "lsl", rateHz, names.distinct().map(Channel::nanovolts).toList());
    }

    private static StreamFormat formatOf(FrontEnd frontEnd) {
        try (frontEnd) {
            return frontEnd.open();
        }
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
