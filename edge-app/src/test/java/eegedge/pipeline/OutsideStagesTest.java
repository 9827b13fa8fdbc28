package eegedge.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.config.Config;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleBlock;
import eegedge.stage.Cause;
import eegedge.stage.JointContext;
import eegedge.stage.JointStage;
import eegedge.stage.StageTraits;
import eegedge.stage.StageType;
import eegedge.testing.Head;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stages that others have written, against the released interfaces or the present ones. */
@SuppressWarnings("deprecation")
class OutsideStagesTest {
    private final Head head = new Head(250, 40, 1).blinks(Head.eyes()).heart(40, 70);

    @Test
    void removedAheadIsWhatTheStageJustAheadTookOut() {
        StageType restorer = restorer(JointContext::removedAhead);

        assertSame(run(restorer, "bandpass", "heart", "learned"), run(null, "bandpass", "heart"));
    }

    @Test
    void removedIsWhatAllStagesAheadTookOutForOneCause() {
        StageType restorer = restorer(context -> {
            assertThat(context.causesAhead()).containsExactly(Cause.HEART, Cause.ELECTRODE);
            assertThat(context.soughtAhead()).isEqualTo(Flags.HEARTBEAT | Flags.SPIKE);
            return context.removed(Cause.HEART);
        });

        assertSame(run(restorer, "bandpass", "heart", "wavelet"), run(null, "bandpass"));
    }

    @Test
    void aBuiltInStageStillWorksInsideAnothersOwn() {
        for (String name : List.of("heart", "learned")) {
            assertSame(run(wrapped(name), "bandpass"), run(null, "bandpass", name));
        }
        double[] truth = head.truth().uv()[2];
        double[] alone = run(null, "notch", "bandpass", "heart", "learned")[2];
        double[] helped = run(wrapped("eyes"), "notch", "bandpass", "heart", "learned")[2];
        assertThat(head.error(helped, truth, 25, 40)).isLessThan(0.7 * head.error(alone, truth, 25, 40));
    }

    private static StageType wrapped(String name) {
        StageType type = StageTable.named(name);
        return StageType.joint("own", List.of(), context -> type.jointFactory().apply(context), StageTraits.of(""));
    }

    private static StageType restorer(Function<JointContext, int[][]> ask) {
        return StageType.joint("restore", List.of(), context -> new Restorer(ask.apply(context)), StageTraits.of(""));
    }

    private static void assertSame(double[][] got, double[][] expected) {
        for (int channel = 0; channel < got.length; channel++) {
            assertThat(got[channel]).containsExactly(expected[channel], within(1e-9));
        }
    }

    private double[][] run(StageType last, String... ahead) {
        List<StageType> types =
                new ArrayList<>(Stream.of(ahead).map(StageTable::named).toList());
        types.addAll(Stream.ofNullable(last).toList());
        TestSignal signal = TestSignal.of(250, 40, Head.names());
        System.arraycopy(head.uv, 0, signal.microvolts, 0, head.uv.length);
        double[][] out = new double[8][signal.length()];
        Pipeline pipeline = new Pipeline(types, Config.DEFAULTS, signal.format, new PipelineListener() {
            @Override
            public void samples(SampleBlock cleaned, SampleBlock uncleaned) {
                for (int channel = 0; channel < out.length; channel++) {
                    for (int i = 0; i < cleaned.length; i++) {
                        out[channel][(int) cleaned.firstSample + i] =
                                signal.format.channel(channel).toMicrovolts(cleaned.counts[channel][i]);
                    }
                }
            }
        });
        Random random = new Random(1);
        signal.play(0, () -> 1 + random.nextInt(256), pipeline::accept);
        pipeline.flush();
        return out;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Restorer(int[][] removed) implements JointStage {
        @Override
        public int delaySamples() {
            return 0;
        }

        @Override
        public void reset() {}

        @Override
        public void process(SampleBlock in, SampleBlock out) {
            for (int channel = 0; channel < in.channelCount(); channel++) {
                for (int i = 0; i < in.length; i++) {
                    out.counts[channel][i] = in.counts[channel][i] + removed[channel][i];
                }
            }
        }
    }
}
