package eegedge.doctor;

import eegedge.bench.Capture;
import eegedge.bench.Datasheet;
import eegedge.bench.Sampler;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.Flags;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.StreamFormat;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.service.ServiceKeys;
import eegedge.source.Ads1299Keys;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Opens the front end with the service's own driver, and reads it for a few seconds. */
final class BoardChecks {
    private static final double SECONDS = 3;
    private static final double MOST_LOST_PERCENT = 1;
    private static final double NEAR_RAIL = 0.9;
    /** The chip's own noise spans about 7 times its rms, and EEG hundreds. */
    private static final double FLAT_SPAN_IN_NOISE_RMS = 15;

    private static final String USUAL_CURE = "check the board's battery and connections";

    private final Config config;
    private final FrontEnd frontEnd;
    private final Diagnosis diagnosis;
    private final BooleanSupplier interrupted;

    BoardChecks(Config config, FrontEnd frontEnd, Diagnosis diagnosis, BooleanSupplier interrupted) {
        this.config = config;
        this.frontEnd = frontEnd;
        this.diagnosis = diagnosis;
        this.interrupted = interrupted;
    }

    /** With a limit, the electrodes' impedance is measured too. The front end is left closed. */
    void run(OptionalDouble mostOhms) {
        String check = "front_end";
        try (frontEnd) {
            StreamFormat format = frontEnd.open();
            boolean recording = config.get(CommonKeys.SOURCE).startsWith("replay");
            diagnosis.add(Result.ok(check, describe(format)));
            diagnosis.add(stages(format));
            if (recording) {
                return;
            }
            check = "sample_rate";
            Sampler sampler = new Sampler(frontEnd, format, interrupted, config.get(ServiceKeys.PRIORITY));
            Capture capture = sampler.take(InputMode.ELECTRODES, SECONDS);
            diagnosis.add(rate(format, capture));
            diagnosis.add(loss(capture, sampler.priorityRefused()));
            diagnosis.add(electrodes(format, capture));
            if (mostOhms.isPresent() && !frontEnd.switchesInputs()) {
                diagnosis.add(Result.skip(ImpedanceChecks.CHECK, "this board's firmware has no test current"));
            } else if (mostOhms.isPresent()) {
                check = ImpedanceChecks.CHECK;
                new ImpedanceChecks(
                                format,
                                frontEnd.seriesOhms(),
                                Ads1299Keys.unsubtractedOhms(config),
                                mostOhms.getAsDouble())
                        .run(sampler)
                        .forEach(diagnosis::add);
            }
        } catch (DeviceException e) {
            diagnosis.add(Result.fail(check, e, USUAL_CURE));
        } catch (InputException e) {
            diagnosis.add(Result.fail(check, e, "correct the source's settings"));
        }
    }

    private String describe(StreamFormat format) {
        boolean hasId = Stream.of("replay", "lsl", "cerelog").noneMatch(config.get(CommonKeys.SOURCE)::startsWith);
        return String.format(
                Locale.ROOT,
                "%s: %s%d channels at %.1f Hz",
                config.get(CommonKeys.SOURCE).equals("sim") ? "the emulated board" : format.frontEnd(),
                hasId ? "the chip ID is an ADS1299's, " : "",
                format.channelCount(),
                format.rateHz());
    }

    private Result stages(StreamFormat format) {
        try {
            List<String> names = new Pipeline(config, format, new PipelineListener() {}).stageNames();
            return Result.ok("stages", names.isEmpty() ? "none" : String.join(", ", names));
        } catch (InputException e) {
            return Result.fail("stages", e, "correct that setting");
        }
    }

    private static Result rate(StreamFormat format, Capture capture) {
        double hz = capture.rateHz();
        if (Double.isNaN(hz)) {
            return Result.fail("sample_rate", "too few samples came to time them", USUAL_CURE);
        }
        double percent = 100 * (hz / format.rateHz() - 1);
        String finding = String.format(Locale.ROOT, "%.1f Hz (%+.1f %%)", hz, Math.round(10 * percent) / 10.0);
        Result result = Math.abs(percent) <= Datasheet.OSCILLATOR_PERCENT
                ? Result.ok("sample_rate", finding)
                : Result.fail(
                        "sample_rate",
                        finding + ", further off than the chip's oscillator can be",
                        "check the chip's clock (the CLKSEL pin), its supply and the DRDY wire");
        return result.with(Map.of("hz", hz));
    }

    private static Result loss(Capture capture, boolean priorityRefused) {
        long lost = capture.lostSamples();
        String finding = lost + " of " + capture.length() + " samples lost"
                + (priorityRefused ? ", without the service's real-time priority" : "");
        String cure = priorityRefused
                ? "run it as the service's user, who may take that priority: sudo -u eeg-edge eeg-edge doctor"
                : "stop other work on this computer; with a Cyton, move the dongle nearer";
        Result result = lost == 0
                ? Result.ok("sample_loss", finding)
                : 100.0 * lost / capture.length() <= MOST_LOST_PERCENT
                        ? Result.warn("sample_loss", finding, cure)
                        : Result.fail("sample_loss", finding, cure);
        return result.with(Map.of("lost", lost));
    }

    /** Only a warning, since nobody need be wearing them. */
    private static Result electrodes(StreamFormat format, Capture capture) {
        Map<String, String> namesByTrouble = new LinkedHashMap<>();
        for (int channel = 0; channel < format.channelCount(); channel++) {
            String trouble = trouble(format, capture, channel);
            if (!trouble.isEmpty()) {
                namesByTrouble.merge(trouble, format.channel(channel).name(), (some, more) -> some + ", " + more);
            }
        }
        if (namesByTrouble.isEmpty()) {
            return Result.ok("electrodes", "none shows as off, railed or flat");
        }
        List<String> troubles = namesByTrouble.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .toList();
        return Result.warn(
                "electrodes",
                String.join("; ", troubles),
                "if they are worn, reseat them, and REF and BIAS first if all fail; if one stays railed, lower"
                        + " ads1299.gain");
    }

    private static String trouble(StreamFormat format, Capture capture, int channel) {
        DoubleSummaryStatistics range = Arrays.stream(capture.microvolts(channel))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        if ((capture.flags(channel) & Flags.LEAD_OFF) != 0) {
            return "off";
        }
        if (Math.max(-range.getMin(), range.getMax())
                > NEAR_RAIL * format.channel(channel).railMicrovolts()) {
            return "railed or nearly";
        }
        boolean flat =
                range.getMax() - range.getMin() < FLAT_SPAN_IN_NOISE_RMS * Datasheet.noiseMicrovolts(format, channel);
        return flat ? "flat" : "";
    }
}
