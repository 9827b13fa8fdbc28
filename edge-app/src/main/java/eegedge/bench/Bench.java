package eegedge.bench;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.StreamFormat;
import eegedge.mqtt.BrokerProbe;
import eegedge.mqtt.MqttKeys;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.service.ServiceKeys;
import eegedge.source.FrontEnds;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;

/** Takes a device through the checks, in the order that asks the least of the person at the bench. */
public final class Bench {
    private static final Limits LOST_PERCENT = Limits.atMost(1);

    private final Config config;
    private final Operator operator;
    private final FrontEnd frontEnd;
    private final Rig rig;

    Bench(Config config, Operator operator, FrontEnd frontEnd, Rig rig) {
        this.config = config;
        this.operator = operator;
        this.frontEnd = frontEnd;
        this.rig = rig;
    }

    /** Throws if it cannot begin. Once it has, whatever stops it becomes part of the report. */
    public static BenchReport run(Config config, Operator operator) {
        String source = config.get(CommonKeys.SOURCE);
        if (source.startsWith("replay")) {
            throw new InputException("a recording has no inputs to test; give bench a board, or --source sim");
        }
        EmulatedRig emulated = source.equals("sim") ? new EmulatedRig(config) : null;
        FrontEnd frontEnd = emulated == null ? FrontEnds.create(config) : FrontEnds.emulated(config, emulated);
        Rig rig = new Rig(config, operator, emulated);
        if (emulated == null || rig.hasRealGenerator()) {
            operator.confirmNobodyIsWearing();
        }
        return new BenchReport(new Bench(config, operator, frontEnd, rig).run());
    }

    Findings run() {
        try (frontEnd;
                rig) {
            if (rig.hasGenerator()) {
                BrokerProbe.check(config);
            }
            Findings findings = describe(frontEnd.open());
            rig.connect();
            findings.setUp.put("generator", rig.generatorName());
            try {
                measure(findings);
            } catch (DeviceException | InputException e) {
                findings.errors.add(String.valueOf(e.getMessage()));
            }
            return findings;
        }
    }

    /** Building the pipeline shows a mistake in its settings before anyone has moved a jumper. */
    private Findings describe(StreamFormat format) {
        List<String> stages = new Pipeline(config, format, new PipelineListener() {}).stageNames();
        Findings findings = new Findings(format);
        findings.setUp.putAll(BenchKeys.filing(config, Path.of("/"), Instant.now()));
        findings.setUp.put("source", config.get(CommonKeys.SOURCE));
        if (rig.hasGenerator()) {
            findings.setUp.put("stages", stages.isEmpty() ? "none" : String.join(", ", stages));
            findings.setUp.put("broker", config.get(MqttKeys.BROKER));
            findings.setUp.put("attenuator", Numbers.plain(config.get(BenchKeys.RATIO)) + ":1");
        }
        return findings;
    }

    private void measure(Findings findings) {
        Sampler sampler = new Sampler(frontEnd, findings.format, () -> false, config.get(ServiceKeys.PRIORITY));
        ChipChecks chip = new ChipChecks(config, sampler, findings);
        if (frontEnd.switchesInputs()) {
            step("noise with shorted inputs", chip::noise);
            step("the chip's test signal", chip::testSignal);
        } else {
            step("the sample rate", chip::rateAlone);
        }
        if (rig.hasGenerator()) {
            measureWithGenerator(sampler, findings);
        } else {
            EnumSet.range(Check.AMPLITUDE, Check.CROSSTALK)
                    .forEach(check -> findings.skipped.put(check, "needs --generator"));
        }
        String detail = sampler.priorityRefused() ? "without the service's real-time priority" : "";
        findings.judge(
                Check.SAMPLE_LOSS, Finding.DEVICE, sampler.lostPercent(), LOST_PERCENT, Cause.SAMPLE_LOSS, detail);
    }

    private void measureWithGenerator(Sampler sampler, Findings findings) {
        rig.driveAll();
        ToneChecks tones = new ToneChecks(config, sampler, rig, findings);
        step("amplitude, frequency and distortion", tones::tone);
        step("the frequency response", tones::response);
        step("the notch", new NotchCheck(config, sampler, rig, findings)::run);
        frontEnd.close();
        step("alpha power through the broker", () -> new AlphaCheck(config, rig, findings).run(frontEnd));
        if (!config.get(BenchKeys.EACH_INPUT) || findings.format.channelCount() == 1) {
            String reason = config.get(BenchKeys.EACH_INPUT) ? "only one channel" : "bench.each_input is false";
            findings.skipped.put(Check.CHANNEL_ORDER, reason);
            findings.skipped.put(Check.CROSSTALK, reason);
            return;
        }
        if (!frontEnd.open().equals(findings.format)) {
            throw new DeviceException("the board's channels changed during the run; check its connectors");
        }
        step("each input alone", new WiringChecks(config, sampler, rig, findings)::run);
    }

    private void step(String what, Runnable check) {
        operator.tell("Measuring " + what + "...");
        check.run();
    }
}
