package eegedge.bench;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.frontend.Channel;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SamplerTest {
    private static final class Hardware implements FrontEnd {
        int priorityAtStart = -1;

        @Override
        public StreamFormat open() {
            return new StreamFormat("board", 250, List.of(Channel.ads1299("O1", 24)));
        }

        @Override
        public void start(InputMode mode) {
            priorityAtStart = realTimePriority();
        }

        @Override
        public int read(SampleSink sink) {
            sink.sample(new int[1], new int[1], 0);
            return 1;
        }

        @Override
        public void close() {}
    }

    @Test
    void readsHardwareAtTheGivenPriorityOrSaysThatItMayNot() {
        Hardware board = new Hardware();
        Sampler sampler = new Sampler(board, board.open(), () -> false, 7);

        sampler.take(InputMode.ELECTRODES, 0.1);

        assertThat(board.priorityAtStart).isEqualTo(sampler.priorityRefused() ? 0 : 7);
        assertThat(realTimePriority()).isZero();
    }

    /** Field 40 of proc(5)'s stat, where the thread's name is field 2. */
    private static int realTimePriority() {
        try {
            String stat = Files.readString(Path.of("/proc/thread-self/stat"));
            return Integer.parseInt(stat.substring(stat.lastIndexOf(") ") + 2).split(" ", -1)[37]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
