package eegedge.cli;

import eegedge.error.DeviceException;
import eegedge.feature.Band;
import eegedge.feature.ChannelFeatures;
import eegedge.feature.FeatureWindow;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.hub.LiveView;
import eegedge.output.Controls;
import eegedge.output.Event;
import eegedge.output.Output;
import eegedge.output.StreamInfo;
import eegedge.recording.Text;
import eegedge.summary.internal.RestPhase;
import eegedge.summary.internal.Summary;
import eegedge.web.internal.Words;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts a guided rest once samples arrive, and gives its prompts, its countdown and its result in the terminal. */
final class RestGuide implements Output {
    private static final String BELL = "\007";
    private static final String CLEAR_LINE = "\r\033[K";
    private static final int REMINDER_SECONDS = 10;

    private final Words words;
    private final Controls controls;
    private final Runnable stop;
    private final PrintWriter out;
    private final boolean terminal;
    /** A terminal can stop taking text, which must not hold up the processing thread. */
    private final ExecutorService printer = Executors.newSingleThreadExecutor();

    private double rateHz;
    private double inputRateHz;
    private boolean asked;
    private @Nullable Event latest;
    private long shownSeconds;
    private int windowsWaited;
    private String failure = "the signal ended before it began";

    RestGuide(Words words, Controls controls, Runnable stop, PrintWriter out, boolean terminal) {
        this.words = words;
        this.controls = controls;
        this.stop = stop;
        this.out = out;
        this.terminal = terminal;
    }

    void requireDone() {
        if (!failure.isEmpty()) {
            throw new DeviceException("the rest was not completed: " + failure);
        }
    }

    @Override
    public void begin(StreamInfo stream) {
        rateHz = stream.output().rateHz();
        inputRateHz = stream.input().rateHz();
    }

    @Override
    public void raw(SampleBlock block) {
        if (!asked) {
            asked = true;
            var unused = controls.rest();
        }
        long seconds = latest == null
                ? 0
                : (long) Math.ceil(RestPhase.secondsLeft(latest, rateHz, block.endSample() / inputRateHz));
        if (terminal && seconds != shownSeconds && seconds > 0) {
            print(CLEAR_LINE + String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60));
        }
        shownSeconds = seconds;
    }

    @Override
    public void features(FeatureWindow window) {
        if (latest == null || RestPhase.of(latest) != RestPhase.WAITING || ++windowsWaited % REMINDER_SECONDS != 0) {
            return;
        }
        for (ChannelFeatures channel : window.channels) {
            if (channel.reasons != 0 && Double.isNaN(channel.powerUv2(Band.ALPHA))) {
                say(words.say("tile.waiting_for", channel.name) + ": "
                        + String.join(", ", Flags.names(channel.reasons)));
            }
        }
    }

    @Override
    public void event(Event event) {
        if (event.kind().equals(Summary.KIND)
                && Summary.Cause.REST.label().equals(event.details().get("cause"))) {
            printer.execute(() -> LiveView.summaryRows(event).forEach(this::println));
        }
        RestPhase phase = RestPhase.of(event);
        if (phase == null) {
            return;
        }
        latest = event;
        if (event.details().containsKey("extended")) {
            say(words.say("rest.longer"));
            return;
        }
        print(terminal && phase != RestPhase.WAITING ? BELL : "");
        String key = "rest." + (phase == RestPhase.CANCELLED ? RestPhase.FAILED : phase).label();
        say(words.say("sentence", words.say(key)) + " "
                + words.say(phase.isOver() ? "rest.open_your_eyes" : key + ".text")
                + (phase == RestPhase.WAITING ? " " + words.say("rest.terminal.cancel") : ""));
        if (phase == RestPhase.DONE || phase == RestPhase.FAILED) {
            say(words.say(phase == RestPhase.DONE ? "rest.worked" : "rest.did_not_work"));
        }
        if (phase.isOver()) {
            failure = phase == RestPhase.DONE
                    ? ""
                    : String.valueOf(event.details().getOrDefault("reason", "it was cancelled"));
            stop.run();
        }
    }

    @Override
    public void close() {
        printer.shutdown();
        try {
            printer.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void say(String line) {
        printer.execute(() -> println(Text.tidy(line)));
    }

    private void println(String line) {
        out.println((terminal ? CLEAR_LINE : "") + line);
        out.flush();
    }

    private void print(String text) {
        printer.execute(() -> {
            out.print(text);
            out.flush();
        });
    }
}
