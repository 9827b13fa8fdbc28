package eegedge.cli;

import eegedge.config.Config;
import eegedge.frontend.FrontEnd;
import eegedge.hub.LiveView;
import eegedge.lsl.internal.LslKeys;
import eegedge.lsl.internal.LslOutput;
import eegedge.mqtt.EmbeddedBroker;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.MqttOutput;
import eegedge.os.StandardStream;
import eegedge.os.StopSignals;
import eegedge.output.Output;
import eegedge.panel.internal.Panel;
import eegedge.panel.internal.PanelKeys;
import eegedge.pi.internal.PanelPins;
import eegedge.pipeline.Pipeline;
import eegedge.pipeline.PipelineListener;
import eegedge.pipeline.StageTable;
import eegedge.recording.RecordingKeys;
import eegedge.recording.recorder.Recorder;
import eegedge.service.Service;
import eegedge.source.FrontEnds;
import eegedge.stage.StageType;
import eegedge.summary.internal.SummaryKeys;
import eegedge.web.LivePage;
import eegedge.web.WebKeys;
import eegedge.web.internal.Words;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service with the outputs that the config asks for: what run and demo both are. */
final class Device implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Device.class);
    private static final int MQTT_PORT = 1883;
    /** Not MQTT's own port, or a service on this machine could deliver its backlog to the demo. */
    private static final int DEMO_PORT = 18830;

    private static final Duration DELIVERY_POLL = Duration.ofMillis(200);
    private static final int POLLS_BEFORE_SAYING_SO = 15;

    private final Service service;
    private final List<Output> outputs = new ArrayList<>();
    private final MqttOutput mqtt;
    private @Nullable EmbeddedBroker broker;
    private @Nullable LivePage page;
    private @Nullable LiveView view;
    private Config config;

    Device(Config given, FrontEnd frontEnd, boolean demo) {
        config = given;
        checkGuides(config);
        GarbageDrop.now();
        service = new Service(config, frontEnd);
        GarbageDrop.now();
        outputs.add(new GarbageDrop());
        try {
            if (config.get(MqttKeys.BROKER).equalsIgnoreCase(EmbeddedBroker.NAME)) {
                broker = EmbeddedBroker.start(demo ? DEMO_PORT : MQTT_PORT);
                config = broker.applyTo(config);
            }
            if (config.get(RecordingKeys.ENABLED)) {
                outputs.add(new Recorder(config));
            }
            if (config.get(LslKeys.ENABLED)) {
                outputs.add(new LslOutput(config));
            }
            mqtt = new MqttOutput(config, service.controls());
            outputs.add(mqtt);
            Panel panel = demo || PanelKeys.isWanted(config)
                    ? new Panel(config, service.controls(), mqtt::lastSummary, service::requestStop)
                    : null;
            if (panel != null) {
                outputs.addAll(panel.outputs());
            }
            if (config.get(WebKeys.ENABLED)) {
                page = LivePage.start(config, mqtt::status, service.controls(), demo);
                if (demo && panel != null) {
                    page.show(panel);
                }
                outputs.add(page);
                if (!demo) {
                    LOG.info("Live page at {}", page.url());
                }
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        GarbageDrop.now();
    }

    /** Refuses what the constructor would, but touches no hardware, opens no port and writes nothing. */
    static void check(Config config) {
        checkGuides(config);
        List<StageType> stages = StageTable.chosen(config);
        FrontEnds.checkWithoutHardware(config, format -> {
            new Pipeline(stages, config, format, new PipelineListener() {})
                    .idleStages()
                    .forEach(warning -> LOG.warn("{}", warning));
        });
        if (config.get(LslKeys.ENABLED)) {
            LslOutput.check(config);
        }
        boolean embedded = config.get(MqttKeys.BROKER).equalsIgnoreCase(EmbeddedBroker.NAME);
        MqttOutput.check(
                embedded
                        ? config.with(MqttKeys.BROKER, MqttKeys.BROKER.defaultValue())
                                .with(MqttKeys.SPOOL, false)
                        : config);
        if (config.get(WebKeys.ENABLED)) {
            LivePage.check(config);
        }
    }

    private static void checkGuides(Config config) {
        PanelKeys.check(config);
        if (config.get(SummaryKeys.AUTO)
                && config.get(PanelKeys.BUZZER_PIN) == PanelPins.NONE
                && !config.get(WebKeys.ENABLED)) {
            LOG.warn(
                    "With rest.auto, nothing tells the wearer to close their eyes; set panel.buzzer_pin or web.enabled");
        }
    }

    /** Adds an output that leads someone through a guided rest, and stops the service after it. */
    RestGuide guide(PrintWriter out) {
        RestGuide guide = new RestGuide(
                Words.forTerminal(config),
                service.controls(),
                service::requestStop,
                out,
                StandardStream.OUT.isTerminal());
        outputs.add(guide);
        return guide;
    }

    /** The config, with the embedded broker's address filled in. */
    Config config() {
        return config;
    }

    @Nullable
    String pageUrl() {
        return page == null ? null : page.url();
    }

    /** Subscribes to this device's broker and shows what arrives, to the last message. */
    void show(PrintWriter out, List<String> headerLines) {
        view = LiveView.start(config, out, StandardStream.OUT.isTerminal(), headerLines);
    }

    /** Runs until it is asked to stop, or the source has ended. */
    void acquire() {
        service.run(outputs);
    }

    void requestStop() {
        service.requestStop();
    }

    /** Runs until a signal stops it, or until the source has ended and the broker has acknowledged everything. */
    void run(StopSignals signals) {
        signals.onStop(this::requestStop);
        acquire();
        for (int polls = 1; !signals.received() && !mqtt.awaitDelivered(DELIVERY_POLL); polls++) {
            if (polls == POLLS_BEFORE_SAYING_SO) {
                LOG.info(
                        "Waiting for the broker to acknowledge {} messages. Ctrl-C keeps them in the spool for the next run",
                        mqtt.status().waitingMessages());
            }
        }
    }

    @Override
    public void close() {
        service.close();
        outputs.forEach(Output::close);
        if (view != null) {
            view.close();
        }
        if (broker != null) {
            broker.close();
        }
    }
}
