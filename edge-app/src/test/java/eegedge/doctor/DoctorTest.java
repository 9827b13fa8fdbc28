package eegedge.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.bench.BenchKeys;
import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.enrol.internal.Installer;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.security.SecurityKeys;
import eegedge.os.internal.PiSetup;
import eegedge.recording.RecordingKeys;
import eegedge.source.Ads1299Keys;
import eegedge.source.FrontEnds;
import eegedge.testing.Child;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checks of the computer, on a Pi laid out in a folder, with the emulated board in place of its shield. */
class DoctorTest {
    interface Breakage {
        void apply(FakePi pi) throws Exception;
    }

    @TempDir
    Path folder;

    private FakePi pi;
    private Config config = Config.DEFAULTS.with(CommonKeys.SOURCE, "pieeg16").with(MqttKeys.BROKER, "embedded");

    @BeforeEach
    void layOut() {
        pi = new FakePi(folder.resolve("pi"));
    }

    @Test
    void findsNothingWrongWithASoundPi() {
        assertThat(examine())
                .contains("Raspberry Pi 5 Model B Rev 1.0, Linux", "/dev/spidev0.1", "51 C", "250.0 Hz")
                .endsWith("PASS: no failures.\n");
    }

    static Stream<Arguments> breakages() {
        return Stream.of(
                broken("FAIL  java", "64-bit", pi -> pi.properties.put("os.arch", "arm")),
                broken("FAIL  system", "--source sim", pi -> pi.delete("/proc/device-tree/model")),
                broken("FAIL  system", "Linux 5.7", pi -> pi.properties.put("os.version", "5.4.83-v8+")),
                broken("WARN  supply", "charge", pi -> pi.write("/sys/class/hwmon/hwmon3/in0_lcrit_alarm", "1\n")),
                broken("WARN  temperature", "air", pi -> pi.write("/sys/class/thermal/thermal_zone0/temp", "83000")),
                broken("WARN  temp_folder", "jna.tmpdir", pi -> pi.write("/proc/self/mounts", "t /tmp t noexec 0 0")),
                broken("WARN  temp_folder", "java.io.tmpdir", pi -> pi.forbid("/tmp")),
                broken("FAIL  spi", "dtparam=spi=on", pi -> pi.delete("/dev/spidev0.0", "/dev/spidev0.1")),
                broken("FAIL  spi", "dtoverlay", pi -> pi.delete("/dev/spidev0.1")),
                broken("FAIL  spi", "usermod -aG spi ada", pi -> pi.forbid("/dev/spidev0.0")),
                broken("FAIL  spi", "60-eeg-edge.rules", pi -> pi.node("/dev/spidev0.0", "root", "rw-------")),
                broken("FAIL  gpio", "log out and in", pi -> pi.forbid("/dev/gpiochip0")),
                broken("FAIL  gpio", "container", pi -> pi.delete("/dev/gpiochip0")),
                broken("FAIL  gpio", "60-eeg-edge.rules", pi -> {
                    pi.node("/dev/gpiochip4", "root", "rw-rw----");
                    pi.forbid("/dev/gpiochip4");
                }),
                broken(
                        "WARN  journal",
                        "Storage=persistent",
                        pi -> pi.delete("/usr/lib/systemd/journald.conf.d/50-eeg-edge.conf")),
                broken("WARN  clock", "set-ntp", pi -> pi.synced = false),
                broken("WARN  disk", "spool.max_mb", pi -> pi.freeMegabytes = 400),
                broken("WARN  disk", "on a disk", pi -> pi.write("/proc/self/mounts", "overlay / overlay rw 0 0")),
                broken("FAIL  disk", "free some space", pi -> pi.freeMegabytes = 3));
    }

    private static Arguments broken(String line, String cure, Breakage breakage) {
        return Arguments.of(line, cure, breakage);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("breakages")
    void namesOneFaultWithItsCure(String line, String cure, Breakage breakage) throws Exception {
        breakage.apply(pi);

        String text = examine();

        assertThat(text).containsPattern(line + " .*\n +Cure: .*\\Q" + cure + "\\E");
        assertThat(text).endsWith(line.startsWith("FAIL") ? "FAIL: 1 failure.\n" : "PASS: no failures, 1 warning.\n");
    }

    @Test
    void knowsWhatAPi4sSpiLacksAndEnrolmentMendsIt() throws Exception {
        pi.write("/proc/device-tree/model", "Raspberry Pi 4 Model B Rev 1.4\0");
        pi.write("/boot/firmware/config.txt", "#dtparam=spi=on\n[pi5]\ncore_freq_min=500\ndtparam=spi=on");
        Config fast = Config.DEFAULTS.with(CommonKeys.SOURCE, "pieeg16").with(Ads1299Keys.RATE, 2000);
        SystemChecks checks = new SystemChecks(pi);

        assertThat(checks.spiClock(Config.DEFAULTS).text()).startsWith("OK");
        assertThat(checks.spiClock(fast).text()).contains("WARN", "121%", "core_freq_min=500");
        assertThat(new NodeChecks(pi).spi(List.of("/dev/spidev1.0")).text()).contains("FAIL", "mode 1");

        List<String> said = new ArrayList<>();
        for (int time = 0; time < 2; time++) {
            Installer.prepareSpi(fast, new PiSetup(pi.path("/")), said::add, () -> false);
        }
        assertThat(said).hasSize(2).allMatch(line -> line.contains("Reboot"));
        assertThat(new PiSetup(pi.path("/")).spiIsOn()).isTrue();
        assertThat(checks.spiClock(fast).text()).contains("OK", "49%");
        assertThat(BenchKeys.filing(fast, pi.path("/"), Instant.EPOCH)).containsEntry("serial", "10000000abcdef01");
    }

    @Test
    void takesKernelFiveTenForLaterThanFiveSeven() {
        pi.properties.put("os.version", "5.10.103-v8+");

        assertThat(examine()).endsWith("PASS: no failures.\n");
    }

    @Test
    void judgesTheDiskByWhatIsToBeWritten() {
        pi.freeMegabytes = 150;
        config = config.with(MqttKeys.SPOOL, false);
        assertThat(examine()).contains("SKIP  disk");

        config = config.with(RecordingKeys.ENABLED, true);
        assertThat(examine()).contains("FAIL  disk", "nothing is recorded");

        pi.forbid("/tmp");
        config = config.with(CommonKeys.STATE_DIR, "/tmp/not/yet");
        assertThat(examine()).contains("/tmp/not/yet cannot be written by ada");
        assertThat(pi.path("/tmp/not")).doesNotExist();
    }

    @Test
    void passesBeforeTheServiceHasEverMadeItsFolder() throws Exception {
        pi.delete("/var/lib/eeg-edge/other", "/var/lib/eeg-edge");
        pi.forbid("/");
        pi.forbid("/var/lib");

        assertThat(examine()).contains("OK    disk           /var/lib/eeg-edge has");
    }

    @Test
    void showsTheLatencyTimerOfThePortBehindALink() throws Exception {
        String link = "/dev/serial/by-id/usb-FTDI_FT231X-if00-port0";
        String timer = "/sys/bus/usb-serial/devices/ttyUSB1/latency_timer";
        pi.node("/dev/ttyUSB1", "dialout", "rw-rw----");
        pi.node(link, "dialout", "rw-rw----");
        pi.delete(link);
        Files.createSymbolicLink(pi.path(link), Path.of("../../ttyUSB1"));

        config = config.with(CommonKeys.SOURCE, "cyton:/dev/ttyUSB0");
        assertThat(examine()).contains("FAIL  serial_port", "use --source cyton:" + link, "SKIP  front_end");

        config = config.with(CommonKeys.SOURCE, "cyton:" + link);
        pi.write(timer, "16\n");
        assertThat(examine()).contains("WARN  latency_timer  16 ms", "sudo tee " + timer);
        pi.write(timer, "1\n");
        assertThat(examine()).contains("OK    latency_timer  1 ms").endsWith("PASS: no failures.\n");
    }

    @Test
    void triesTheBrokerOverTlsAndWatchesTheCertificatesDates() throws Exception {
        Path certificate = selfSigned("hub");
        String settings = "allow_anonymous true\ncertfile " + certificate + "\nkeyfile " + folder.resolve("hub.key");
        try (Mosquitto hub = new Mosquitto(folder, settings).start()) {
            config = config.with(MqttKeys.BROKER, "ssl://127.0.0.1:" + hub.port())
                    .with(SecurityKeys.CA_FILE, certificate.toString());
            assertThat(brokerLinesIn(0)).contains("OK    broker", "over TLS", "OK    tls");
            assertThat(brokerLinesIn(80)).contains("WARN  tls            mqtt.ca_file expires on");
            assertThat(brokerLinesIn(80)).contains("WARN  tls            the broker's certificate expires on");
            assertThat(brokerLinesIn(91)).contains("FAIL  tls            mqtt.ca_file expired on");
            assertThat(brokerLinesIn(-2)).contains("is not valid before", "Cure: set this device's clock");

            config = config.with(SecurityKeys.CA_FILE, selfSigned("stranger").toString());
            assertThat(brokerLinesIn(0)).containsPattern("FAIL  broker .*\n +Cure: .*mqtt.ca_file");
        }
    }

    @Test
    void explainsARefusedLoginAndThatItLacksTheServicesCredentials() throws Exception {
        pi.write("/etc/systemd/system/eeg-edge.service.d/override.conf", "LoadCredential=mqtt-password:/etc/secret");
        try (Mosquitto hub = new Mosquitto(folder, "allow_anonymous false").start()) {
            config = config.with(MqttKeys.BROKER, hub.url());

            assertThat(examine()).containsPattern("FAIL  broker .*\n +Cure: .*mqtt.username.*systemd's credentials");
        }
    }

    @Test
    void failsIfTheBrokerRefusesTheDevicesTopicsAndWarnsIfItCannotTell() throws Exception {
        String settings =
                "allow_anonymous true\nacl_file " + Path.of("config/hub/acl").toAbsolutePath();
        try (Mosquitto hub = new Mosquitto(folder, settings).start()) {
            config = config.with(MqttKeys.BROKER, hub.url()).with(SecurityKeys.USERNAME, "bedroom");
            assertThat(brokerLinesIn(0)).containsPattern("FAIL  broker .*not authorized.*\n +Cure: .*login .bedroom");

            config = config.with(MqttKeys.TRY_V5, false);
            assertThat(brokerLinesIn(0)).containsPattern("FAIL  broker .*eeg/bedroom/ but not");

            config = config.with(SecurityKeys.USERNAME, "bed room");
            assertThat(brokerLinesIn(0)).contains("WARN  topics");

            config = config.with(SecurityKeys.USERNAME, "bedroom").with(CommonKeys.DEVICE, "bedroom");
            assertThat(brokerLinesIn(0)).contains("OK    topics");

            config = config.with(MqttKeys.TRY_V5, true);
            assertThat(brokerLinesIn(0)).contains("OK    topics");
        }
    }

    @Test
    void warnsOfPlainText() throws Exception {
        try (Mosquitto hub = Mosquitto.open(folder)) {
            config = config.with(MqttKeys.BROKER, hub.url());
            assertThat(examine()).contains("OK    broker");

            config = config.with(SecurityKeys.ALLOW_PLAINTEXT, true);
            assertThat(examine()).contains("WARN  broker");
        }
    }

    private String brokerLinesIn(int days) {
        Host later = new Host(Path.of("/")) {
            @Override
            Instant now() {
                return Instant.now().plus(Duration.ofDays(days));
            }
        };
        return new BrokerChecks(config, later).run().stream().map(Result::text).collect(Collectors.joining());
    }

    private Path selfSigned(String name) throws Exception {
        String arguments = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 90 -subj /CN=%1$s"
                + " -addext subjectAltName=IP:127.0.0.1 -keyout %1$s.key -out %1$s.pem";
        ProcessBuilder command = new ProcessBuilder(Peers.program("openssl").toString()).directory(folder.toFile());
        command.command().addAll(List.of(arguments.replace("%1$s", name).split(" ", -1)));
        try (Child openssl = new Child(command)) {
            openssl.succeed();
        }
        return folder.resolve(name + ".pem");
    }

    private String examine() {
        StringWriter text = new StringWriter();
        Config emulated = config.with(CommonKeys.SOURCE, "sim").with(CommonKeys.SPEED, 1e6);
        new Doctor(config, pi, new PrintWriter(text))
                .examine(FrontEnds.create(emulated), OptionalDouble.empty(), false);
        return text.toString();
    }
}
