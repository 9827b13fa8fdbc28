package eegedge.mqtt.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;

/** What Paho's two clients have in common. They share no types, but their own reason codes are the same. */
abstract class PahoClient implements Client {
    final Listener listener;

    PahoClient(Listener listener) {
        this.listener = listener;
    }

    interface Call {
        void run() throws Exception;
    }

    /** Each version's own interface has just these methods. */
    abstract static class Streams {
        private final Harness harness;

        Streams(Harness harness) {
            this.harness = harness;
        }

        public void start() throws IOException {
            harness.start();
        }

        public InputStream getInputStream() {
            return harness.input();
        }

        public OutputStream getOutputStream() {
            return harness.output();
        }

        public void stop() {
            harness.stop();
        }

        public String getServerURI() {
            return harness.url();
        }
    }

    /** Null unless it is Paho's own exception. */
    abstract @Nullable Integer reasonCodeOf(Throwable failure);

    /** Null unless the code stands for a broker's answer. */
    abstract @Nullable Refusal refusalFor(int reasonCode);

    final void call(Call call) {
        try {
            call.run();
        } catch (Exception e) {
            int code = Objects.requireNonNullElse(reasonCodeOf(e), 0);
            // A call fails like this only while the connection ends, and Paho is about to tell the real cause.
            if (code != MqttException.REASON_CODE_CLIENT_NOT_CONNECTED
                    && code != MqttException.REASON_CODE_CLIENT_DISCONNECTING) {
                end(e);
            }
        }
    }

    final void end(Throwable failure) {
        Integer code = reasonCodeOf(failure);
        if (code == null) {
            listener.ended(failure);
        } else if (code == MqttException.REASON_CODE_CLIENT_TIMEOUT
                || code == MqttException.REASON_CODE_WRITE_TIMEOUT) {
            listener.ended(new SocketTimeoutException());
        } else {
            listener.ended(Objects.requireNonNullElse(
                    refusalFor(code), Objects.requireNonNullElse(failure.getCause(), failure)));
        }
    }

    static int[] levels(List<String> filters, int qos) {
        return filters.stream().mapToInt(filter -> qos).toArray();
    }

    static boolean areGranted(int[] codes) {
        return Arrays.stream(codes).allMatch(code -> code < Refusal.FIRST_OF_VERSION_5);
    }
}
