package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.hub.terminal.internal.Screen;
import eegedge.hub.terminal.internal.TerminalSize;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScreenTest {
    @Test
    void linesAreCutAndTheLatestNotesWrappedToFit() {
        List<String> page = List.of(Screen.RED + "exactly twenty wide." + Screen.PLAIN, "one more than twenty.");
        assertThat(drawn(page, List.of("too old to fit", "older", "the cause; and then its cure")))
                .containsExactly(
                        "exactly twenty wide.", "one more than twent~", "older", "the cause; and then", "  its cure");
    }

    @Test
    void aPageThatIsTooTallSaysSo() {
        assertThat(drawn(List.of("1", "2", "3", "4", "5", "6"), List.of("note")))
                .containsExactly("1", "2", "3", "4", "(2 more lines need ~");
    }

    private static List<String> drawn(List<String> page, List<String> notes) {
        StringWriter out = new StringWriter();
        new Screen(new PrintWriter(out), () -> new TerminalSize(6, 20)).draw(page, notes);
        return out.toString().replaceAll("\033\\[\\d*[A-Za-z]", "").lines().toList();
    }
}
