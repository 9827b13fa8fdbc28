package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.service.Service;
import eegedge.source.FrontEnds;
import eegedge.source.SimKeys;
import eegedge.summary.internal.SummaryKeys;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Listener;
import eegedge.testing.Mosquitto;
import eegedge.testing.Python;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the whole service's messages to what hubs are promised: the schemas, the templates and the example. */
class ContractTest {
    private static final String CHECK = """
            import json, re, sys, jinja2, jsonschema, paho.mqtt
            from datetime import datetime
            heard = json.load(open(sys.argv[1]))
            schemas = {}
            def validator(name):
                if name not in schemas:
                    schema = json.load(open(f'config/schemas/{name}.schema.json'))
                    jsonschema.Draft202012Validator.check_schema(schema)
                    schemas[name] = jsonschema.Draft202012Validator(schema)
                return schemas[name]
            on = lambda topic: [m['body'] for m in heard if m['topic'] == topic]
            for name in 'status meta frames features events health reply'.split():
                bodies = on('eeg/d/' + name)
                for body in bodies[::20] if name == 'frames' else bodies:
                    validator(name).validate(body)
                    unlisted = set(body) - set(validator(name).schema['properties'])
                    assert name == 'events' or not unlisted, f'{name}.schema.json lacks {unlisted}'
                assert validator(name).is_valid({**bodies[0], 'added_later': 1})
                assert not validator(name).is_valid({'v': 1})
            events = on('eeg/d/events')
            assert {'marker', 'impedance', 'gap', 'dropped', 'wear_start', 'rest', 'summary'} <= {e['kind'] for e in events}
            assert validator('events').is_valid({**events[0], 'kind': 'added_later'})
            for command in sys.argv[2:]:
                validator('cmd').validate(json.loads(command))

            render = lambda text, body: jinja2.Template(text, undefined=jinja2.StrictUndefined).render(value_json=body)
            sensors = {m['topic']: m['body'] for m in heard if re.fullmatch('homeassistant/.*/config', m['topic'])}
            assert sensors['homeassistant/sensor/d/ch9_alpha/config'] is None, 'a channel that is not there is withdrawn'
            sensors = {topic: sensor for topic, sensor in sensors.items() if sensor}
            assert len({s['unique_id'] for s in sensors.values()}) == 5 + 10 * 8
            for topic, sensor in sensors.items():
                assert re.fullmatch('homeassistant/sensor/d/[a-z0-9_]+/config', topic)
                assert on(sensor['state_topic'])
                assert sensor.get('enabled_by_default', True) == (sensor['state_topic'] != 'eeg/d/features')
            sensor = lambda name: sensors[f'homeassistant/sensor/d/{name}/config']
            shown = lambda name, part='value_template': [render(sensor(name)[part], s) for s in on(sensor(name)['state_topic'])]
            rest = next(e for e in events if e.get('cause') == 'rest')
            assert str(rest['channels'][7]['alpha_reactivity']) in shown('ch8_summary_reactivity') != ['None'], rest['channels'][7]['why_not']
            assert str(rest['channels'][7]['dominant_hz']) in shown('ch8_summary_dominant')
            assert {'interval_95': rest['asymmetry_ci']} in map(json.loads, shown('summary_asymmetry', 'json_attributes_template'))
            assert abs(datetime.fromisoformat(shown('summary_time')[0]).timestamp() - rest['t'] / 1000 - rest['duration_s']) < 1
            assert set(shown('worn')) == set(sensor('worn')['options'])
            for topic in [topic for topic, one in sensors.items() if one['state_topic'] != 'eeg/d/features']:
                one = sensors.pop(topic)
                assert re.fullmatch('homeassistant/sensor/d/[a-z]+/state', one['state_topic'])
                assert all(render(one['value_template'], state) for state in on(one['state_topic']))
            alpha = sensors['homeassistant/sensor/d/ch8_alpha/config']
            good = next(f for f in on(alpha['state_topic']) if f['channels'][7]['quality'] == 'good')
            assert float(render(alpha['value_template'], good)) == good['channels'][7]['alpha_uv2']
            reasons = sensors.pop('homeassistant/sensor/d/ch8_reasons/config')['value_template']
            for told, shown in ([], 'nothing'), (['mains', 'no_eeg'], 'mains, no_eeg'):
                assert render(reasons, {'channels': [{'reasons': told}] * 8}) == shown
            assert render(sensors['homeassistant/sensor/d/heart/config']['value_template'], {'heart_bpm': 61}) == '61'
            for sensor in (s for topic, s in sensors.items() if '_reasons' not in topic):
                value = render(sensor['value_template'], good)
                assert value in sensor['options'] if 'options' in sensor else value == 'None' or float(value) < 1e6
            good['channels'][7]['quality'] = 'bad'
            assert render(alpha['value_template'], good) == 'None'
            assert {(s['state'], render(alpha['availability_template'], s)) for s in on(alpha['availability_topic'])} \\
                >= {('online', 'online'), ('stopped', 'offline')}
            print('checked')
            """;
    private static final List<String> COMMANDS = List.of(
            "{\"command\":\"marker\",\"text\":\"tea\"}",
            "{\"command\":\"impedance\",\"id\":1}",
            "{\"command\":\"stop\"}",
            "{\"command\":\"impedance\"}",
            "{\"command\":\"start\",\"id\":\"x\"}",
            "{\"command\":\"cancel_rest\"}");

    @TempDir
    Path folder;

    @Test
    void realMessagesKeepTheContract() throws Exception {
        Python.run("import paho.mqtt");
        Matcher example = Pattern.compile("(?s)```python\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/programme/other-programs.md")));
        assertThat(example.find()).isTrue();
        try (Mosquitto broker = Mosquitto.open(folder);
                Listener hub = new Listener(broker.port())) {
            Config config = Devices.config(broker.url(), folder)
                    .with(CommonKeys.SOURCE, "sim")
                    .with(CommonKeys.SPEED, 20)
                    .with(SimKeys.ALPHA_CYCLE, 4)
                    .with(MqttKeys.SPOOL_MAX_MB, 0.05)
                    .with(SummaryKeys.EYES_OPEN_S, 20)
                    .with(SummaryKeys.EYES_CLOSED_S, 20)
                    .with(MqttKeys.COMMANDS, true)
                    .with(MqttKeys.HOME_ASSISTANT, true);
            broker.stop();
            try (Service service = new Service(config, FrontEnds.create(config));
                    MqttOutput output = new MqttOutput(config, service.controls())) {
                CompletableFuture<Void> running = CompletableFuture.runAsync(() -> service.run(List.of(output)));
                try {
                    Await.until(
                            "the cap is reached",
                            () -> (Long) Devices.health(output).get("dropped_frames") > 0);
                    broker.start();
                    try (Child python =
                            Child.start(Python.INTERPRETER, "-c", example.group(1), "127.0.0.1", broker.port())) {
                        Await.until("the example prints alpha", () -> {
                            assertThat(python.err()).isEmpty();
                            return python.out().matches("(?s)d \\d{13} \\w+ [0-9.]+\n.*");
                        });
                    }
                    send(hub);
                } finally {
                    service.requestStop();
                    running.get();
                }
                Devices.awaitDelivered(output);
            }
            Path heard = folder.resolve("heard.json");
            new ObjectMapper().writeValue(heard.toFile(), hub.catchUp().all());
            assertThat(Python.run(CHECK, heard, COMMANDS.get(0), COMMANDS.get(4), COMMANDS.get(5)))
                    .contains("checked");
        }
    }

    private static void send(Listener hub) throws Exception {
        hub.publish("eeg/d/cmd", "{\"command\":\"rest\"}", false);
        Await.until(
                "the rest is done",
                () -> hub.on("eeg/d/events").stream()
                        .anyMatch(event -> event.path("phase").asText().equals("done")));
        for (String command : COMMANDS) {
            int before = hub.on("eeg/d/reply").size();
            hub.publish("eeg/d/cmd", command, false);
            Await.until("the reply comes", () -> hub.on("eeg/d/reply").size() > before);
        }
        assertThat(hub.on("eeg/d/reply").stream().map(reply -> reply.get("ok").asBoolean()))
                .containsExactly(true, true, true, true, false, true, false);
        Await.until(
                "a second stream begins",
                () -> hub.on("eeg/d/meta").stream()
                                .map(meta -> meta.get("stream"))
                                .distinct()
                                .count()
                        == 2);
    }
}
