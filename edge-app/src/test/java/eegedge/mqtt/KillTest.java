package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Feed;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KillTest {
    private static final int DEVICES = 4;
    private static final int ROUNDS = 5;

    private record Life(String device, String stream, long framesProcessed) {}

    @TempDir
    Path folder;

    @Test
    void twentyKillsEachLoseLessThanASecond() throws Exception {
        Random random = new Random(4);
        List<Life> lives = new ArrayList<>();
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener listener = new Listener(broker.port())) {
            for (int round = 0; round < ROUNDS; round++) {
                lives.addAll(killAll(broker, random));
            }
            for (int device = 0; device < DEVICES; device++) {
                try (MqttOutput output = Devices.output(config(broker.url(), folder, "d" + device))) {
                    Devices.awaitDelivered(output);
                }
            }
            listener.catchUp();
            for (Life life : lives) {
                List<Long> seqs = listener.seqs("eeg/" + life.device() + "/frames", life.stream());
                assertThat(seqs.stream().sorted()).as("%s", life).isEqualTo(Devices.upTo(seqs.size()));
                assertThat(life.framesProcessed() - seqs.size()).as("%s", life).isLessThanOrEqualTo(10);
            }
        }
    }

    /** Freezes the broker under running devices, and kills each at its own moment, before or after it has noticed. */
    private List<Life> killAll(Mosquitto broker, Random random) throws Exception {
        List<Child> devices = new ArrayList<>();
        List<Life> lives = new ArrayList<>();
        try {
            for (int i = 0; i < DEVICES; i++) {
                devices.add(Child.start(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KillTest.class.getName(),
                        broker.url(),
                        folder,
                        "d" + i));
            }
            for (Child device : devices) {
                Await.until("the device runs", () -> device.out().lines().count() > 20);
            }
            assertThatThrownBy(() -> Devices.output(config(broker.url(), folder, "d0")))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("another eeg-edge");
            broker.process().signal("STOP");
            for (Child device : devices) {
                Thread.sleep(random.nextInt(600));
                device.process().destroyForcibly().waitFor();
                List<String> lines = device.out().lines().toList();
                lives.add(new Life("d" + lives.size(), lines.get(0), lines.size() - 1));
            }
            broker.process().signal("CONT");
            return lives;
        } finally {
            for (Child device : devices) {
                device.close();
            }
        }
    }

    private static Config config(String url, Path state, String device) {
        return Devices.config(url, state).with(CommonKeys.DEVICE, device);
    }

    /** A device at 20 times real time, which prints its stream and then a line before each frame. */
    public static void main(String[] arguments) throws Exception {
        MqttOutput output = Devices.output(config(arguments[0], Path.of(arguments[1]), arguments[2]));
        Await.until("it is connected", () -> output.status().connected());
        Feed feed = Feed.eightChannels(output, false);
        System.out.println(feed.stream.id());
        while (feed.nextSample() < 1_000_000) {
            System.out.println(feed.nextSample());
            feed.frame();
            Thread.sleep(5);
        }
    }
}
