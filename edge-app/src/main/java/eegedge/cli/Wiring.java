package eegedge.cli;

import eegedge.bench.BenchKeys;
import eegedge.config.CommonKeys;
import eegedge.config.Key;
import eegedge.hub.people.internal.DigestKeys;
import eegedge.hub.store.internal.HubKeys;
import eegedge.lsl.internal.LslKeys;
import eegedge.mqtt.MqttKeys;
import eegedge.panel.internal.PanelKeys;
import eegedge.pipeline.PipelineKeys;
import eegedge.pipeline.StageTable;
import eegedge.recording.RecordingKeys;
import eegedge.service.ServiceKeys;
import eegedge.source.CytonKeys;
import eegedge.source.SourceKeys;
import eegedge.summary.internal.SummaryKeys;
import eegedge.web.WebKeys;
import java.util.List;
import java.util.stream.Stream;

/** The program's commands and settings, gathered from its parts. */
final class Wiring {
    private Wiring() {}

    static List<Object> commands() {
        return List.of(
                new DemoCommand(),
                new RunCommand(),
                new RestCommand(),
                new CleanCommand(),
                new WatchCommand(),
                new HubCommand(),
                new CompareCommand(),
                new BenchCommand(),
                new DoctorCommand(),
                new EnrolCommand(),
                new EraseCommand(),
                new ConfigCommand());
    }

    static List<Key<?>> keys() {
        return Stream.of(
                        CommonKeys.KEYS,
                        MqttKeys.KEYS,
                        RecordingKeys.KEYS,
                        ServiceKeys.KEYS,
                        SourceKeys.KEYS,
                        CytonKeys.KEYS,
                        LslKeys.KEYS,
                        WebKeys.KEYS,
                        PanelKeys.KEYS,
                        HubKeys.KEYS,
                        DigestKeys.KEYS,
                        BenchKeys.KEYS,
                        PipelineKeys.KEYS,
                        SummaryKeys.KEYS,
                        StageTable.keys())
                .flatMap(List::stream)
                .toList();
    }
}
