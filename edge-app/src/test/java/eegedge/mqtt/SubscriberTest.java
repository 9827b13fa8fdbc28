package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.mqtt.client.Receiver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class SubscriberTest {
    private static final byte[] LOGIN_ANSWER = {0x20, 2, 0, 0};

    private final List<String> reports = new CopyOnWriteArrayList<>();

    @Test
    void oneHangUpOnTheFirstSubscriptionIsNoFailure() throws Exception {
        subscribeAfterHangUps(1);
        assertThat(reports).startsWith("");
    }

    @Test
    void aSecondIs() {
        assertThatThrownBy(() -> subscribeAfterHangUps(2))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("broke");
    }

    private void subscribeAfterHangUps(int hangUps) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            new Thread(() -> serve(server, hangUps)).start();
            Config config = Config.DEFAULTS.with(MqttKeys.BROKER, "tcp://127.0.0.1:" + server.getLocalPort());
            Receiver deaf = (topic, payload, retained) -> {};
            try (Subscriber subscriber = new Subscriber(config, List.of("eeg/#"), null, deaf, reports::add)) {
                subscriber.start();
            }
        }
    }

    private static void serve(ServerSocket server, int hangUps) {
        for (int attempt = 0; attempt <= hangUps; attempt++) {
            try (Socket client = server.accept()) {
                readShortPacket(client);
                client.getOutputStream().write(LOGIN_ANSWER);
                byte[] subscription = readShortPacket(client);
                if (attempt == hangUps) {
                    client.getOutputStream().write(new byte[] {(byte) 0x90, 3, subscription[0], subscription[1], 1});
                    readShortPacket(client);
                }
            } catch (IOException closed) {
                return;
            }
        }
    }

    private static byte[] readShortPacket(Socket client) throws IOException {
        byte[] header = client.getInputStream().readNBytes(2);
        return header.length < 2 ? header : client.getInputStream().readNBytes(header[1]);
    }
}
