package eegedge.web;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Python;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScalpPositionTest {
    /** MNE's spherical montage, flattened so that equal arcs from the vertex are equal distances. */
    @Test
    void positionsAgreeWithMne() throws Exception {
        List<String> lines = Python.run("""
                import mne, numpy as np
                at = mne.channels.make_standard_montage('easycap-M1').get_positions()['ch_pos']
                arc = lambda p: np.arctan2(np.hypot(p[0], p[1]), p[2])
                for name, p in at.items():
                    print(name, *(p[:2] / max(1e-9, np.hypot(p[0], p[1])) * arc(p) / arc(at['T8'])))
                """).lines().toList();
        int placed = 0;
        for (String line : lines) {
            String[] words = line.split(" ", -1);
            ScalpPosition ours = ScalpPosition.of(words[0]);
            if (ours != null) {
                placed++;
                assertThat(Math.hypot(ours.x() - Double.parseDouble(words[1]), ours.y() - Double.parseDouble(words[2])))
                        .as(line + " " + ours)
                        .isLessThan(0.1);
            }
        }
        assertThat(placed).isGreaterThan(64);
    }

    @Test
    void oldNamesAreKnownAndOthersHaveNoPlace() {
        assertThat(ScalpPosition.of("t5")).isNotNull().isEqualTo(ScalpPosition.of("P7"));
        assertThat(List.of("ch1", "", "Fp7", "T1", "C11", "Fp1-F3", "Az"))
                .allMatch(name -> ScalpPosition.of(name) == null);
    }
}
