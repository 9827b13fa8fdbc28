package eegedge.longrun;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.MqttOutput;
import eegedge.service.Service;
import eegedge.source.FrontEnds;
import eegedge.source.SimKeys;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * The devices of benchmarks/fleet, in one process. Each has what {@code run --source sim} has: an emulated chip, the
 * driver, the default stages, a connection and a spool.
 */
public final class Fleet {
    private static final Duration DELIVERY_LIMIT = Duration.ofMinutes(5);

    private Fleet() {}

    /** Takes the broker's URL, the state directory, the seconds of signal, and the device ids. */
    public static void main(String[] arguments) throws Exception {
        Config common = Config.DEFAULTS
                .with(CommonKeys.SOURCE, "sim")
                .with(MqttKeys.BROKER, arguments[0])
                .with(CommonKeys.STATE_DIR, arguments[1])
                .with(CommonKeys.DURATION, Double.valueOf(arguments[2]));
        List<String> ids = List.of(arguments).subList(3, arguments.length);
        CyclicBarrier together = new CyclicBarrier(ids.size(), () -> System.out.println("started"));
        List<Callable<Boolean>> devices = new ArrayList<>();
        for (String id : ids) {
            Config config = common.with(CommonKeys.DEVICE, id).with(SimKeys.SEED, devices.size());
            devices.add(() -> run(config, together));
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        boolean delivered = true;
        try {
            for (Future<Boolean> device : threads.invokeAll(devices)) {
                delivered &= device.get();
            }
        } finally {
            threads.shutdown();
        }
        System.exit(delivered ? 0 : 1);
    }

    private static boolean run(Config config, CyclicBarrier together) throws Exception {
        together.await();
        try (Service service = new Service(config, FrontEnds.create(config));
                MqttOutput output = new MqttOutput(config, service.controls())) {
            service.run(List.of(output));
            return output.awaitDelivered(DELIVERY_LIMIT);
        }
    }
}
