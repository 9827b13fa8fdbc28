package eegedge.doctor;

import eegedge.bench.BenchKeys;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.MonotonicClock;
import eegedge.os.StopSignals;
import eegedge.panel.internal.PanelKeys;
import eegedge.source.Ads1299Keys;
import eegedge.source.FrontEnds;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** Goes through all that the service needs, from the computer out to the broker. It changes nothing. */
public final class Doctor {
    private final Config config;
    private final Host host;
    private final Diagnosis diagnosis;

    Doctor(Config config, Host host, PrintWriter out) {
        this.config = config;
        this.host = host;
        diagnosis = new Diagnosis(out);
        diagnosis.filing.putAll(BenchKeys.filing(config, host.path("/"), host.now()));
    }

    /** With a limit for it, the electrodes' impedance is measured too. */
    public static Diagnosis examine(Config config, OptionalDouble mostOhms, PrintWriter out) {
        return examine(config, mostOhms, false, out);
    }

    /** It can also have someone try the button, the light and the buzzer. */
    public static Diagnosis examine(Config config, OptionalDouble mostOhms, boolean tryPanel, PrintWriter out) {
        PanelKeys.check(config);
        if (tryPanel && !PanelKeys.hasPins(config)) {
            throw new InputException("--panel has nothing to try; set panel.button_pin, light_pin or buzzer_pin");
        }
        if (mostOhms.isPresent() && config.get(CommonKeys.SOURCE).startsWith("replay")) {
            throw new InputException("a recording has no electrodes to measure; leave out --impedance");
        }
        return new Doctor(config, new Host(Path.of("/")), out).examine(FrontEnds.create(config), mostOhms, tryPanel);
    }

    Diagnosis examine(FrontEnd frontEnd, OptionalDouble mostOhms, boolean tryPanel) {
        String source = config.get(CommonKeys.SOURCE);
        String[] parts = source.split(":", 2);
        String port = parts.length == 2 && List.of("cyton", "cerelog").contains(parts[0]) ? parts[1] : "";
        List<String> spiNodes = spiNodes(source);
        SystemChecks system = new SystemChecks(host);
        NodeChecks nodes = new NodeChecks(host);

        diagnosis.add(system.java(!spiNodes.isEmpty()));
        diagnosis.add(system.system(!spiNodes.isEmpty()));
        system.supplyAndHeat().forEach(diagnosis::add);
        if (!spiNodes.isEmpty()) {
            diagnosis.add(system.tempFolder());
            diagnosis.add(nodes.spi(spiNodes));
            diagnosis.add(system.spiClock(config));
            diagnosis.add(nodes.gpio());
        } else if (!port.isEmpty()) {
            diagnosis.add(system.tempFolder());
            diagnosis.add(nodes.serialPort(parts[0], port));
        }
        if (diagnosis.passed()) {
            examineBoard(frontEnd, mostOhms);
        } else {
            diagnosis.add(Result.skip("front_end", "cure the failures above first"));
        }
        if (!port.isEmpty()) {
            diagnosis.add(nodes.latencyTimer(port)); // Only now, since opening the port can lower it.
        }
        if (PanelKeys.hasPins(config)) {
            new PanelChecks(config, diagnosis, MonotonicClock.SYSTEM).run(() -> PanelKeys.open(config), tryPanel);
        }
        diagnosis.add(system.clock());
        system.journal().ifPresent(diagnosis::add);
        new BrokerChecks(config, host).run().forEach(diagnosis::add);
        diagnosis.add(DiskCheck.run(config, host));
        diagnosis.conclude();
        return diagnosis;
    }

    /** Ctrl-C closes the board in order, so that the test current is not left flowing through the wearer. */
    private void examineBoard(FrontEnd frontEnd, OptionalDouble mostOhms) {
        try (StopSignals signals = new StopSignals()) {
            new BoardChecks(config, frontEnd, diagnosis, signals::received).run(mostOhms);
        }
    }

    private List<String> spiNodes(String source) {
        return switch (source) {
            case "pieeg8" -> List.of("/dev/spidev0.0");
            case "pieeg16" -> List.of("/dev/spidev0.0", "/dev/spidev0.1");
            case "ads1299" -> List.of(config.get(Ads1299Keys.SPI_DEVICE));
            default -> List.of();
        };
    }
}
