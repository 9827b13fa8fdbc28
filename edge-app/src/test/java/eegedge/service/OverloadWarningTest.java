package eegedge.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OverloadWarningTest {
    @Test
    void advisesLighterStagesOnlyWhereThereAreSome() {
        assertThat(RingConsumer.overloadWarning(List.of("notch"), 0.95)).contains("notch take 95%", "lighter stages");
        assertThat(RingConsumer.overloadWarning(List.of(), 0.95))
                .contains("95%")
                .doesNotContain("stages");
    }
}
