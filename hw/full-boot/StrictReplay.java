import eegedge.ads1299.ChipBus;
import eegedge.frontend.PacedClock;
import eegedge.sim.BoardDesign;
import eegedge.sim.EmulatedBoard;
import eegedge.sim.SineGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * Plays the commands that board.c logged, at their times and speeds, to the emulated chip, which throws at whatever the
 * datasheet forbids. Each argument is the log of one boot.
 */
public final class StrictReplay {
    public static void main(String[] logs) throws IOException {
        BoardDesign design = new BoardDesign(
                8, 1, List.of(0.0), BoardDesign.Wiring.P_AGAINST_SRB1, List.of(0.0), 0, Integer.MAX_VALUE, false, false);
        int commands = 0;
        for (String log : logs) {
            PacedClock clock = new PacedClock(Double.POSITIVE_INFINITY);
            ChipBus bus = new EmulatedBoard(design, new SineGenerator(0, 0, 0, 0, 0), List.of(), clock, 1).buses().get(0);
            bus.open();
            for (String line : Files.readAllLines(Path.of(log))) {
                String[] words = line.split(" ", -1);
                byte[] bytes = HexFormat.of().parseHex(words[3]);
                clock.sleepNanos(Math.max(0, Long.parseLong(words[1]) - clock.nanos()));
                bus.transfer(bytes, bytes.length, Integer.parseInt(words[2]));
                commands++;
            }
        }
        if (commands == 0) {
            throw new IllegalStateException("the board logged no command");
        }
        System.out.println("ok    strict_chip: the emulator accepts all " + commands + " commands");
    }
}
