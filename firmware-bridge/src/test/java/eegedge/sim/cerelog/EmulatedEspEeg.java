package eegedge.sim.cerelog;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * An ESP-EEG on a pseudo-terminal. It sees the baud rate that the port is set to, and at any other than its own, what it
 * sends turns to rubbish. Input n carries n times 1000 codes, plus the conversion's number modulo 1000.
 */
public final class EmulatedEspEeg implements AutoCloseable {
    private static final int RDWR_NOCTTY_NONBLOCK = 0x902;
    private static final NativeLong TCGETS2 = new NativeLong(0x802C542AL, true);
    private static final int OUTPUT_SPEED_AT = 10;
    private static final long PERIOD_NANOS = 4_000_000;
    private static final long PACKET_BITS = 370;
    private static final long REQUEST_PAUSE_NANOS = 300_000_000;

    private interface LibC extends Library {
        int posix_openpt(int flags);

        int unlockpt(int master);

        String ptsname(int master);

        int ioctl(int descriptor, NativeLong request, int[] termios);

        NativeLong read(int descriptor, byte[] bytes, NativeLong count);

        NativeLong write(int descriptor, byte[] bytes, NativeLong count);

        int close(int descriptor);
    }

    public final AtomicInteger bytesHeard = new AtomicInteger();

    private final LibC libc = Native.load("c", LibC.class);
    private final int master = libc.posix_openpt(RDWR_NOCTTY_NONBLOCK);
    private final Thread thread = new Thread(this::run, "emulated-esp-eeg");
    private EspEegFirmware firmware;
    private long zeroNanos;
    private long busyUntilNanos;
    private long conversion;

    public EmulatedEspEeg() {
        libc.unlockpt(master);
        restart(0);
        thread.start();
    }

    public String port() {
        return libc.ptsname(master);
    }

    /** As after a reset, it is silent for a while and then back at 9600 baud. */
    public synchronized void restart(double bootSeconds) {
        firmware = new EspEegFirmware();
        zeroNanos = System.nanoTime() + (long) (bootSeconds * 1e9);
        busyUntilNanos = zeroNanos;
        conversion = 0;
    }

    /** As if another program had written this many bytes to the port. */
    public synchronized void hearStrayBytes(int count) {
        for (int i = 0; i < count; i++) {
            firmware.receive((byte) 'A');
        }
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
        libc.close(master);
    }

    private void run() {
        while (!Thread.currentThread().isInterrupted()) {
            step();
            LockSupport.parkNanos(PERIOD_NANOS);
        }
    }

    private synchronized void step() {
        int[] termios = new int[11];
        libc.ioctl(master, TCGETS2, termios);
        int portBaud = termios[OUTPUT_SPEED_AT];
        // Until a program sets the port up, it has a rate of its own and would echo.
        if (portBaud != 9600 && portBaud != 115_200) {
            return;
        }
        for (byte[] next = new byte[1];
                libc.read(master, next, new NativeLong(1)).intValue() == 1; ) {
            bytesHeard.incrementAndGet();
            // A pseudo-terminal keeps no rate with its bytes, and this thread may come late. So they count as sound.
            if (firmware.receive(next[0])) {
                zeroNanos = System.nanoTime() + REQUEST_PAUSE_NANOS;
                busyUntilNanos = zeroNanos;
                conversion = 0;
            }
        }
        for (; zeroNanos + conversion * PERIOD_NANOS < System.nanoTime(); conversion++) {
            long nanos = zeroNanos + conversion * PERIOD_NANOS;
            if (nanos >= busyUntilNanos) {
                busyUntilNanos = nanos + PACKET_BITS * 1_000_000_000 / firmware.baud();
                send(portBaud == firmware.baud());
            }
        }
    }

    private void send(boolean legible) {
        int[] codes = new int[8];
        Arrays.setAll(codes, input -> 1000 * (input + 1) + (int) (conversion % 1000));
        byte[] packet = EspEegFirmware.packet(4 * conversion, 0xC00000, codes);
        if (!legible) {
            Arrays.fill(packet, (byte) 0x80);
        }
        libc.write(master, packet, new NativeLong(packet.length));
    }
}
