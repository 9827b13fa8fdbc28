package eegedge.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JsonTest {
    private static final ObjectMapper JACKSON = new ObjectMapper();

    @Property(seed = "1", tries = 300)
    void anyTextComesBackUnchangedAndHoldsNoControlCode(@ForAll String start) throws IOException {
        String text = start + "\"\\</script>\u001b[2J\u009b\n😀";
        String json = Json.write(Map.of(text, List.of(text, true)));
        assertThat(JACKSON.readTree(json).get(text).get(0).asText()).isEqualTo(text);
        assertThat(json).doesNotContain("<").doesNotContainPattern("\\p{Cc}");
    }

    @Property(seed = "2", tries = 500)
    void decimalsAreExact(@ForAll long scaled, @ForAll @IntRange(max = 12) int decimals) {
        assertThat(new String(new JsonBuffer().decimal(scaled, decimals).toBytes(), StandardCharsets.UTF_8))
                .isEqualTo(BigDecimal.valueOf(scaled, decimals)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    @Test
    void measurementsKeepSixDigitsAtAnySize() throws IOException {
        Random random = new Random(3);
        for (int exponent = -40; exponent <= 40; exponent++) {
            double value = random.nextGaussian() * Math.pow(10, exponent);
            JsonBuffer json = new JsonBuffer()
                    .open('[')
                    .truth(true)
                    .measured(value)
                    .truth(false)
                    .measured(value);
            JsonNode read = JACKSON.readTree(json.close(']').toBytes());
            assertThat(read).hasSize(4);
            assertThat(read.get(3).doubleValue()).isCloseTo(value, withinPercentage(0.0005));
        }
    }

    @Test
    void whatCannotBeMeasuredIsNull() {
        List<Object> values = Arrays.asList(Double.NaN, Double.NEGATIVE_INFINITY, null, 250.0, 260.4, Long.MAX_VALUE);
        assertThat(Json.write(Map.of("a", values))).isEqualTo("{\"a\":[null,null,null,250,260.4,9223372036854775807]}");
    }
}
