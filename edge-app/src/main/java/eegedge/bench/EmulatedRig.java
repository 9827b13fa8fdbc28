package eegedge.bench;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.sim.InputSignal;
import eegedge.source.Ads1299Keys;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;

/** The emulated generator, attenuator and jumpers, as an emulated board's inputs see them. */
final class EmulatedRig implements InputSignal {
    private static final int ALL = -1;

    private final EmulatedGenerator generator = new EmulatedGenerator();
    private final double microvoltsPerVolt;
    private final List<Integer> inputNumbers;
    private volatile int drivenInput = ALL;

    EmulatedRig(Config config) {
        microvoltsPerVolt = 1e6 / config.get(BenchKeys.RATIO);
        inputNumbers = config.get(Ads1299Keys.INPUTS);
    }

    /** Connects the real SCPI client to the generator, over loopback. */
    Generator connect() {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Thread thread = new Thread(() -> serveOne(server), "emulated-generator");
            thread.setDaemon(true);
            thread.start();
            return ScpiGenerator.connect("tcp://127.0.0.1:" + server.getLocalPort(), 0);
        } catch (IOException e) {
            throw new DeviceException("the emulated generator cannot listen on loopback: " + e.getMessage(), e);
        }
    }

    private void serveOne(ServerSocket server) {
        try (Socket client = server.accept()) {
            generator.serve(client.getInputStream(), client.getOutputStream());
        } catch (IOException clientLeft) {
            // The client reports a broken link itself.
        }
    }

    void driveOnly(int channel) {
        drivenInput = inputNumbers.isEmpty() ? channel : inputNumbers.get(channel) - 1;
    }

    @Override
    public void fill(double seconds, double[] microvolts) {
        EmulatedGenerator.Sine sine = generator.output();
        double signal = sine.peakVolts() * microvoltsPerVolt * Math.sin(2 * Math.PI * sine.hz() * seconds);
        int driven = drivenInput;
        for (int input = 0; input < microvolts.length; input++) {
            microvolts[input] = driven == ALL || driven == input ? signal : 0;
        }
    }
}
