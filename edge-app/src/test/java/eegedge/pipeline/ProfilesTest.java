package eegedge.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.config.ConfigReader;
import eegedge.config.Key;
import eegedge.frontend.FrontEnd;
import eegedge.mqtt.MqttKeys;
import eegedge.source.FrontEnds;
import eegedge.source.SourceKeys;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProfilesTest {
    private static final List<Key<?>> KEYS = Stream.of(
                    StageTable.keys(), PipelineKeys.KEYS, MqttKeys.KEYS, SourceKeys.KEYS)
            .flatMap(List::stream)
            .toList();

    private final TestSignal signal =
            TestSignal.of(250, 30).eeg().bump(15, 0.06, 200).bump(22, 0.008, 300);

    private static Config profile(String name) {
        return new ConfigReader(KEYS).read(Path.of("config/profiles", name + ".toml"));
    }

    @Test
    void homeCareIsTheDefault() {
        Config config = profile("home-care");
        assertThat(KEYS).allSatisfy(key -> assertThat((Object) config.get(key)).isEqualTo(key.defaultValue()));
    }

    @Test
    void classicIsTheFourIntegerStages() {
        Config config = profile("classic");
        PipelineRun run = PipelineRun.of(signal, config);

        assertThat(config.get(StageTable.STAGES)).containsExactly("notch", "bandpass", "wavelet", "asef");
        assertThat(run.episodes("spike")).hasSize(1).allMatch(PipelineRun.Episode::corrected);
    }

    @Test
    void foreheadReadsOneChannel() {
        try (FrontEnd board = FrontEnds.create(profile("forehead").with(CommonKeys.SOURCE, "sim"))) {
            assertThat(board.open().channelNames()).containsExactly("Fpz");
        }
    }

    @Test
    void lowLatencyHoldsNothingBackAndStillJudges() {
        Config config = profile("low-latency");
        PipelineRun run = PipelineRun.of(signal, config);

        assertThat(config.get(MqttKeys.FRAME_MS)).isEqualTo(20);
        assertThat(run.pipeline.delaySeconds()).isZero();
        assertThat(run.windows(0, 14, 16).get(0).bad()).isTrue();
        assertThat(run.windows(0, 21, 23).get(0).bad()).isTrue();
    }

    @Test
    void flagOnlyReportsWhatItLeavesIn() {
        PipelineRun run = PipelineRun.of(signal, profile("flag-only"));

        assertThat(run.cleaned).isDeepEqualTo(PipelineRun.of(signal, "stages=notch,bandpass").cleaned);
        assertThat(run.episodes).noneMatch(PipelineRun.Episode::corrected);
        assertThat(run.episodes("blink")).hasSize(1).allMatch(blink -> Math.abs(blink.start() - 15) < 0.3);
        assertThat(run.episodes("spike")).isNotEmpty().allMatch(spike -> Math.abs(spike.start() - 22) < 0.3);
        assertThat(run.windows(0, 14, 16).get(0))
                .matches(window -> window.bad() && window.reasons().contains("blink"));
        assertThat(run.windows(0, 21, 23).get(0))
                .matches(window -> window.bad() && window.reasons().contains("spike"));
    }
}
