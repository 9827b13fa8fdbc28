package eegedge.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.recording.OutputFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Runs each method over the same stretch, and writes the report. */
public final class Comparison {
    private static final double NOTABLE_UNSETTLED_SHARE = 0.1;

    private final Request request;
    private final Config config;
    private final Consumer<String> teller;
    private final DoubleConsumer progress;
    private final List<String> notes = new ArrayList<>();

    private Comparison(Request request, Config config, Consumer<String> teller, DoubleConsumer progress) {
        this.request = request;
        this.config = config;
        this.teller = teller;
        this.progress = progress;
    }

    /**
     * Writes the report, whole or not at all.
     *
     * @param notes is told of everything that is left out or assumed; the report says the same
     * @param progress is given the share done, from 0 to 1
     * @return a line that says what was compared
     */
    public static String write(
            Request request, Path report, Config config, Consumer<String> notes, DoubleConsumer progress) {
        Comparison comparison = new Comparison(request, config, notes, progress);
        try (OutputFile file = OutputFile.create(
                report, request.input(), Objects.requireNonNullElse(request.truth(), request.input()))) {
            Findings findings = comparison.find();
            try (Writer out = new OutputStreamWriter(file.stream(), UTF_8)) {
                ComparePage.of(findings, comparison.notes, config).writeTo(out);
            }
            file.commit();
            return "Wrote %s: %s methods on %s from %s"
                    .formatted(
                            report,
                            findings.outcomes().size(),
                            findings.channels().size() == 1
                                    ? findings.channels().get(0)
                                    : findings.channels().size() + " channels",
                            findings.span(findings.judge().reference.length()));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + report + ": " + e.getMessage(), e);
        }
    }

    private Findings find() {
        Method baseline = Method.baseline(config, request.filters());
        List<Method> methods = Method.chosen(config, request.methods(), baseline);
        int steps = methods.size() + 1;
        Material material = Material.read(request, config, this::note, step(0, steps));
        DoubleConsumer unreported = done -> {};

        Method none = Method.baseline(config, List.of());
        Run filtered = material.run(baseline.applyTo(config), material.input(), unreported);
        Stretch truth = material.truth();
        Run reference = truth == null ? filtered : material.run(baseline.applyTo(config), truth, unreported);
        Judge judge = new Judge(filtered, reference, methods.size() + (truth == null ? 2 : 3));
        Outcome raw = judge.judge(none, material.run(none.applyTo(config), material.input(), unreported));

        List<Outcome> outcomes = new ArrayList<>();
        for (Method method : methods) {
            try {
                DoubleConsumer share = step(1 + methods.indexOf(method), steps);
                outcomes.add(judge.judge(method, material.run(method.applyTo(config), material.input(), share)));
            } catch (InputException e) {
                if (method.required()) {
                    throw e;
                }
                note(method.name() + " is left out: " + e.getMessage());
            }
        }
        // Run again for its timing, since the first run also paid for compiling what all the rows share.
        outcomes.add(0, judge.judge(baseline, material.run(baseline.applyTo(config), material.input(), unreported)));

        Findings findings = new Findings(
                request,
                material.input().format().channelNames(),
                judge,
                material.originSeconds() + reference.offsetSeconds,
                outcomes,
                raw,
                truth == null ? null : judge.judge(baseline, reference));
        noteWhatIsLeftOut(findings);
        return findings;
    }

    private void noteWhatIsLeftOut(Findings findings) {
        Judge judge = findings.judge();
        List<String> channels = findings.channels();
        List<String> unscored = IntStream.range(0, channels.size())
                .filter(channel -> judge.scoredShare(channel) == 0)
                .mapToObj(channels::get)
                .toList();
        if (!unscored.isEmpty()) {
            note("nothing is scored in " + String.join(", ", unscored)
                    + ": every sample is lost, flat, railed, off the head or"
                    + " still settling; try a longer or another stretch");
        }
        List<String> unsettled = findings.outcomes().stream()
                .filter(outcome -> outcome.unsettledShare() >= NOTABLE_UNSETTLED_SHARE)
                .map(outcome -> outcome.method().name() + " (" + Math.round(100 * outcome.unsettledShare()) + "%)")
                .toList();
        if (!unsettled.isEmpty()) {
            note("some methods had not settled in part of what is scored: " + String.join(", ", unsettled)
                    + "; a longer stretch, or a later --start, is fairer to them");
        }
        if (judge.drawnChannels < channels.size()) {
            note("the charts show the first " + judge.drawnChannels + " of the " + channels.size()
                    + " channels, while the scores cover all; --channels chooses others");
        }
        if (judge.drawnSamples < judge.reference.length()) {
            note(
                    "to keep the page small the traces show only " + findings.span(judge.drawnSamples)
                            + ", while scores and spectra cover the whole stretch; fewer --methods or --channels leave room for more");
        }
    }

    private DoubleConsumer step(int step, int steps) {
        return done -> progress.accept((step + done) / steps);
    }

    private void note(String note) {
        notes.add(note);
        teller.accept(note);
    }
}
