package eegedge.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.frontend.SampleBlock;
import eegedge.pipeline.internal.Crew;
import eegedge.testing.Head;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrewTest {
    private static TestSignal restlessWearer() {
        Head head = new Head(250, 60, 1)
                .blinks(Head.eyes())
                .heart(40, 70)
                .muscle(30, 15, 22)
                .walking(25, 45);
        TestSignal signal = TestSignal.of(250, 60, Head.names());
        System.arraycopy(head.uv, 0, signal.microvolts, 0, head.uv.length);
        return signal.lose(12, 12.1).lose(48, 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"features.window_s=2", "stages=none", "stages=learned", "learned.apply=false"})
    void threadsChangeNothingThatTheListenerHears(String setting) {
        TestSignal signal = restlessWearer();
        Config config = PipelineRun.config(setting);
        PipelineRun alone = PipelineRun.of(signal, config);
        Random random = new Random(1);

        try (Crew crew = new Crew()) {
            PipelineRun shared = new PipelineRun(signal, config, 0, () -> 1 + random.nextInt(256), crew);
            crew.finish();

            assertThat(Arrays.deepEquals(shared.cleaned, alone.cleaned)).isTrue();
            assertThat(Arrays.deepEquals(shared.uncleaned, alone.uncleaned)).isTrue();
            assertThat(shared.flags).isDeepEqualTo(alone.flags);
            assertThat(shared.windows).isNotEmpty().isEqualTo(alone.windows);
            assertThat(shared.episodes).isNotEmpty().isEqualTo(alone.episodes);
        }
    }

    @Test
    void aListenersFailureReachesTheCallerAndNothingFollowsIt() {
        TestSignal signal = restlessWearer();
        AtomicInteger calls = new AtomicInteger();
        PipelineListener failing = new PipelineListener() {
            @Override
            public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
                if (calls.incrementAndGet() == 20) {
                    throw new DeviceException("the disk is full");
                }
            }
        };

        assertThatThrownBy(() -> {
                    try (Crew crew = new Crew()) {
                        signal.play(0, () -> 100, new Pipeline(Config.DEFAULTS, signal.format, failing, crew)::accept);
                        crew.finish();
                    }
                })
                .isInstanceOf(DeviceException.class)
                .hasMessage("the disk is full");
        assertThat(calls).hasValue(20);
    }
}
