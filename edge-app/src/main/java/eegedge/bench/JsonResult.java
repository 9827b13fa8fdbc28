package eegedge.bench;

import eegedge.config.Version;
import eegedge.message.Json;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The result for scripts. docs/start/bench.md lists its fields. */
final class JsonResult {
    private static final int FORMAT_VERSION = 1;

    private final Findings findings;

    private JsonResult(Findings findings) {
        this.findings = findings;
    }

    static String write(Findings findings) {
        return Json.write(new JsonResult(findings).whole()) + "\n";
    }

    private Map<String, Object> whole() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("v", FORMAT_VERSION);
        fields.put("passed", findings.passed());
        fields.put("version", Version.NUMBER);
        fields.put("setup", findings.setUp);
        fields.put("rate", findings.format.rateHz());
        fields.put("channels", findings.format.channelNames());
        fields.put("faults", findings.faults().stream().map(this::fault).toList());
        fields.put("errors", findings.errors);
        fields.put("checks", Arrays.stream(Check.values()).map(this::check).toList());
        return fields;
    }

    private Map<String, @Nullable Object> fault(Findings.Fault fault) {
        Map<String, @Nullable Object> fields = place(fault.evidence());
        fields.put("cause", fault.cause().id());
        fields.put("check", fault.evidence().check().id());
        fields.put("evidence", fault.evidence().describe());
        fields.put("cure", fault.cause().cure);
        return fields;
    }

    private Map<String, Object> check(Check check) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("check", check.id());
        if (findings.of(check).isEmpty()) {
            fields.put("result", "skip");
            fields.put("reason", findings.whyNotMade(check));
        } else {
            fields.put("result", findings.of(check).stream().allMatch(Finding::passed) ? "pass" : "fail");
        }
        fields.put("unit", check.unit);
        fields.put(
                "measurements",
                findings.of(check).stream().map(this::measurement).toList());
        return fields;
    }

    private Map<String, @Nullable Object> measurement(Finding finding) {
        Map<String, @Nullable Object> fields = place(finding);
        Cause cause = finding.cause();
        fields.put("value", finding.value());
        fields.put("min", finding.limits().low());
        fields.put("max", finding.limits().high());
        fields.put("passed", finding.passed());
        fields.put("cause", cause == null ? null : cause.id());
        fields.put("detail", finding.detail());
        return fields;
    }

    private Map<String, @Nullable Object> place(Finding finding) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        boolean device = finding.channel() == Finding.DEVICE;
        fields.put("channel", device ? null : finding.channel() + 1);
        fields.put("name", device ? null : findings.name(finding.channel()));
        return fields;
    }
}
