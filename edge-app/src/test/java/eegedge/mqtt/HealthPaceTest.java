package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HealthPaceTest {
    @Test
    void aReportGoesWhenItIsDueOrHoldsNews() {
        assertThat(sentAt(300)).containsExactly(0, 300, 400, 700, 1000);
        assertThat(sentAt(10)).hasSize(101);
    }

    private static List<Integer> sentAt(int everySeconds) {
        HealthPace pace = new HealthPace(everySeconds);
        return IntStream.iterate(0, second -> second <= 1000, second -> second + 10)
                .filter(second -> pace.admits(
                        Map.of("uptime_s", second, "worn", second >= 400), TimeUnit.SECONDS.toNanos(second)))
                .boxed()
                .toList();
    }
}
