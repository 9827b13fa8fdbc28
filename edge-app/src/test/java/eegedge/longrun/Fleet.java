package eegedge.longrun;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.frontend.FrontEnd;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.MqttOutput;
import eegedge.service.Service;
import eegedge.source.FrontEnds;
import eegedge.source.SimKeys;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

/**
 * The devices of benchmarks/fleet, in one process. Each has what {@code run --source sim} has: an emulated chip, the
 * driver, the default stages, a connection and a spool.
 */
public final class Fleet {
    private static final Duration DELIVERY_LIMIT = Duration.ofMinutes(5);
    private static final long START_INTERVAL_MILLIS = 50;
    private static final long BATCH_NANOS = 100_000_000;

    private Fleet() {}

    /** Takes the broker's URL, the state directory, the seconds of signal, and the device ids. */
    public static void main(String[] arguments) throws Exception {
        Config common = Config.DEFAULTS
                .with(CommonKeys.SOURCE, "sim")
                .with(MqttKeys.BROKER, arguments[0])
                .with(CommonKeys.STATE_DIR, arguments[1])
                .with(CommonKeys.DURATION, Double.valueOf(arguments[2]));
        List<String> ids = List.of(arguments).subList(3, arguments.length);
        // Hundreds of busy threads would starve Java's compiler, so one device runs through the code first.
        run(common.with(CommonKeys.DEVICE, "warm-up")
                .with(MqttKeys.PREFIX, "warm-up")
                .with(CommonKeys.SPEED, 200.0)
                .with(CommonKeys.DURATION, 3000.0));
        System.out.println("started");
        List<Callable<Boolean>> devices = new ArrayList<>();
        for (String id : ids) {
            Config config = common.with(CommonKeys.DEVICE, id).with(SimKeys.SEED, devices.size());
            long waitMillis = START_INTERVAL_MILLIS * devices.size();
            devices.add(() -> {
                Thread.sleep(waitMillis);
                return run(config);
            });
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

    /** An emulator that keeps its pace a frame at a time. Waking for every sample would swamp the scheduler. */
    private static FrontEnd inBatches(Config config) {
        FrontEnd unpaced = FrontEnds.create(config.with(CommonKeys.SPEED, 1e6));
        double speed = config.get(CommonKeys.SPEED);
        long startNanos = System.nanoTime();
        InvocationHandler paced = (proxy, method, parameters) -> {
            long aheadNanos = (long) (unpaced.clock().nanos() / speed) - (System.nanoTime() - startNanos);
            if (method.getName().equals("read") && aheadNanos > BATCH_NANOS) {
                LockSupport.parkNanos(aheadNanos);
            }
            return method.invoke(unpaced, parameters);
        };
        return (FrontEnd) Proxy.newProxyInstance(Fleet.class.getClassLoader(), new Class<?>[] {FrontEnd.class}, paced);
    }

    private static boolean run(Config config) throws Exception {
        try (Service service = new Service(config, inBatches(config));
                MqttOutput output = new MqttOutput(config, service.controls())) {
            service.run(List.of(output));
            return output.awaitDelivered(DELIVERY_LIMIT);
        }
    }
}
