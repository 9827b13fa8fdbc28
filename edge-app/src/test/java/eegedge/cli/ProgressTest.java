package eegedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter screen = new StringWriter();
    private long nanos;

    @Test
    void aTerminalGetsABarThatMakesWayForLines() {
        String bar = "Cleaning [#######-----------------------]  25%  1:30 left";
        assertThat(work(true)).isEqualTo("\r" + bar + "\r" + " ".repeat(bar.length()) + "\rnote\n");
    }

    @Test
    void aPipeGetsOnlyTheLines() {
        assertThat(work(false)).isEqualTo("note\n");
    }

    private String work(boolean terminal) {
        try (Progress progress = new Progress(new PrintWriter(screen), "Cleaning", terminal, () -> nanos)) {
            progress.accept(0.01);
            nanos = 30_000_000_000L;
            progress.accept(0.25);
            progress.println("note");
        }
        return screen.toString();
    }
}
