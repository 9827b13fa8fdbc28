package eegedge.cli;

import eegedge.config.CommonKeys;
import eegedge.config.Key;
import eegedge.mqtt.MqttKeys;
import eegedge.pipeline.PipelineKeys;
import eegedge.pipeline.StageTable;
import eegedge.recording.RecordingKeys;
import java.util.ArrayList;
import java.util.List;

/** The program's commands and settings, gathered from its parts. */
final class Wiring {
    private Wiring() {}

    static List<Object> commands() {
        List<Object> commands = new ArrayList<>();
        for (String name : List.of("Demo", "Run", "Clean", "Watch", "Compare", "Bench", "Doctor", "Config")) {
            try {
                commands.add(Class.forName("eegedge.cli." + name + "Command")
                        .getDeclaredConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException e) {
                // Not written yet.
            }
        }
        return commands;
    }

    static List<Key<?>> keys() {
        List<Key<?>> keys = new ArrayList<>(CommonKeys.KEYS);
        keys.addAll(MqttKeys.KEYS);
        keys.addAll(RecordingKeys.KEYS);
        keys.addAll(eegedge.service.ServiceKeys.KEYS);
        for (String name : List.of("source.SourceKeys", "source.CytonKeys", "web.WebKeys", "bench.BenchKeys")) {
            try {
                for (Object key : (List<?>)
                        Class.forName("eegedge." + name).getField("KEYS").get(null)) {
                    keys.add((Key<?>) key);
                }
            } catch (ReflectiveOperationException e) {
                // Not written yet.
            }
        }
        keys.addAll(PipelineKeys.KEYS);
        keys.addAll(StageTable.keys());
        return keys;
    }
}
