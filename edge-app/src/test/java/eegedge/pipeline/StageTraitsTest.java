package eegedge.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.api.Cleaner;
import eegedge.api.CleanerBuilder;
import eegedge.api.Window;
import eegedge.config.Config;
import eegedge.feature.Feature;
import eegedge.feature.Features;
import eegedge.feature.Quality;
import eegedge.frontend.Channel;
import eegedge.frontend.ChannelKind;
import eegedge.frontend.SampleBlock;
import eegedge.frontend.StreamFormat;
import eegedge.stage.JointContext;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.stage.filter.Bandpass;
import eegedge.stage.filter.Notch;
import eegedge.testing.Head;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StageTraitsTest {
    private static List<String> unmeasured(int channel, String... settings) {
        double[][] uv = Arrays.copyOfRange(new Head(250, 30, 1).uv, 6, 8);
        CleanerBuilder builder = Cleaner.builder();
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(pair -> builder.set(pair[0], pair[1]));
        Window window = builder.build().run(uv, 250).features().get(15);
        assertThat(window.quality(channel)).isNotEqualTo(Quality.BAD);
        return Features.OF_CHANNEL.stream()
                .map(Feature::name)
                .filter(name -> Double.isNaN(window.value(channel, name)))
                .toList();
    }

    @Test
    void aBandThatAStageRemovedIsNullAndSoIsWhatDependsOnIt() {
        assertThat(unmeasured(0)).isEmpty();
        assertThat(unmeasured(0, "stages=hann-fir,wpt-ica"))
                .containsExactly("alpha_rel", "alpha_peak_hz", "delta", "theta", "beta", "gamma", "blinks_per_min");
        assertThat(unmeasured(0, "stages=hann-fir")).containsExactly("alpha_rel", "delta", "blinks_per_min");
        assertThat(unmeasured(0, "bandpass.high_hz=30")).containsExactly("alpha_rel", "gamma");
        assertThat(unmeasured(0, "bandpass.low_hz=1", "bandpass.high_hz=40")).isEmpty();
    }

    @Test
    void aStageRemovesNothingWhereItIsNotApplied() {
        assertThat(unmeasured(0, "bandpass.high_hz=30", "bandpass.apply=false")).isEmpty();
        assertThat(unmeasured(0, "bandpass.high_hz=30", "bandpass.channels=ch2"))
                .isEmpty();
        assertThat(unmeasured(1, "bandpass.high_hz=30", "bandpass.channels=ch2"))
                .contains("gamma");
    }

    @Test
    void aJointStageIsToldOfItsAuxiliariesAndOfTheFiltersAhead() {
        List<JointContext> built = new ArrayList<>();
        StageType probe = StageType.joint(
                "probe",
                List.of(),
                context -> {
                    built.add(context);
                    return Notch.TYPE.jointFactory().apply(context);
                },
                StageTraits.of("").reading(ChannelKind.ECG));
        StreamFormat format = new StreamFormat(
                "test",
                250,
                Stream.of("Fp1", "VEOG", "O1", "EKG").map(Channel::nanovolts).toList());
        Config config = Config.DEFAULTS.with(Bandpass.TYPE.channelsKey(), "O1");

        Pipeline pipeline = new Pipeline(List.of(Bandpass.TYPE, probe), config, format, new PipelineListener() {});

        assertThat(pipeline.stageNames()).containsExactly("bandpass", "probe");
        assertThat(built).hasSize(1);
        assertThat(built.get(0).auxiliaries()).containsExactly(3);
        assertThat(built.get(0).filtersAhead(0)).isEmpty();
        assertThat(built.get(0).filtersAhead(2)).isEqualTo(Bandpass.design(config, 250));
    }

    @Test
    void thePipelineTakesABlockOfAnyLength() {
        long[] samples = {0};
        Pipeline pipeline = new Pipeline(
                Config.DEFAULTS,
                new StreamFormat("test", 250, List.of(Channel.nanovolts("a"))),
                new PipelineListener() {
                    @Override
                    public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
                        samples[0] += cleaned.length;
                    }
                });
        SampleBlock block = new SampleBlock(1, 2500);
        block.length = 2500;
        pipeline.accept(block);
        pipeline.flush();

        assertThat(samples[0]).isEqualTo(2500);
    }
}
