package eegedge.mqtt;

import eegedge.output.Controls;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** Notes what it is asked. It cannot be started. */
public class FakeControls implements Controls {
    final List<String> asked = new CopyOnWriteArrayList<>();

    @Override
    public CompletableFuture<Map<String, Object>> start() {
        asked.add("start");
        return CompletableFuture.failedFuture(new IllegalStateException("the chip does not answer"));
    }

    @Override
    public CompletableFuture<Map<String, Object>> stop() {
        asked.add("stop");
        return CompletableFuture.completedFuture(Map.of());
    }

    @Override
    public CompletableFuture<Map<String, Object>> marker(String text) {
        asked.add("marker " + text);
        return CompletableFuture.completedFuture(Map.of());
    }

    @Override
    public CompletableFuture<Map<String, Object>> measureImpedance() {
        asked.add("impedance");
        return CompletableFuture.completedFuture(Map.of("impedance_ohms", Map.of("O1", 5100.0, "O2", Double.NaN)));
    }
}
