import eegedge.ads1299.ChipBus;
import eegedge.frontend.MonotonicClock;
import eegedge.sim.BoardDesign;
import eegedge.sim.EmulatedBoard;
import eegedge.sim.Fault;
import eegedge.sim.InputSignal;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.List;

/**
 * Serves an emulated PiEEG-16 to kernel.c, for one connection, and then prints whether its chips were left running.
 * Arguments: the socket, the two oscillators' errors, each input's sine as HZ:MICROVOLTS joined by commas, and faults.
 */
public final class ChipServer {
    private static final double OFFSET_MICROVOLTS = -30_000;

    /** Follows the client's clock, and runs ahead of it to the end of an operation. */
    private static final class ClientClock implements MonotonicClock {
        private long nanos = System.nanoTime();

        @Override
        public long nanos() {
            return nanos;
        }

        @Override
        public void sleepNanos(long duration) {
            nanos += Math.max(0, duration);
        }
    }

    private record Sines(List<double[]> hzAndMicrovolts) implements InputSignal {
        @Override
        public boolean isSampled() {
            return true;
        }

        @Override
        public void fill(double seconds, double[] microvolts) {
            for (int input = 0; input < microvolts.length; input++) {
                double[] sine = hzAndMicrovolts.get(input);
                microvolts[input] = OFFSET_MICROVOLTS + sine[1] * Math.sin(2 * Math.PI * sine[0] * seconds);
            }
        }
    }

    public static void main(String[] arguments) throws IOException {
        BoardDesign design = new BoardDesign(
                8,
                1,
                List.of(Double.valueOf(arguments[1]), Double.valueOf(arguments[2])),
                BoardDesign.Wiring.P_AGAINST_SRB1,
                List.of(10_000.0),
                0,
                2_000_000,
                false,
                false);
        Sines sines = new Sines(Arrays.stream(arguments[3].split(","))
                .map(sine -> Arrays.stream(sine.split(":"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList());
        List<Fault> faults = Arrays.stream(arguments).skip(4).map(Fault::parse).toList();
        ClientClock clock = new ClientClock();
        EmulatedBoard board = new EmulatedBoard(design, sines, faults, clock, 1);
        board.buses().forEach(ChipBus::open);
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(arguments[0]));
            serve(server.accept(), board.buses(), clock);
        }
        System.out.println(board.chip(0).isConverting() || board.chip(1).isConverting() ? "converting" : "stopped");
    }

    private static void serve(SocketChannel client, List<ChipBus> buses, ClientClock clock) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocateDirect(8192).order(ByteOrder.LITTLE_ENDIAN);
        byte[] bytes = new byte[4096];
        while (receive(client, buffer, 24)) {
            boolean isTransfer = buffer.getInt() == 'T';
            ChipBus bus = buses.get(buffer.getInt());
            clock.sleepNanos(buffer.getLong() - clock.nanos());
            long argument = buffer.getLong();
            int length = isTransfer ? (int) argument : 0;
            long result = 0;
            if (!isTransfer) {
                result = bus.nextEdge(argument);
            } else if (receive(client, buffer, length)) {
                buffer.get(bytes, 0, length);
                bus.transfer(bytes, length);
            }
            client.write(buffer.clear().putLong(clock.nanos()).putLong(result).put(bytes, 0, length).flip());
        }
    }

    private static boolean receive(SocketChannel client, ByteBuffer buffer, int length) throws IOException {
        buffer.clear().limit(length);
        while (buffer.hasRemaining()) {
            if (client.read(buffer) < 0) {
                return false;
            }
        }
        buffer.flip();
        return true;
    }
}
