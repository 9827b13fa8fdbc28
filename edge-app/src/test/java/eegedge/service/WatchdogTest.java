package eegedge.service;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.frontend.SampleBlock;
import eegedge.os.SystemdNotifier;
import eegedge.output.Output;
import eegedge.source.FrontEnds;
import eegedge.source.SimKeys;
import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.EegEdge;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notify protocol, as socat receives it on a real datagram socket. */
class WatchdogTest {
    @TempDir
    Path folder;

    private Child socket;
    private Map<String, String> environment;

    @BeforeEach
    void listen() throws Exception {
        Path path = folder.resolve("notify");
        socket = Child.start(Peers.program("socat"), "-u", "UNIX-RECV:" + path, "STDOUT");
        environment = Map.of("NOTIFY_SOCKET", path.toString(), "WATCHDOG_USEC", "100000");
        Await.until("the socket exists", () -> Files.exists(path));
    }

    @AfterEach
    void stopListening() throws Exception {
        if (socket != null) {
            socket.close();
        }
    }

    @Test
    void runSaysReadyFeedsTheWatchdogWhileRecoveringAndSaysStopping() throws Exception {
        ProcessBuilder builder = EegEdge.builder(
                List.of(),
                "run",
                "--source",
                "sim",
                "--broker",
                "tcp://127.0.0.1:" + Peers.freePort(),
                "--state-dir",
                folder,
                "--set",
                SimKeys.FAULTS.name() + "=zeros at=1");
        builder.environment().putAll(environment);
        try (Child service = new Child(builder)) {
            Await.until(
                    "it feeds the watchdog while stalled",
                    () -> socket.out().matches("(?s)READY=1.*STATUS=stalled.*WATCHDOG=1.*WATCHDOG=1.*"));
            service.signal("TERM");
            service.succeed();
            Await.until("it says so", () -> socket.out().endsWith("STOPPING=1"));
        }
    }

    @Test
    void theWatchdogStarvesWhileProcessingHangs() throws Exception {
        Config config = Config.DEFAULTS.with(CommonKeys.SOURCE, "sim");
        SystemdNotifier notifier = new SystemdNotifier(environment);
        Service service = new Service(config, FrontEnds.create(config), WallClock.SYSTEM, notifier);
        Semaphore gate = new Semaphore(1);
        Thread processing = new Thread(() -> service.run(List.of(new Output() {
            @Override
            public void raw(SampleBlock block) {
                gate.acquireUninterruptibly();
                gate.release();
            }
        })));
        processing.start();
        Await.until("it feeds the watchdog", () -> socket.out().contains("WATCHDOG=1"));

        gate.acquire();
        Await.until("processing hangs", gate::hasQueuedThreads);
        notifier.status("[hang");
        Thread.sleep(600);
        notifier.status("hang]");
        gate.release();
        Await.until("it feeds it again", () -> socket.out().matches("(?s).*hang].*WATCHDOG=1.*"));
        service.requestStop();
        processing.join();

        assertThat(socket.out()).contains("STATUS=[hangSTATUS=hang]");
    }
}
