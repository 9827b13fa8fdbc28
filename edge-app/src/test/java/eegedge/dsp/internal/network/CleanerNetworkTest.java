package eegedge.dsp.internal.network;

import static eegedge.dsp.internal.network.CleanerNetwork.HOP;
import static eegedge.dsp.internal.network.CleanerNetwork.WINDOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eegedge.testing.Head;
import eegedge.testing.Python;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CleanerNetworkTest {
    @Test
    void theNetworkGivesWhatPyTorchGives() throws Exception {
        double[] input = Head.cleaner(Head.names(), "stages=notch,bandpass")
                .run(new Head(250, 32.768, 1).blinks(Head.eyes()).muscle(150, 10, 13).uv, 250)
                .uv()[0];
        double[][] reference = Python.compute("""
                sys.path.insert(0, "tools")
                sys.dont_write_bytecode = True
                import pathlib, torch
                from cleaner import network, weights
                trained = weights.read(pathlib.Path("edge-app/src/main/resources/eegedge/dsp/internal/network/weights.bin"))
                with torch.no_grad():
                    artifact, logits = trained(torch.tensor(x[0][None]).float(), torch.tensor(network.levels(x[0][None])).float(), torch.tensor([[1.0, 0.0]]))
                y = [artifact, logits[0, :, 0], torch.sigmoid(logits[0, :, 1])]
                """, input);

        CleanerNetwork network = new CleanerNetwork(true, false);
        int frames = input.length / HOP - CleanerNetwork.DECODE_LAG;
        double[] artifact = new double[input.length];
        double[] window = new double[WINDOW];
        double[] chances = new double[CleanerNetwork.KINDS];
        for (int newest = 0; newest < input.length / HOP; newest++) {
            network.accept(newest, Arrays.copyOfRange(input, newest * HOP, (newest + 1) * HOP));
            int frame = newest - CleanerNetwork.DECODE_LAG;
            if (frame >= 0) {
                network.decode(frame, window, chances);
                for (int i = Math.max(0, WINDOW - (frame + 1) * HOP); i < WINDOW; i++) {
                    artifact[(frame + 1) * HOP - WINDOW + i] += window[i];
                }
                assertThat(network.logOdds(frame)).isCloseTo(reference[1][frame], within(0.005));
                assertThat(chances[CleanerNetwork.BLINK_PEAK]).isCloseTo(reference[2][frame], within(0.001));
            }
        }

        int complete = frames * HOP - WINDOW;
        assertThat(Arrays.stream(artifact).max().orElseThrow()).isGreaterThan(100);
        assertThat(Arrays.copyOf(artifact, complete))
                .containsExactly(Arrays.copyOf(reference[0], complete), within(0.05));
    }
}
