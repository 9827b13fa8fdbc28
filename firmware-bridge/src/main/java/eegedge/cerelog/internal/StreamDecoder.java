package eegedge.cerelog.internal;

import eegedge.error.DeviceException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.SampleSink;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Turns the board's bytes into samples and counted losses. It allocates nothing. */
final class StreamDecoder {
    private static final int MAX_CODE = 0x7FFFFF;
    private static final int MIN_CODE = -0x800000;
    /** A packet that is not believed adds this much doubt and a good one takes 1 away: 25 in a row reach the limit. */
    private static final int BAD_PACKET_DOUBT = 4;

    private static final int DOUBT_LIMIT = 100;

    private final PacketScanner scanner = new PacketScanner();
    private final PacketClock clock = new PacketClock();
    private final AtomicLong lostPackets = new AtomicLong();
    private final AtomicLong badPackets = new AtomicLong();
    private final int[] lastCodes = new int[PacketScanner.CHANNELS];
    private final int[] inputs;
    private final int[] counts;
    private final int[] flags;
    private int doubt;
    private boolean droppedAny;

    /** Takes the inputs that become channels, counted from 1. */
    StreamDecoder(List<Integer> inputs) {
        this.inputs = inputs.stream().mapToInt(number -> number - 1).toArray();
        counts = new int[inputs.size()];
        flags = new int[inputs.size()];
    }

    void restart() {
        scanner.restart();
        clock.restart();
        doubt = 0;
        droppedAny = false;
    }

    /** Gives the number of samples that these bytes complete. */
    int decode(byte[] bytes, int length, long nanos, SampleSink sink) {
        int samples = 0;
        for (int at = 0; at < length; at++) {
            if (scanner.add(bytes[at]) && deliver(nanos, sink)) {
                samples++;
            }
        }
        return samples;
    }

    Map<String, Long> counters() {
        Map<String, Long> named = new LinkedHashMap<>();
        named.put("lost_packets", lostPackets.get());
        named.put("bad_packets", badPackets.get());
        named.put("skipped_bytes", scanner.skippedBytes());
        return named;
    }

    private boolean deliver(long nanos, SampleSink sink) {
        if (!scanner.hasChipHeader() || isStuck()) {
            return drop("the ESP-EEG's converter sends no signal; charge the battery, and switch the board off and on");
        }
        long steps = clock.advance(scanner.millis());
        if (steps == PacketClock.OFF_BEAT) {
            return drop("the ESP-EEG's packets are not dated 4 ms apart; restart the board, with its stock firmware");
        }
        if (steps > 1) {
            lostPackets.addAndGet(steps - 1);
            sink.lost(steps - 1, droppedAny ? "bad_frame" : "packet_loss");
        }
        droppedAny = false;
        doubt = Math.max(0, doubt - 1);
        for (int channel = 0; channel < inputs.length; channel++) {
            int code = scanner.code(inputs[channel]);
            counts[channel] = code << Channel.ADS1299_FRACTION_BITS;
            flags[channel] = isRailed(code) ? Flags.RAILED : 0;
        }
        sink.sample(counts, flags, nanos);
        return true;
    }

    /** Whether every input reads zero, or what it read before. Noise does that by chance to a few, so most must be live. */
    private boolean isStuck() {
        int live = 0;
        boolean zeros = true;
        boolean same = true;
        for (int input = 0; input < lastCodes.length; input++) {
            int code = scanner.code(input);
            live += isRailed(code) ? 0 : 1;
            zeros &= code == 0;
            same &= code == lastCodes[input];
            lastCodes[input] = code;
        }
        return zeros || (same && live > lastCodes.length / 2);
    }

    private boolean drop(String complaint) {
        badPackets.incrementAndGet();
        droppedAny = true;
        doubt += BAD_PACKET_DOUBT;
        if (doubt >= DOUBT_LIMIT) {
            throw new DeviceException(complaint);
        }
        return false;
    }

    private static boolean isRailed(int code) {
        return code == MAX_CODE || code == MIN_CODE;
    }
}
