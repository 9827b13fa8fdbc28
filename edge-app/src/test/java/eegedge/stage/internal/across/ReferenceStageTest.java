package eegedge.stage.internal.across;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eegedge.api.Flag;
import eegedge.api.Result;
import eegedge.testing.Head;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceStageTest {
    private static final String[] NAMES = {"Fp1", "C3", "A1", "A2"};

    private final double[][] uv = Arrays.copyOf(new Head(250, 10, 1).uv, 4);

    private Result referenced(String setting) {
        return Head.cleaner(NAMES, "stages=reference", setting).run(uv, 250);
    }

    @Test
    void theAverageLeavesOutAChannelWhileItIsBad() {
        Arrays.fill(uv[3], 1000, 1500, 187_500);
        double[] out = referenced("reference.to=").uv()[0];

        assertThat(out[600])
                .isCloseTo(uv[0][600] - (uv[0][600] + uv[1][600] + uv[2][600] + uv[3][600]) / 4, within(0.01));
        assertThat(out[1200]).isCloseTo(uv[0][1200] - (uv[0][1200] + uv[1][1200] + uv[2][1200]) / 3, within(0.01));
    }

    @Test
    void aNamedReferenceThatIsBadMakesTheChannelsBad() {
        Arrays.fill(uv[3], 1000, 1500, 187_500);
        Result result = referenced("reference.to=A1,A2");

        assertThat(result.uv()[1][600]).isCloseTo(uv[1][600] - (uv[2][600] + uv[3][600]) / 2, within(0.01));
        assertThat(result.flags(1, 1200)).contains(Flag.RAILED);
    }

    @Test
    void aPairGoesIntoItsFirstChannel() {
        double[][] out = referenced("reference.pairs=Fp1-C3,c3-A2").uv();

        assertThat(new double[] {out[0][600], out[1][600], out[2][600]})
                .containsExactly(
                        new double[] {uv[0][600] - uv[1][600], uv[1][600] - uv[3][600], uv[2][600]}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reference.to=M1|names \"M1\"",
                "reference.pairs=Fp1-Cz|two of the channels",
                "reference.pairs=C3-A1,C3-A2|can hold only one",
                "reference.channels=C3|two channels or more"
            })
    void aMistakeIsNamed(String setting, String message) {
        assertThatThrownBy(() -> referenced(setting)).hasMessageContaining(message);
    }
}
