package eegedge.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real broker on a loopback port of its own. It keeps its sessions over a restart. */
public final class Mosquitto implements AutoCloseable {
    private final int port = Peers.freePort();
    private final Path configFile;
    private Child broker;

    /** Prepares a broker without starting it. The settings follow its listener line. */
    public Mosquitto(Path folder, String settings) throws IOException {
        configFile = Files.writeString(folder.resolve("mosquitto-" + port + ".conf"), """
                user %s
                persistence true
                persistence_location %s/
                persistence_file mosquitto-%d.db
                max_queued_messages 0
                set_tcp_nodelay true
                listener %d 127.0.0.1
                %s
                """.formatted(
                        System.getProperty("user.name"), folder, port, port, settings));
    }

    /** A running broker that lets anyone in. */
    public static Mosquitto open(Path folder) throws Exception {
        return new Mosquitto(folder, "allow_anonymous true").start();
    }

    public Mosquitto start() throws Exception {
        broker = Child.start(Peers.program("mosquitto"), "-c", configFile);
        // It opens its listeners one after another.
        Matcher listener =
                Pattern.compile("(?m)^listener (\\d+) 127\\.0\\.0\\.1").matcher(Files.readString(configFile));
        while (listener.find()) {
            int listenerPort = Integer.parseInt(listener.group(1));
            Await.until("Mosquitto listens", () -> listens(listenerPort));
        }
        return this;
    }

    public void stop() throws Exception {
        broker.signal("TERM");
        broker.exitCode();
        broker.close();
    }

    public Child process() {
        return broker;
    }

    public int port() {
        return port;
    }

    public String url() {
        return "tcp://127.0.0.1:" + port;
    }

    private boolean listens(int listenerPort) throws IOException {
        if (!broker.process().isAlive()) {
            throw new IOException("Mosquitto ended: " + broker.err());
        }
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), listenerPort)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        if (broker != null) {
            broker.close();
        }
    }
}
