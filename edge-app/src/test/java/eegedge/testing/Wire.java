package eegedge.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** A path to a loopback port that can be slow on the way there, and can hang up on what a client sends. */
public final class Wire implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> clients = new CopyOnWriteArrayList<>();
    private final int farPort;
    private final long bytesPerSecond;
    private final Predicate<byte[]> passes;

    /** The predicate sees each read from a client. */
    public Wire(int farPort, long bytesPerSecond, Predicate<byte[]> passes) throws IOException {
        this.farPort = farPort;
        this.bytesPerSecond = bytesPerSecond;
        this.passes = passes;
        inBackground(this::accept);
    }

    public int port() {
        return entrance.getLocalPort();
    }

    public String url() {
        return "tcp://127.0.0.1:" + port();
    }

    /** Sends bytes to the latest client, as if from the far end. */
    public void inject(byte[] bytes) throws IOException {
        clients.get(clients.size() - 1).getOutputStream().write(bytes);
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        for (Socket client : clients) {
            client.close();
        }
    }

    private void accept() throws IOException {
        while (true) {
            Socket near = entrance.accept();
            clients.add(near);
            Socket far = new Socket(InetAddress.getLoopbackAddress(), farPort);
            inBackground(() -> carry(near, far, bytesPerSecond, passes));
            inBackground(() -> carry(far, near, Long.MAX_VALUE, bytes -> true));
        }
    }

    private static void carry(Socket from, Socket to, long bytesPerSecond, Predicate<byte[]> passes)
            throws IOException, InterruptedException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[2048];
            for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
                if (!passes.test(Arrays.copyOf(buffer, count))) {
                    return;
                }
                Thread.sleep(count * 1000L / bytesPerSecond);
                to.getOutputStream().write(buffer, 0, count);
            }
        }
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException | InterruptedException closed) {
                        // Either end has gone.
                    }
                },
                "wire");
        thread.setDaemon(true);
        thread.start();
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }
}
