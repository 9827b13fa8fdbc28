package eegedge.source;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import eegedge.sim.cyton.CytonPackets;
import eegedge.sim.cyton.EmulatedCyton;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the emulated board's serial port to Mosquitto's subscriber. */
class CytonServiceTest {
    private static final double MICROVOLTS_PER_CODE = CytonPackets.MICROVOLTS_PER_CODE_AT_GAIN_1 / 24;

    @TempDir
    Path folder;

    @Test
    void publishesTheRealRecordingWithinOneCount() throws Exception {
        double[][] file = CytonPackets.recording();
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                EmulatedCyton board = new EmulatedCyton(folder)) {
            board.signal = (channel, sample) -> file[(int) sample % file.length][channel];
            // A real board cannot be made to wait, so the service must not be outrun on a loaded machine.
            board.packetsPerRun = 0;
            try (Child run = run(board.plugIn(), broker, "--duration=" + file.length / 250.0)) {
                Await.until("the board is started", () -> board.streaming);
                for (int sent = 1000; sent < file.length; sent += 1000) {
                    board.packetsPerRun = sent;
                    int frames = sent / 25 - 20;
                    Await.until("frames arrive", () -> hub.on("eeg/d/frames").size() >= frames);
                }
                board.packetsPerRun = file.length + 10L;
                run.succeed();
            }

            int next = 0;
            double worst = 0;
            for (JsonNode frame : hub.catchUp().on("eeg/d/frames")) {
                assertThat(frame.get("first_sample").asInt()).isEqualTo(next);
                for (int i = 0; i < frame.get("uv").get(0).size(); i++, next++) {
                    for (int channel = 0; channel < 8; channel++) {
                        double published = frame.get("uv").get(channel).get(i).asDouble(Double.NaN);
                        worst = Math.max(worst, Math.abs(published - file[next][channel]));
                    }
                }
            }
            assertThat(next).isEqualTo(file.length);
            assertThat(worst / MICROVOLTS_PER_CODE).isLessThan(1);
        }
    }

    @Test
    void reportsAnUnpluggedDongleAndResumesWithAGap() throws Exception {
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port());
                EmulatedCyton board = new EmulatedCyton(folder)) {
            board.speed = 1;
            try (Child run = run(board.plugIn(), broker, "--duration=0")) {
                Await.until("frames arrive", () -> !hub.on("eeg/d/frames").isEmpty());
                board.unplug();
                Await.until("it is stalled", () -> states(hub).contains("stalled"));
                board.plugIn();
                Await.until(
                        "a gap is reported",
                        () -> hub.on("eeg/d/events").stream()
                                .anyMatch(event -> event.path("kind").asText().equals("gap")));
                run.signal("TERM");
                run.succeed();
            }

            assertThat(states(hub.catchUp())).containsSubsequence("online", "stalled", "online", "stopped");
            Await.until("the board is stopped", () -> !board.streaming);
            assertThat(board.mistakes).isEmpty();
        }
    }

    private Child run(EmulatedCyton board, Mosquitto broker, String duration) throws Exception {
        return EegEdge.start(
                "run",
                "--source=cyton:" + board.port(),
                "--broker=" + broker.url(),
                "--device=d",
                "--stages=none",
                "--state-dir=" + folder,
                duration);
    }

    private static List<String> states(Listener hub) throws Exception {
        return hub.on("eeg/d/status").stream()
                .map(status -> status.path("state").asText())
                .toList();
    }
}
