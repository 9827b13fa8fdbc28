package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.testing.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What the tests of the link have in common. */
public final class Devices {
    private Devices() {}

    /** A device named "d", whose backlog drains without pacing. */
    static Config config(String brokerUrl, Path stateDirectory) {
        return Config.DEFAULTS
                .with(MqttKeys.BROKER, brokerUrl)
                .with(MqttKeys.DRAIN_SPEED, 1e6)
                .with(CommonKeys.DEVICE, "d")
                .with(CommonKeys.STATE_DIR, stateDirectory.toString());
    }

    static MqttOutput output(Config config) {
        return new MqttOutput(config, new FakeControls());
    }

    static void awaitDelivered(MqttOutput output) {
        assertThat(output.awaitDelivered(Duration.ofSeconds(Await.LIMIT_SECONDS)))
                .as("delivered; the link is %s", output.status())
                .isTrue();
    }

    static Map<String, Object> health(MqttOutput output) {
        Map<String, Object> fields = new HashMap<>();
        output.reportHealth(fields);
        return fields;
    }

    static void awaitSpooling(MqttOutput output) throws Exception {
        Await.until("the spool is written", () -> (Long) health(output).get("spool_bytes") > 0);
    }

    static List<Long> upTo(long count) {
        return LongStream.range(0, count).boxed().toList();
    }

    public static List<Path> spoolFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".spool"))
                    .sorted()
                    .toList();
        }
    }
}
