package eegedge.lsl.internal;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import eegedge.error.DeviceException;
import eegedge.recording.Text;
import java.util.Arrays;
import java.util.List;

/** A connection to another program's stream. It does not recover by itself, so that the service sees each loss. */
final class Inlet implements AutoCloseable {
    /** liblsl asks known peers only after half a second. */
    private static final double SEARCH_SECONDS = 1.2;

    private static final double ANSWER_SECONDS = 5;
    private static final int MOST_STREAMS = 256;
    private static final int BUFFER_SECONDS = 30;

    private final Lsl lsl;
    private final String name;
    private final Pointer inlet;
    private final int[] error = new int[1];

    Inlet(Lsl lsl, String name) {
        this.lsl = lsl;
        this.name = name;
        Pointer[] found = new Pointer[MOST_STREAMS];
        int count = Math.max(0, lsl.library.lsl_resolve_all(found, found.length, SEARCH_SECONDS));
        List<Pointer> streams = Arrays.asList(found).subList(0, count);
        try {
            Pointer made = lsl.library.lsl_create_inlet(choose(streams), BUFFER_SECONDS, 0, 0);
            if (made == null) {
                throw lost();
            }
            inlet = made;
        } finally {
            streams.forEach(lsl.library::lsl_destroy_streaminfo);
        }
    }

    String description() {
        Pointer info = lsl.library.lsl_get_fullinfo(inlet, ANSWER_SECONDS, error);
        check();
        return lsl.takeXml(info);
    }

    /** What turns the sender's time into this machine's. The first call waits for it to be measured. */
    double clockOffsetSeconds() {
        double offset = lsl.library.lsl_time_correction(inlet, ANSWER_SECONDS, error);
        check();
        return offset;
    }

    void subscribe() {
        lsl.library.lsl_open_stream(inlet, ANSWER_SECONDS, error);
        check();
    }

    /** Returns the number of samples that came within this time. */
    int pull(double[] values, double[] stamps, double waitSeconds) {
        NativeLong count = lsl.library.lsl_pull_chunk_d(
                inlet,
                values,
                stamps,
                new NativeLong(values.length),
                new NativeLong(stamps.length),
                waitSeconds,
                error);
        check();
        return count.intValue() / (values.length / stamps.length);
    }

    @Override
    public void close() {
        lsl.library.lsl_destroy_inlet(inlet);
    }

    private Pointer choose(List<Pointer> streams) {
        List<Pointer> named = streams.stream()
                .filter(info -> lsl.library.lsl_get_name(info).equals(name))
                .toList();
        if (named.size() > 1) {
            throw new DeviceException(
                    named.size() + " LSL streams are named " + Text.quote(name) + "; give each its own name");
        }
        if (named.isEmpty()) {
            List<String> others = streams.stream()
                    .map(lsl.library::lsl_get_name)
                    .map(Text::quote)
                    .sorted()
                    .toList();
            throw new DeviceException("no LSL stream is named " + Text.quote(name)
                    + (others.isEmpty() ? "" : " (there are " + Text.list(others) + ")") + "; start its program"
                    + (lsl.loopback == null ? "" : ", or set lsl.network=true if that runs on another machine"));
        }
        return named.get(0);
    }

    private void check() {
        if (error[0] != 0) {
            throw lost();
        }
    }

    private DeviceException lost() {
        return new DeviceException(
                "the LSL stream " + Text.quote(name) + " has gone or does not answer; check its program");
    }
}
