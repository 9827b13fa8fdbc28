package eegedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.recording.Tables;
import eegedge.testing.EegEdge;
import eegedge.testing.Head;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The verdicts, in the words of the commands. */
class PeopleAreToldTest {
    private final Random random = new Random(1);

    @TempDir
    Path folder;

    @Test
    void aSubscriberSeesTheHeadsetComeOffAndGoOn() {
        assertThat(demo("sim.off_on_s=10,22"))
                .containsSubsequence("alpha uV^2:", "Nobody is wearing it", "event no_eeg", "alpha uV^2:");
    }

    @Test
    void aSubscriberSeesWhyAWalkersAlphaIsMissing() {
        assertThat(demo("sim.walking_uv=40"))
                .contains("(withheld: rhythmic_movement)", "event rhythmic_movement")
                .doesNotContain("Nobody");
    }

    @Test
    void cleanNamesTheElectrodesThatShowNoEegOrEachOther() throws IOException {
        Head head = new Head(250, 20, 1).replace(2, 0, 20, time -> random.nextGaussian());
        head.uv[7] = head.uv[6];
        assertThat(clean(head)).contains("No EEG:      on C3 ", "Identical:   O1, O2 ", "Withheld:    delta");
    }

    @Test
    void cleanSaysThatNobodyWearsItWhateverAnEcgLeadShows() throws IOException {
        Head head = new Head(250, 20, 1);
        for (int channel = 0; channel < 7; channel++) {
            head.replace(channel, 0, 20, time -> random.nextGaussian());
        }
        Path input = Tables.write(folder.resolve("ecg.csv"), "Fp1,Fp2,C3,C4,P7,P8,O1,ECG", head.uv);
        assertThat(EegEdge.run("clean", input, "-o", folder.resolve("out.csv"), "--rate=250", "--keep-auxiliary")
                        .err())
                .contains("nobody is wearing it");
    }

    private String demo(String setting) {
        EegEdge.Result result =
                EegEdge.run("demo", "--duration=36", "--speed=1000", "--set=web.enabled=false", "--set=" + setting);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.out();
    }

    private String clean(Head head) throws IOException {
        Path input = Tables.write(folder.resolve("in.csv"), String.join(",", Head.names()), head.uv);
        return EegEdge.run("clean", input, "-o", folder.resolve("out.csv"), "--rate=250")
                .err();
    }
}
