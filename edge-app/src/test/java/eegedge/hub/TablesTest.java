package eegedge.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eegedge.hub.terminal.internal.SummaryTable;
import eegedge.hub.terminal.internal.Troubles;
import eegedge.hub.view.internal.AlphaTable;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the terminal says of a headset. */
class TablesTest {
    private static final List<String> NAMES = List.of("Fp1", "O1", "O2");

    @Test
    void theMostUrgentTroubleNamesItsElectrodes() {
        assertThat(Troubles.of(message("blink", "heartbeat", "muscle_tone"))).isEmpty();
        assertThat(Troubles.of(message("tone", "railed lead_off", "lead_off"))).isEqualTo("Loose: O1, O2");
        assertThat(Troubles.of(message("no_eeg", "railed", "blink"))).isEqualTo("Not making contact: O1");
        assertThat(Troubles.of(message("no_eeg", "railed", "flat"))).startsWith("Nobody is wearing it");
    }

    @Test
    void usualReasonsFitEightyColumns() {
        assertThat(AlphaTable.rows(message("blink eye_movement", "rhythmic_movement", "heartbeat muscle_tone")))
                .allSatisfy(
                        row -> assertThat(row.replaceAll("\033\\[\\d+m", "")).hasSizeLessThanOrEqualTo(80));
    }

    @Test
    void aShortTerminalKeepsTheChannelsWithMostAlpha() {
        List<String> rows = SummaryTable.rows(message("", "", ""), 2);
        assertThat(rows.get(0)).endsWith("2 of 3 channels");
        assertThat(rows.subList(2, rows.size())).map(row -> row.substring(0, 2)).containsExactly("O1", "O2");
    }

    private static JsonNode message(String... reasons) {
        ObjectNode message = new ObjectMapper().createObjectNode();
        for (int i = 0; i < reasons.length; i++) {
            ArrayNode list = message.withArrayProperty("channels")
                    .addObject()
                    .put("name", NAMES.get(i))
                    .put("quality", "corrected")
                    .put("alpha_uv2", 10 * (i + 1))
                    .putArray("reasons");
            List.of(reasons[i].split(" ", -1)).forEach(list::add);
        }
        return message;
    }
}
