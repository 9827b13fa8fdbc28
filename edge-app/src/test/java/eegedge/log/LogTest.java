package eegedge.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

class LogTest {
    private final List<String> lines = new ArrayList<>();
    private final AtomicLong nanos = new AtomicLong();

    @Test
    void aTerminalGetsLongLinesBrokenBetweenWords() {
        String path = "/" + "x".repeat(90);
        assertThat(Log.wrapped("word ".repeat(17) + path + " end"))
                .isEqualTo("word ".repeat(15) + "word\n  word\n  " + path + "\n  end");
    }

    @Test
    void aRepeatedFaultIsOneLineWithACount() {
        Log log = new Log(lines::add, true, nanos::get);
        for (int i = 1; i <= 250; i++) {
            log.write(Level.WARN, "Samples lost: " + i);
        }
        log.write(Level.ERROR, "ch1 is flat");
        log.write(Level.ERROR, "ch1 is flat");
        log.write(Level.ERROR, "ch2 is flat");
        assertThat(lines).containsExactly("<4>Samples lost: 1", "<3>ch1 is flat", "<3>ch2 is flat");

        lines.clear();
        nanos.set(TimeUnit.MINUTES.toNanos(11));
        log.reportDueRepeats();
        assertThat(lines)
                .containsExactly(
                        "<4>Samples lost: 250 (the latest of 250 such lines, whose figures differ)",
                        "<3>ch1 is flat (repeated 1 time)");
    }

    @Test
    void aFloatingBusIsOneFaultWhateverItReads() {
        Log log = new Log(lines::add, false, nanos::get);
        List.of("gives the ID F4", "gives the ID 66", "gives the ID 0A", "F4 is flat", "F3 is flat")
                .forEach(message -> log.write(Level.INFO, message));
        assertThat(lines).containsExactly("gives the ID F4", "F4 is flat", "F3 is flat");
    }

    @Test
    void textCannotForgeALineOrSteerTheTerminal() {
        new Log(lines::add, false, nanos::get).write(Level.WARN, "a\n<0>b\u001b[2J");
        assertThat(lines).containsExactly("warning: a <0>b [2J");
    }
}
