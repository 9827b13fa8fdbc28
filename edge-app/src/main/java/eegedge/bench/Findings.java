package eegedge.bench;

import eegedge.frontend.StreamFormat;
import eegedge.report.Chart;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Everything that a run of the bench has found. One fault spoils several checks, so it traces each to its root. */
final class Findings {
    /** A cause in one channel, with the failed measurement that first showed it. */
    record Fault(Cause cause, Finding evidence) {}

    private static final Map<Cause, Set<Cause>> ALSO_CAUSED_BY = Map.of(
            Cause.INPUT_LEVEL, Set.of(Cause.GAIN_ERROR),
            Cause.CLOCK, Set.of(Cause.NOISE),
            Cause.DISTORTION, Set.of(Cause.NOISE),
            Cause.RESPONSE, Set.of(Cause.NOISE),
            Cause.CROSSTALK, Set.of(Cause.NOISE),
            Cause.SHALLOW_NOTCH, Set.of(Cause.NOISE, Cause.FREQUENCY),
            Cause.ALPHA_ERROR, Set.of(Cause.NOISE, Cause.GAIN_ERROR, Cause.INPUT_LEVEL));
    private static final Set<Cause> SPOIL_EVERYTHING = Set.of(Cause.DEAD_CHANNEL, Cause.NO_SIGNAL);

    final StreamFormat format;
    /** How the run was set up, for the reports. */
    final Map<String, String> setUp = new LinkedHashMap<>();

    final Map<Check, String> skipped = new EnumMap<>(Check.class);
    final List<Chart> charts = new ArrayList<>();
    /** Failures of the equipment, which kept checks from being made. */
    final List<String> errors = new ArrayList<>();

    private final List<Finding> findings = new ArrayList<>();

    Findings(StreamFormat format) {
        this.format = format;
    }

    void judge(Check check, int channel, double value, Limits limits, Cause cause, String detail) {
        findings.add(new Finding(
                check, channel, value, limits, limits.contain(value) ? null : root(channel, cause), detail));
    }

    private Cause root(int channel, Cause cause) {
        return faults().stream()
                .filter(fault -> fault.evidence.channel() == channel)
                .map(Fault::cause)
                .filter(earlier -> SPOIL_EVERYTHING.contains(earlier)
                        || ALSO_CAUSED_BY.getOrDefault(cause, Set.of()).contains(earlier))
                .findFirst()
                .orElse(cause);
    }

    List<Finding> of(Check check) {
        return findings.stream().filter(finding -> finding.check() == check).toList();
    }

    List<Fault> faults() {
        Map<String, Fault> distinct = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Cause cause = finding.cause();
            if (cause != null) {
                distinct.putIfAbsent(finding.channel() + " " + cause, new Fault(cause, finding));
            }
        }
        return List.copyOf(distinct.values());
    }

    boolean passed() {
        return errors.isEmpty() && findings.stream().allMatch(Finding::passed);
    }

    /** Why a check has no findings. */
    String whyNotMade(Check check) {
        return skipped.getOrDefault(check, "an error came first");
    }

    String name(int channel) {
        return channel == Finding.DEVICE ? "device" : format.channel(channel).name();
    }

    /** Such as "channel 3 (C3)". */
    String label(int channel) {
        return channel == Finding.DEVICE ? "the device" : "channel " + (channel + 1) + " (" + name(channel) + ")";
    }
}
