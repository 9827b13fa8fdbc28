package eegedge.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.testing.Await;
import eegedge.testing.Child;
import eegedge.testing.Mosquitto;
import eegedge.testing.Peers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built package, installed by dpkg into a folder that stands for a system's root. */
class PackageIT {
    private static final Path DEB =
            Path.of("edge-app/target/eeg-edge_" + System.getProperty("package.version") + "_all.deb");
    private static final String UNIT = "usr/lib/systemd/system/eeg-edge.service";

    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void install() throws Exception {
        Peers.program("systemd-sysusers");
        root = folder.resolve("root");
        Files.createDirectories(root.resolve("var/lib/dpkg"));
        dpkg("--install", DEB);
    }

    @Test
    void settingsSurviveAnUpgradeAndRecordingsSurviveAPurge() throws Exception {
        Path enabled = root.resolve("etc/systemd/system/multi-user.target.wants/eeg-edge.service");
        assertThat(enabled).isSymbolicLink();
        assertThat(root.resolve("etc/group"))
                .content()
                .containsPattern("spi:.*eeg-edge")
                .containsPattern("gpio:.*eeg-edge");
        Path settings = Files.writeString(root.resolve("etc/eeg-edge/eeg-edge.toml"), "device = \"bedroom\"\n");
        Path recording = Files.createDirectories(root.resolve("var/lib/eeg-edge/recordings"))
                .resolve("night.bdf");
        Files.writeString(recording, "samples");

        dpkg("--install", nextVersion());
        assertThat(dpkg("--status", "eeg-edge")).contains("Version: 99", "install ok installed");
        assertThat(settings).hasContent("device = \"bedroom\"");
        assertThat(enabled).isSymbolicLink();

        dpkg("--remove", "eeg-edge");
        assertThat(root.resolve("usr/bin/eeg-edge")).doesNotExist();
        assertThat(root.resolve("usr/share/eeg-edge")).doesNotExist();
        assertThat(Files.isSymbolicLink(enabled)).isFalse();
        assertThat(settings).exists();

        dpkg("--install", DEB);
        assertThat(enabled).isSymbolicLink();

        dpkg("--purge", "eeg-edge");
        assertThat(root.resolve("etc/eeg-edge")).doesNotExist();
        assertThat(recording).hasContent("samples");
    }

    @Test
    void itReplacesTheFirstVersionAndNamesItsCommit() throws Exception {
        String version = System.getProperty("package.version");
        Path tree = unpacked("0.1.0");
        Path libraries = Path.of("usr/share/eeg-edge/lib");
        Path oldJar = libraries.resolve("firmware-bridge-0.1.0.jar");
        Files.move(tree.resolve(libraries).resolve("firmware-bridge-" + version + ".jar"), tree.resolve(oldJar));
        dpkg("--install", packed(tree));
        assertThat(root.resolve(oldJar)).exists();

        dpkg("--refuse-downgrade", "--skip-same-version", "--install", DEB);

        assertThat(root.resolve(oldJar)).doesNotExist();
        String commit = Files.exists(Path.of(".git"))
                ? run("git", "rev-parse", "HEAD").substring(0, 7)
                        + (run("git", "status", "--porcelain").isEmpty() ? "" : "-dirty")
                : "unknown";
        try (Child program = Child.start(root.resolve("usr/bin/eeg-edge"), "--version")) {
            assertThat(program.succeed()).isEqualTo("eeg-edge " + version + " (commit " + commit + ")\n");
        }
    }

    @Test
    void theInstalledCommandRunsTheDemoOutsideTheCheckout() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Child.words(
                        root.resolve("usr/bin/eeg-edge"),
                        "demo",
                        "--duration",
                        12,
                        "--speed",
                        20,
                        "--state-dir",
                        folder))
                .directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try (Child demo = new Child(builder)) {
            assertThat(demo.succeed()).containsPattern("O1\\D+\\d+\\.\\d");
        }
    }

    /** A flag that Java refuses would silently leave the service with the quick compiler and a pausing collector. */
    @Test
    void theServiceGivesTheOptimisingCompilerTheSignalsCodeAlone() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Child.words(
                root.resolve("usr/bin/eeg-edge"), "demo", "--duration", 60, "--speed", 15, "--state-dir", folder));
        Path log = folder.resolve("java.log");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("EEG_EDGE_JAVA_OPTS", "-XX:+LogCompilation -XX:LogFile=" + log + " -Xlog:gc:" + log + ".gc");
        try (Child demo = new Child(builder)) {
            demo.succeed();
        }
        assertThat(Path.of(log + ".gc")).content().contains("Using Shenandoah", "System.gc()");
        assertThat(Pattern.compile("<nmethod [^>]*compiler='c2'[^>]* method='(\\S+)")
                        .matcher(Files.readString(log, ISO_8859_1))
                        .results()
                        .map(found -> found.group(1).replace('/', '.')))
                .contains("eegedge.dsp.internal.network.Layer")
                .allMatch(ServiceOptions::isOptimised);
    }

    @Test
    void theServiceStartsFromItsArchiveAndOpensNoBroker() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Child.words(root.resolve("usr/bin/eeg-edge"), "doctor", "--help"));
        Path log = folder.resolve("classes.log");
        builder.environment().put("EEG_EDGE_JAVA_OPTS", "-Xlog:class+load:" + log);
        try (Child doctor = new Child(builder)) {
            doctor.succeed();
        }
        assertThat(log).content().contains("eegedge.cli.Main source: shared objects file");
        try (JarFile jar =
                new JarFile(root.resolve("usr/share/eeg-edge/eeg-edge.jar").toFile())) {
            assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path"))
                    .contains("paho")
                    .doesNotContain("netty", "moquette");
        }
    }

    /** The quick compiler is told to take only what runs about once for each sample, so its log names just that. */
    @Test
    void allCodeThatRunsForEachSampleIsInTheOptimisedPackages() throws Exception {
        int seconds = 100;
        long once = 8L * 250 * seconds;
        Path log = folder.resolve("hot.log");
        List<String> hot;
        try (Child run = Child.start(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "-Xbatch",
                "-XX:-Inline",
                "-XX:Tier3InvocationThreshold=" + once,
                "-XX:Tier3MinInvocationThreshold=1",
                "-XX:Tier3CompileThreshold=" + 2 * once,
                "-XX:Tier3BackEdgeThreshold=" + 2 * once,
                "-Xlog:jit+compilation=debug:" + log,
                "-jar",
                root.resolve("usr/share/eeg-edge/eeg-edge.jar"),
                "run",
                "--source",
                "sim",
                "--broker",
                "embedded",
                "--speed",
                1000,
                "--duration",
                seconds,
                "--state-dir",
                folder)) {
            run.succeed();
            // An accessor, of under 10 bytes, is compiled however seldom it runs.
            hot = Pattern.compile(" ([\\w.$]+)::[^(\\n]*\\(\\d{2,} bytes")
                    .matcher(Files.readString(log))
                    .results()
                    .map(found -> found.group(1))
                    .distinct()
                    .toList();
        }
        assertThat(hot).contains("eegedge.dsp.internal.network.Layer", "eegedge.quality.FilteringMonitor");
        // The JDK's small methods are inlined, and the made-up signal and the demo's broker are no part of a device.
        // The driver must never wait for its optimised code to be thrown away.
        assertThat(hot)
                .filteredOn(type -> !type.matches("(java|jdk|sun|io|eegedge\\.(ads1299|source))\\..*"))
                .allMatch(ServiceOptions::isOptimised);
    }

    @Test
    void systemdFindsTheUnitSoundAndWellConfined() throws Exception {
        assertSoundAndConfined(UNIT, 30);
    }

    private void assertSoundAndConfined(String installed, int mostExposure) throws Exception {
        // The analyser wants the unit's commands to exist, so the copy names the installed one.
        Path unit = Files.writeString(
                folder.resolve(Path.of(installed).getFileName()),
                Files.readString(root.resolve(installed))
                        .replace("=/usr/bin/eeg-edge", "=" + root.resolve("usr/bin/eeg-edge")));
        try (Child verify = Child.start(Peers.program("systemd-analyze"), "verify", unit)) {
            assertThat(verify.succeed() + verify.err()).isEmpty();
        }
        assertThat(run(
                        "systemd-analyze",
                        "security",
                        "--offline=true",
                        "--threshold=" + mostExposure,
                        root.resolve(installed)))
                .contains("Overall exposure level");
    }

    @Test
    void theNoticesNameEveryLibrary() throws Exception {
        assertNamed("usr/share/eeg-edge/lib");
    }

    private void assertNamed(String libraries) throws Exception {
        List<String> named = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(root.resolve("usr/share/doc/eeg-edge/THIRD-PARTY.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        try (Stream<Path> jars = Files.list(root.resolve(libraries))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()).filter(jar -> !jar.startsWith("firmware-bridge")))
                    .isNotEmpty()
                    .allMatch(jar -> named.stream().anyMatch(jar::startsWith));
        }
    }

    @Test
    void onlyTheHubsPackageHasTheDriversAndItRunsBesideTheDevices() throws Exception {
        assertThat(run("dpkg-deb", "--contents", DEB)).doesNotContain("sqlite", "postgresql", "flyway");
        Path store = folder.resolve("hub.db");
        try (Child without = Child.start(root.resolve("usr/bin/eeg-edge"), "hub", "--store", store)) {
            assertThat(without.exitCode()).isOne();
            assertThat(without.err()).contains("the hub is in eeg-edge-hub");
        }

        dpkg("--install", DEB.toString().replace("eeg-edge_", "eeg-edge-hub_"));
        assertThat(Files.getPosixFilePermissions(root.resolve("etc/eeg-edge-hub/hub.toml")))
                .hasSize(2);
        assertThat(root.resolve("etc/systemd/system/multi-user.target.wants/eeg-edge-hub.service"))
                .isSymbolicLink();
        assertThat(root.resolve("etc/passwd")).content().contains("eeg-edge-hub:");
        assertSoundAndConfined("usr/lib/systemd/system/eeg-edge-hub.service", 15);
        assertNamed("usr/share/eeg-edge-hub/hub-lib");
        dpkg("--purge", "eeg-edge");
        try (Mosquitto broker = Mosquitto.open(folder);
                Child hub = Child.start(
                        root.resolve("usr/bin/eeg-edge-hub"),
                        "--broker",
                        broker.url(),
                        "--store",
                        store,
                        "--set",
                        "web.port=0")) {
            Await.until(
                    "the hub receives",
                    () -> hub.err().contains("Receiving") || !hub.process().isAlive());
            hub.signal("TERM");
            assertThat(hub.exitCode()).as(hub.err()).isZero();
        }
    }

    /** The same package with a higher version and a changed default config. */
    private Path nextVersion() throws Exception {
        Path tree = unpacked("99");
        Files.writeString(tree.resolve("etc/eeg-edge/eeg-edge.toml"), "# new defaults\n");
        return packed(tree);
    }

    private Path unpacked(String asVersion) throws Exception {
        Path tree = folder.resolve("other");
        run("dpkg-deb", "--raw-extract", DEB, tree);
        Path control = tree.resolve("DEBIAN/control");
        Files.writeString(control, Files.readString(control).replaceFirst("Version: .*", "Version: " + asVersion));
        return tree;
    }

    private static Path packed(Path tree) throws Exception {
        run("dpkg-deb", "-Znone", "--root-owner-group", "--build", tree);
        return Path.of(tree + ".deb");
    }

    private String dpkg(Object... arguments) throws Exception {
        List<Object> all = new ArrayList<>(List.of(
                "--root=" + root,
                "--log=" + folder.resolve("dpkg.log"),
                "--force-depends,not-root,bad-path,script-chrootless,confold,unsafe-io"));
        all.addAll(List.of(arguments));
        return run("dpkg", all.toArray());
    }

    private static String run(String program, Object... arguments) throws Exception {
        List<String> command = new ArrayList<>(Child.words(Peers.program(program)));
        command.addAll(Child.words(arguments));
        try (Child child = new Child(new ProcessBuilder(command))) {
            return child.succeed();
        }
    }
}
