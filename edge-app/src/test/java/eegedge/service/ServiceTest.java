package eegedge.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.error.DeviceException;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.MonotonicClock;
import eegedge.frontend.SampleRing;
import eegedge.os.SystemdNotifier;
import eegedge.output.DeviceState;
import eegedge.output.Event;
import eegedge.source.Ads1299Keys;
import eegedge.source.FrontEnds;
import eegedge.source.SimKeys;
import eegedge.testing.Await;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The service on the real driver and the emulated chip, with a 10 Hz sine of 200 µV² on every input. */
@Timeout(value = Await.LIMIT_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServiceTest {
    private static final Config SINE = Config.DEFAULTS
            .with(CommonKeys.SOURCE, "sim")
            .with(SimKeys.SIGNAL, "sine")
            .with(CommonKeys.SPEED, 1000);

    private final Captured out = new Captured();

    @ParameterizedTest
    @CsvSource({
        "silence at=10 for=6, 250",
        "brown_out at=10, 250",
        "garbage at=10 for=3, 250",
        "zeros at=10 for=3, 250",
        "frozen at=10 for=3, 250",
        "silence at=10 for=6, 2000"
    })
    void aFailedFrontEndIsReportedAndResumedWithEverySampleAccountedFor(String fault, int rateHz) {
        run(SINE.with(SimKeys.FAULTS, fault).with(Ads1299Keys.RATE, rateHz).with(CommonKeys.DURATION, 40));

        assertThat(out.states)
                .startsWith(DeviceState.ONLINE, DeviceState.STALLED)
                .endsWith(DeviceState.ONLINE);
        assertThat(out.streams).hasSize(1);
        assertEverySampleIsDeliveredOrReportedLost(out.streams.get(0).output().samplesIn(40));
        assertThat(out.reportedLost().cardinality()).isPositive();
        assertThat(out.windows)
                .filteredOn(window -> !Double.isNaN(window.alphaUv2()))
                .hasSizeGreaterThan(10)
                .allSatisfy(window -> assertThat(window.alphaUv2()).isCloseTo(200, withinPercentage(3)));
        assertThat(out.windows.get(out.windows.size() - 1).alphaUv2()).isNotNaN();
    }

    @Test
    void aStreamThatEndsInAStallReportsThatGapToo() {
        run(SINE.with(SimKeys.FAULTS, "silence at=10").with(CommonKeys.DURATION, 30));

        assertEverySampleIsDeliveredOrReportedLost(7500);
        assertThat(out.health)
                .containsEntry("samples_lost", (long) out.reportedLost().cardinality())
                .containsEntry("state", "stalled");
    }

    @Test
    void anAbsentFrontEndIsAnErrorOrIsWaitedFor() {
        Config absent = SINE.with(SimKeys.FAULTS, "zeros at=0").with(CommonKeys.DURATION, 5);
        assertThatThrownBy(() -> run(absent)).isInstanceOf(DeviceException.class);

        FrontEnd dead = FrontEnds.create(absent);
        FrontEnd alive = FrontEnds.create(SINE);
        FrontEnd pluggedInLate = (FrontEnd) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {FrontEnd.class}, (proxy, method, arguments) -> {
                    try {
                        boolean absentYet = method.getName().equals("open") && out.states.isEmpty();
                        return method.invoke(absentYet ? dead : alive, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        new Service(absent.with(ServiceKeys.WAIT, true), pluggedInLate).run(List.of(out));
        assertThat(out.states).containsExactly(DeviceState.STALLED, DeviceState.ONLINE);
        assertThat(out.delivered.cardinality()).isEqualTo(1250);
    }

    @ParameterizedTest
    @ValueSource(ints = {5000, -5000})
    void timesFollowAnOscillatorThatIsOff(int ppm) {
        run(SINE.with(SimKeys.OSCILLATOR_PPM, ppm)
                .with(SimKeys.FAULTS, "silence at=40 for=20")
                .with(CommonKeys.DURATION, 120));

        double rateHz = 250 * (1 + ppm / 1e6);
        Captured.Window early = out.windows.get(30);
        Captured.Window last = out.windows.get(out.windows.size() - 1);
        assertThat((double) (last.epochMillis() - early.epochMillis()))
                .isCloseTo((last.firstSample() - early.firstSample()) * 1000 / rateHz, within(10.0));
        assertThat((Double) out.health.get("measured_rate")).isCloseTo(rateHz, within(0.05));
    }

    @Test
    void aWallClockStepIsAnEventAndOnlyLaterSamplesCountAsSynchronised() throws Exception {
        var wall = new WallClock() {
            volatile boolean set;

            @Override
            public long epochOffsetNanos() {
                return set ? 3_600_000_000_000L : 0;
            }

            @Override
            public boolean synced() {
                return set;
            }
        };
        Config config = SINE.with(CommonKeys.SPEED, 20);
        Service service = new Service(config, FrontEnds.create(config), wall, new SystemdNotifier(Map.of()));
        CompletableFuture<Void> running = start(service);
        Await.until("features come", () -> !out.windows.isEmpty());
        wall.set = true;
        Await.until("a window is synchronised", () -> out.windows.stream().anyMatch(Captured.Window::synced));
        service.requestStop();
        running.join();

        assertThat(out.eventsOf("clock_step")).hasSize(1);
        Event step = out.eventsOf("clock_step").get(0);
        assertThat(step.details()).containsEntry("step_ms", 3_600_000L);
        Captured.Window first = out.windows.get(0);
        assertThat(out.windows).allSatisfy(window -> {
            assertThat(window.synced()).isEqualTo(window.firstSample() >= step.firstSample());
            assertThat(window.epochMillis() - first.epochMillis())
                    .isCloseTo(
                            4 * (window.firstSample() - first.firstSample()) + (window.synced() ? 3_600_000 : 0),
                            within(2L));
        });
    }

    @Test
    void obeysMarkerImpedanceStopAndStart() throws Exception {
        Config config = SINE.with(CommonKeys.SPEED, 50).with(SimKeys.ELECTRODE_OHMS, "5000,50000,500000");
        Service service = new Service(config, FrontEnds.create(config));
        CompletableFuture<Void> running = start(service);
        Await.until("samples come", () -> out.endSample > 0);

        Map<String, Object> marked = service.controls().marker("eyes closed").get();
        assertThat(out.eventsOf("marker"))
                .containsExactly(Event.marker((Long) marked.get("first_sample"), "eyes closed"));

        List<?> ohms = List.copyOf(
                ((Map<?, ?>) service.controls().measureImpedance().get().get("impedance_ohms")).values());
        assertThat((Double) ohms.get(0)).isCloseTo(5e3, withinPercentage(5));
        assertThat((Double) ohms.get(2)).isCloseTo(5e5, withinPercentage(5));
        Event check = out.eventsOf("impedance").get(0);
        long checkEnd = check.firstSample() + (Long) check.details().get("samples");
        Await.until(
                "features are good again",
                () -> out.windows.stream()
                        .anyMatch(window -> window.firstSample() > checkEnd && window.alphaUv2() > 190));

        service.controls().stop().get();
        Await.until("it has stopped", () -> out.states.contains(DeviceState.STOPPED));
        assertThat(out.inTestMode.length()).isEqualTo(checkEnd);
        assertEverySampleIsDeliveredOrReportedLost((int) out.endSample);
        assertThat(service.controls().marker("too late"))
                .failsWithin(java.time.Duration.ofSeconds(Await.LIMIT_SECONDS))
                .withThrowableThat()
                .withMessageContaining("not running");

        service.controls().start().get();
        Await.until("a second stream begins", () -> out.streams.size() == 2 && out.endSample > 0);
        service.requestStop();
        running.join();
        assertThat(out.streams.get(1).id()).isNotEqualTo(out.streams.get(0).id());
        assertThat(out.delivered.nextSetBit(0)).isZero();
    }

    @Test
    void liveAcquisitionCountsWhatAFullRingLosesInsteadOfWaiting() {
        Mailbox mailbox = new Mailbox();
        RingProducer writer = new RingProducer(FrontEnds.create(SINE).open(), mailbox, MonotonicClock.SYSTEM, 0);
        Notice.Begin begin = (Notice.Begin) mailbox.notices.remove().notice();
        RingConsumer processor = new RingConsumer(SINE, begin, true, WallClock.SYSTEM, out, new Health());
        out.begin(processor.info);
        SampleRing ring = begin.ring();
        for (int n = 0; n < 4000; n++) {
            writer.sample(new int[8], new int[8], n * 4_000_000L);
            while (n >= 3000 && ring.takenPosition() < ring.writtenPosition()) {
                processor.process(ring.writtenPosition());
            }
        }
        processor.pause();

        assertThat(out.eventsOf("gap")).containsExactly(Event.gap(2048, 953, "overload"));
        assertEverySampleIsDeliveredOrReportedLost(4000);
    }

    private void run(Config config) {
        new Service(config, FrontEnds.create(config)).run(List.of(out));
    }

    private CompletableFuture<Void> start(Service service) {
        return CompletableFuture.runAsync(() -> service.run(List.of(out)), task -> new Thread(task).start());
    }

    private void assertEverySampleIsDeliveredOrReportedLost(int total) {
        BitSet accounted = out.reportedLost();
        assertThat(accounted.intersects(out.delivered))
                .as("a sample both lost and delivered")
                .isFalse();
        accounted.or(out.delivered);
        assertThat(accounted.nextClearBit(0)).isEqualTo(total);
        assertThat(accounted.length()).isEqualTo(total);
    }
}
