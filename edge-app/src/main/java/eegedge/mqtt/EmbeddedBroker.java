package eegedge.mqtt;

import eegedge.config.Config;
import eegedge.error.DeviceException;
import io.moquette.BrokerConstants;
import io.moquette.broker.config.IConfig;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** A broker inside this process, for trying the product out. It listens on loopback and writes no files. */
public final class EmbeddedBroker implements AutoCloseable {
    static {
        // Otherwise Java 25 warns at length that Netty calls sun.misc.Unsafe.
        System.setProperty("io.netty.noUnsafe", "true");
    }

    /** What stands for it in place of a URL. */
    public static final String NAME = "embedded";

    private static final String SERVER = "io.moquette.broker.Server";
    private static final String HOST = "127.0.0.1";

    private final Object server;
    private final int port;

    private EmbeddedBroker(Object server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Starts on this port or, if that is taken or 0, on any free one. */
    public static EmbeddedBroker start(int preferredPort) {
        try {
            int port = freePort(preferredPort);
            ClassLoader libraries = libraries();
            Object server = libraries.loadClass(SERVER).getConstructor().newInstance();
            server.getClass().getMethod("startServer", Properties.class).invoke(server, settings(port));
            return new EmbeddedBroker(server, port);
        } catch (IOException | URISyntaxException | ReflectiveOperationException | RuntimeException e) {
            Throwable cause = e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
            throw new DeviceException(
                    "the embedded broker cannot listen on " + HOST + " (" + cause.getMessage()
                            + "); try again, or name another broker with --broker",
                    e);
        }
    }

    public String url() {
        return "tcp://" + HOST + ":" + port;
    }

    /** The config pointed at this broker, without a spool: a hub's backlog must not drain into a passing broker. */
    public Config applyTo(Config config) {
        return config.with(MqttKeys.BROKER, url()).with(MqttKeys.SPOOL, false).with(MqttKeys.TRY_V5, false);
    }

    @Override
    public void close() {
        try {
            server.getClass().getMethod("stopServer").invoke(server);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the embedded broker did not stop", e);
        }
    }

    /** The jar's class path leaves Moquette's libraries out, so that a service without this broker never opens them. */
    private static ClassLoader libraries() throws IOException, URISyntaxException {
        URL jar = EmbeddedBroker.class.getProtectionDomain().getCodeSource().getLocation();
        Path folder = Path.of(jar.toURI()).resolveSibling("lib");
        List<URL> libraries = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
                for (Path file : files) {
                    libraries.add(file.toUri().toURL());
                }
            }
        }
        return new URLClassLoader(libraries.toArray(URL[]::new), EmbeddedBroker.class.getClassLoader());
    }

    private static Properties settings(int port) {
        Properties settings = new Properties();
        settings.setProperty(IConfig.HOST_PROPERTY_NAME, HOST);
        settings.setProperty(IConfig.PORT_PROPERTY_NAME, Integer.toString(port));
        settings.setProperty(IConfig.WEB_SOCKET_PORT_PROPERTY_NAME, "disabled");
        settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
        settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
        settings.setProperty(IConfig.ALLOW_ANONYMOUS_PROPERTY_NAME, "true");
        // mosquitto_sub and most libraries give no client id unless told to.
        settings.setProperty(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true");
        settings.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "immediate");
        settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, Integer.toString(2 << 20));
        return settings;
    }

    private static int freePort(int preferredPort) throws IOException {
        try (ServerSocket trial =
                new ServerSocket(preferredPort, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return trial.getLocalPort();
        } catch (IOException taken) {
            if (preferredPort == 0) {
                throw taken;
            }
            return freePort(0);
        }
    }
}
